using System.CommandLine;
using Markwright.Cli.Edits;
using Markwright.Cli.Running;

namespace Markwright.Cli.Commands;

internal sealed class FormatCommand : EditCommand
{
    public FormatCommand()
        : base("fmt", "Restyle Markdown without changing its meaning.") =>
        AddSettingFlag("--wrap", "style.wrap", "keep|none|column", "Where the lines of a paragraph end. The default is keep.");

    public override IReadOnlyList<(string, string)> Examples =>
    [
        ("README.md docs", "Format a file and a folder in place."),
        ("--check --diff .", "Show what would change, and fail if anything would."),
        ("--wrap 80 --set 'style.bullet=*' < notes.md", "Print standard input in another style."),
    ];

    protected override (string Text, string? Note) Edit(string text, Input input, ParseResult arguments)
    {
        string formatted = Markdown.Format(text, input.Settings.Options);
        return formatted != text && Meaning.FirstDifference(text, formatted, input.Settings.Options) is { } place
            ? throw new CliException("Formatting would change the meaning here, so the file is left as it was. Put <!-- markwright off --> and <!-- markwright on --> around this part to format the rest.", place)
            : (formatted, null);
    }
}
