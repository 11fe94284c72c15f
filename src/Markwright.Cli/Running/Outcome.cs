namespace Markwright.Cli.Running;

/// <summary>What one input leaves to be reported.</summary>
/// <param name="Status">How it ended.</param>
/// <param name="Output">What goes to standard output.</param>
/// <param name="Message">A line for standard error.</param>
internal sealed record Outcome(
    ExitStatus Status = ExitStatus.Done,
    ReadOnlyMemory<byte> Output = default,
    string? Message = null)
{
    public static Outcome Failure(Exception error, string file) =>
        new(ExitStatus.Error, Message: CliException.Describe(error, file));
}
