using Markwright.Cli.Configuration;
using Markwright.Cli.Files;

namespace Markwright.Cli.Running;

/// <summary>One file to process.</summary>
/// <param name="Path">The path as the user would write it, or null for standard input.</param>
/// <param name="RelativePath">The path from the folder that was named, or the name alone if the file itself was.</param>
/// <param name="Settings">What applies to it.</param>
internal sealed record Input(string? Path, string RelativePath, Settings Settings)
{
    public const string StandardInputName = "<stdin>";

    public string Name => Path ?? StandardInputName;

    /// <summary>The file that the result goes to, for <c>--out-dir</c> and <c>--output</c>.</summary>
    public string? OutputPath { get; init; }

    public TextFile Read() => TextFile.Read(Path, Settings.Encoding);
}
