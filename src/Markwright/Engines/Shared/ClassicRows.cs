using Markwright.Buffers;
using Markwright.Formatting;
using Markwright.Grammar;
using Markwright.Syntax;
using Markwright.Writing;
using static Markwright.Formatting.BlockShapes;

namespace Markwright.Engines;

/// <summary>The rows of the engines whose parsers are older than CommonMark.</summary>
internal static class ClassicRows
{
    public static readonly EngineRule[] Blocks =
    [
        .. SharedRows.EverySite,
        new(Keep.Block, spot => spot.Node is FootnoteDefinition note && (note.Blocks.Count > 1 || spot.HasLazyLine),
            "A footnote ends at a lazy line, or at two blank lines."),

        // Lists
        new(Keep.Rest, spot => spot.Node is OrderedList { Delimiter: ')' },
            "\"1)\" is text, or a list of another kind."),
        new(Keep.Rest, HasMarkerWithoutText,
            "Only text can follow a marker."),
        new(Keep.Rest, IsOffMargin,
            "Blocks nest by other columns, and headings and fences are found only at the margin."),
        new(Keep.Layout, spot => spot.Parent is { Node: ListBlock or ListItem, IsLoose: true } && spot.Touches,
            "Each item is tight or loose on its own."),
        new(Keep.Gap, spot => spot is { Node: ListBlock, Previous: ListBlock },
            "Another marker does not start another list."),

        // Blocks that touch
        SharedRows.BlocksThatTouch,
        new(Keep.Block, spot => spot.Node is not Paragraph && TouchesUnsafely(spot),
            "The markers of a block that cannot interrupt another are text."),
        SharedRows.TablesThatTouch,
        new(Keep.Pair, spot => spot is { Previous: CodeBlock { IsIndented: true }, Touches: true },
            "Indented code may go on lazily."),

        // Leaves
        SharedRows.BarePipes,
        new(Keep.Block, IsOddHeading,
            "A heading has one line, and loses a hash at its end."),
        new(Keep.Block, spot => spot.Node is LinkDefinition && !spot.IsOneLine,
            "A definition may break in fewer places."),
        SharedRows.HardBreaks,
        new(Keep.Delimiters, spot => spot.HoldsInlines && !EmphasisShapes.AreSimple(spot.Node),
            "Stars and underscores pair up by other rules than CommonMark's."),
    ];

    public static readonly ForeignRule LooseDefinitions = new(
        Anchor.LineStart, ["["], Extent.IndentedBody,
        "A definition may follow text, and its destination may hold spaces.")
    {
        Test = ForeignShapes.HasLabel,
    };

    public static readonly BreakRule[] Breaks =
    [
        new((before, after) => before.EndsWith(']') && after.StartsWith('['),
            "\"[a] [b]\" is one link, and indentation after a line ending would part it."),
        new((before, _) => before.EndsWith("<<"), "\"<< a\" has a fixed space."),
    ];

    /// <summary>
    /// The row for HTML, whose content is raw unless a test of its start tag says that it is Markdown.
    /// </summary>
    public static ForeignRule RawElements(SpanTest holdsMarkdown) =>
        new(Anchor.Anywhere, ["<"], Extent.Element, "HTML ends at its end tag, not at a blank line.")
        {
            Test = tag => !holdsMarkdown(tag),
        };

    /// <summary>Whether text starts with the tag of a box that has the attribute <c>markdown</c>.</summary>
    public static bool IsMarkdownBox(ReadOnlySpan<char> tag) =>
        HtmlTag.PlainNameOf(tag) is "div" or "details" or "section" or "article" or "aside"
        && ForeignShapes.AsksForMarkdown(tag);
}
