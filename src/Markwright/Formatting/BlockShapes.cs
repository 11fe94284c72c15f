using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Formatting;

/// <summary>The questions that the <see cref="EngineRule"/>s of several engines ask about a block.</summary>
internal static class BlockShapes
{
    public static bool HasIndentedTabs(Spot spot) =>
        spot.Node is CodeBlock code && code.Code.Contains('\t') && spot.Page.ColumnOf(code.SourceStart) > 0;

    public static bool HasMarkerWithoutText(Spot spot)
    {
        bool startsWithText = spot.Node.Children is [Paragraph first, ..]
            && spot.Page.IsOneLine(spot.Node.SourceStart, first.SourceStart);
        return spot.Node is ListItem or FootnoteDefinition or DefinitionDescription && !startsWithText;
    }

    public static bool IsOffMargin(Spot spot) => spot.Node switch
    {
        ListBlock or ListItem => spot.Indent is < 0 or > 3,
        Block => spot.Indent != 0,
        _ => false,
    };

    /// <summary>Whether two blocks touch, other than in the few ways that every engine reads as two blocks.</summary>
    public static bool TouchesUnsafely(Spot spot) => spot.Touches && (spot.Previous, spot.Node) switch
    {
        (ListItem or DefinitionListItem or FrontMatter, _) => false,
        (LinkDefinition, LinkDefinition) or (FootnoteDefinition, FootnoteDefinition) => false,
        (Paragraph first, ListBlock) =>
            spot.Parent?.Node is not ListItem item || !ReferenceEquals(item.Blocks[0], first),
        (Heading heading, Paragraph or ListBlock or CodeBlock or BlockQuote) =>
            spot.Parent is not null || HasLineAbove(heading, spot.Page),
        _ => true,
    };

    public static bool LooksLikeBlock(ReadOnlySpan<char> line) =>
        !line.IsEmpty
            && (BlockStarts.Find(line, ~BlockStart.LoneTag) != BlockStart.None || !line.ContainsAnyExcept("-= \t"));

    public static bool StartsWithTag(ReadOnlySpan<char> line) =>
        line.StartsWith('<') && !HtmlTag.PlainNameOf(line).IsEmpty;

    /// <summary>Whether text holds a pipe outside code and template tags.</summary>
    public static bool HasBarePipe(Spot spot) =>
        spot.Node is Paragraph or Heading { Style: HeadingStyle.Setext }
        && spot.Node.Raw.Count('|') is > 0 and int pipes
        && pipes > spot.Node.Descendants().Where(IsCodeOrTag).Sum(node => node.Raw.Count('|'));

    public static bool HasBackslashAfterAddress(Spot spot) =>
        spot.Node is Paragraph && spot.Node.Raw.Contains('\\')
            && spot.Node.Descendants<Autolink>().Any(link => link.Raw.EndsWith('\\'));

    public static bool IsIrregularTable(Spot spot)
    {
        if (spot.Node is not Table table)
        {
            return false;
        }

        int columns = table.Rows[0].Cells.Count;
        return columns == 1 || spot.Indent < 0
            || table.Rows.Any(row => TableSyntax.CountCells(row.Raw) != columns || row.Cells.Any(HasStrayBacktick))
            || table.Rows.Any(row => TableSyntax.CountCells(row.Raw, table.Source!.Options!.Flavor) != columns);
    }

    public static bool IsOddHeading(Spot spot) => spot.Node switch
    {
        Heading { Inlines: [] or [.., { Raw: [.., '#' or '\\'] }] } => true,
        Heading { Style: HeadingStyle.Setext } heading => heading.Raw[0] == '#' || !IsUnderlinedAtOnce(heading.Raw),
        _ => false,
    };

    /// <summary>Whether a heading has any attributes but a plain <c>{#id}</c>.</summary>
    public static bool HasOddAttributes(Spot spot) => spot.Node switch
    {
        Heading { Attributes: [("id", var id)], Inlines: [.., var last] } heading =>
            !spot.Page.Text.AsSpan(last.SourceEnd..heading.SourceEnd).SequenceEqual($" {{#{id}}}"),
        Heading heading => heading.Attributes.Count > 0,
        _ => false,
    };

    private static bool IsCodeOrTag(Node node) =>
        node is InlineCode || (node is RuleInline && TemplateSyntax.StartsTag(node.Raw));

    /// <summary>Whether the second line is the underline, and is not indented.</summary>
    private static bool IsUnderlinedAtOnce(ReadOnlySpan<char> heading) =>
        BlockStarts.SetextLevel(heading[Characters.SkipLineEnding(heading, Characters.LineEnd(heading, 0))..]) > 0;

    private static bool HasLineAbove(Heading heading, Page page)
    {
        int start = page.LineStart(heading.SourceStart);
        return start > page.BodyStart && !page.EndsLine(page.LineStart(page.EndOfLineAbove(start)));
    }

    /// <summary>A code span that a pipe has cut in two leaves its backticks as text.</summary>
    private static bool HasStrayBacktick(TableCell cell) =>
        cell.Raw.Contains('`') && cell.Descendants<Text>().Any(text => text.Raw.Contains('`'));
}
