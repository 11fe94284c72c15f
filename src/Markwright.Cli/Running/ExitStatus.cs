namespace Markwright.Cli.Running;

/// <summary>How a file or a run ended. A run ends as its worst file did.</summary>
internal enum ExitStatus
{
    Done = 0,
    Different = 1,
    Error = 2,
}
