using System.CommandLine;
using Markwright.Cli.Edits;

namespace Markwright.Cli.Commands;

internal sealed class TocCommand : EditCommand
{
    private const string NoMarkers =
        "There are no markers. Put <!-- toc --> and <!-- /toc --> where the table belongs.";

    public TocCommand()
        : base("toc", "Fill the space between <!-- toc --> and <!-- /toc --> with a table of contents.") =>
        Flags.AddValue(
            "--depth", "toc.depth", "level", "The deepest heading level to list, from 1 to 6. The default is 3.");

    public override IReadOnlyList<(string, string)> Examples =>
    [
        ("README.md", "Insert or refresh the table of contents."),
        ("--depth 2 --check docs", "Fail if a table of contents is out of date."),
    ];

    protected override Edit CreateEdit(ParseResult arguments) => (text, input) =>
        TableOfContents.Refresh(Markdown.Parse(text, input.Settings.Options), input.Settings.TocDepth) is { } refreshed
            ? (refreshed.ToMarkdown(), null)
            : (text, NoMarkers);
}
