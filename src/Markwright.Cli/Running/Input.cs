using Markwright.Cli.Configuration;
using Markwright.Cli.Files;

namespace Markwright.Cli.Running;

/// <summary>One text to process.</summary>
/// <param name="Path">The path as the user would write it. Standard input has one only with <c>--stdin-path</c>.</param>
/// <param name="RelativePath">The path from the folder that was named, or the name alone if the file itself was.</param>
/// <param name="Folder">The folder that it is in, or the current one.</param>
/// <param name="Settings">What applies to it.</param>
internal sealed record Input(string? Path, string RelativePath, Folder Folder, Settings Settings)
{
    /// <summary>The argument that stands for standard input or output.</summary>
    public const string StandardStream = "-";

    public string Name => Path ?? "<stdin>";

    public bool IsStandardInput { get; init; }

    /// <summary>
    /// Whether it is standard input under the name of an excluded file. An editor must still get its buffer back.
    /// </summary>
    public bool IsExcluded { get; init; }

    /// <summary>The file that the result goes to, for <c>--out-dir</c> and <c>--output</c>.</summary>
    public string? OutputPath { get; init; }

    private string FileName => System.IO.Path.GetFileName(RelativePath);

    /// <summary>The path with every symbolic link followed, if it has a path.</summary>
    public string? FindRealPath() => Path switch
    {
        null => null,
        _ when Folder.IsPlainFile(FileName) => System.IO.Path.Join(Folder.RealPath, FileName),
        _ => Paths.Resolve(Folder.RealPath, FileName),
    };

    public FileBytes ReadBytes() =>
        IsStandardInput ? FileBytes.ReadStandardInput() : FileBytes.Read(Folder.PathOf(FileName));

    /// <param name="isReplaced">
    /// Whether the file may be replaced, so that the time of its last change is needed.
    /// </param>
    public TextFile ReadText(bool isReplaced = false)
    {
        if (!IsStandardInput)
        {
            return TextFile.Read(Folder.PathOf(FileName), Settings.Encoding, notesLastWrite: isReplaced);
        }

        using FileBytes content = FileBytes.ReadStandardInput();
        return TextFile.Decode(content.Span, Settings.Encoding);
    }
}
