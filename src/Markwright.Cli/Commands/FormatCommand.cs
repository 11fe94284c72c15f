using System.CommandLine;
using Markwright.Cli.Edits;
using Markwright.Formatting;

namespace Markwright.Cli.Commands;

internal sealed class FormatCommand : EditCommand
{
    public FormatCommand()
        : base("fmt", "Restyle Markdown without changing its meaning.") =>
        Flags.AddValue(
            "--wrap", "style.wrap", "keep|none|sentence|column", "Where the lines of a paragraph end. The default is keep.");

    public override IReadOnlyList<(string, string)> Examples =>
    [
        ("README.md docs", "Format a file and a folder in place."),
        ("--check --diff .", "Show what would change, and fail if anything would."),
        ("--wrap 80 --set 'style.bullet=*' < notes.md", "Print standard input in another style."),
    ];

    protected override bool FindsSite => true;

    protected override Edit CreateEdit(ParseResult arguments)
    {
        bool usesResult = !OnlyChecks(arguments);
        return (text, input) =>
        {
            string formatted = Markdown.Format(text, input.Settings.Options);
            if (usesResult && formatted != text)
            {
                Verify(text, formatted, input.Settings.Options);
            }

            return (formatted, null);
        };
    }

    private static void Verify(string text, string formatted, MarkdownOptions options)
    {
        if (Meaning.FirstDifference(text, formatted, options) is { } place)
        {
            throw Refusal("the meaning", place);
        }

        if (ForeignSyntax.FindLost(text, formatted, options) is { Start: var start })
        {
            throw Refusal("another tool's syntax", new(null, start.Line, start.Column));
        }
    }

    private static CliException Refusal(string victim, Place place)
    {
        const string advice =
            "Put <!-- markwright off --> and <!-- markwright on --> around this part to format the rest.";
        return new($"Formatting would change {victim} here, so the file is left as it was. {advice}", place);
    }
}
