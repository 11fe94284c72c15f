using Markwright.Editing.Blocks;
using Markwright.Grammar;
using Markwright.Parsing;
using Markwright.Syntax;
using Markwright.Writing;
using Markwright.Writing.Blocks;

namespace Markwright.Editing;

/// <summary>How a parsed block opens and ends when it is copied from its source.</summary>
internal static class SourceEdges
{
    /// <summary>The content indent of <c>- a</c>.</summary>
    private const int UsualContentIndent = 2;

    /// <summary>
    /// After more spaces than these, the content of an item is indented code, and starts one column after the marker.
    /// </summary>
    private const int MostSpacesAfterMarker = 4;

    /// <summary>
    /// Enough for the longest Roman numeral, a delimiter, and more than <see cref="MostSpacesAfterMarker"/>.
    /// </summary>
    private const int LongestItemStart = 24;

    public static Opening OpeningOf(Block block) => block switch
    {
        { Original: { } parsed } when Fences.RuleOf(parsed) is not null => OpeningByRule(block),
        Paragraph or MathBlock { IsFenced: false } or LinkDefinition or DefinitionList => Opening.Text,
        Heading { Style: HeadingStyle.Setext } or CodeBlock { IsIndented: true } => Opening.Text,
        ThematicBreak when BlockStarts.SetextLevel(block.Raw) > 0 => Opening.Text,
        Table => Opening.Table,
        HtmlBlock html => HtmlBlockWriter.OpeningOf(html.Html.AsSpan().TrimStart(" \t")),
        OrderedList { Start: not 1 } => Opening.WeakItem,
        ListBlock when Characters.IsBlank(FirstLineOf(block)[ItemMarkerLength(block.Raw)..]) => Opening.WeakItem,
        _ => Opening.Interrupting,
    };

    /// <summary>
    /// What the last leaf in a node leaves open, as it is seen from outside the containers around that leaf.
    /// </summary>
    public static Ending EndingOf(Node node)
    {
        Stack<Node> path = new([node]);
        while (EndsWithItsLastChild(path.Peek()))
        {
            path.Push(path.Peek().Children[^1]);
        }

        return path.Aggregate(EndingOfLeaf(path.Peek()), Outside);
    }

    /// <summary>What <see cref="Ending.Marker"/> will be after the block.</summary>
    public static char MarkerOf(Node block) => block switch
    {
        BulletList list => list.Bullet ?? (list.Original as BulletList)?.Bullet ?? '-',
        OrderedList list => list.Delimiter ?? (list.Original as OrderedList)?.Delimiter ?? '.',
        DefinitionList => ':',
        BlockQuote or Admonition => '>',
        CodeBlock { IsIndented: true } => ' ',
        _ => '\0',
    };

    /// <summary>How far the content of an item or description is indented from its marker's first character.</summary>
    public static int ContentIndentOf(Node item)
    {
        if (item.Source is not { } source)
        {
            return UsualContentIndent;
        }

        // Each new item asks this of its model, whose line may be very long.
        ReadOnlySpan<char> start = source.Text.AsSpan(item.SourceStart);
        ReadOnlySpan<char> line = start[..Characters.LineEnd(start[..Math.Min(start.Length, LongestItemStart)], 0)];
        int marker = item is ListItem ? ItemMarkerLength(line) : ":".Length;
        int content = Characters.SkipSpaces(line, marker);
        ReadOnlySpan<char> gap = line[marker..content];
        int spaces = gap.Contains('\t') ? Columns.Of(gap, Columns.At(source.Text, item.SourceStart + marker)) : gap.Length;
        bool takesOneSpace = content == line.Length || spaces > MostSpacesAfterMarker;
        return marker + (takesOneSpace ? 1 : spaces);
    }

    /// <summary>The length of the marker that a parsed item or list starts with.</summary>
    public static int ItemMarkerLength(ReadOnlySpan<char> item) =>
        item.IndexOfAny(" \t\r\n") is >= 0 and int end ? end : item.Length;

    public static ReadOnlySpan<char> FirstLineOf(Node parsed) => parsed.Raw[..Characters.LineEnd(parsed.Raw, 0)];

    private static bool EndsWithItsLastChild(Node node) => !node.Children.IsEmpty && node switch
    {
        BlockQuote or Admonition or ListBlock or ListItem => true,
        DefinitionList or DefinitionDescription or FootnoteDefinition => true,
        _ => node is RuleBlock { Rule: BlockSyntax { Shape: BlockShape.IndentedContainer } },
    };

    private static Ending Outside(Ending inside, Node container) => container switch
    {
        BlockQuote or Admonition => inside.OutsideQuote(),
        ListBlock or DefinitionList when container.Children is [.., Node last] =>
            inside.OutsideIndent(ContentIndentOf(last), MarkerOf(container)),
        FootnoteDefinition => inside.OutsideIndent(DefinitionWriter.FootnoteWidth),

        // No line continues a paragraph lazily out of a rule's container.
        RuleBlock { Rule: BlockSyntax { Shape: BlockShape.IndentedContainer } rule } =>
            (inside.Open is Open.Unended or Open.NestedUnended ? inside : default).OutsideIndent(rule.Margin),
        _ => inside,
    };

    private static Ending EndingOfLeaf(Node node) => node switch
    {
        Paragraph or Admonition or MathBlock { IsFenced: false } => new(Open.Paragraph),
        LinkDefinition => new(Open.Definition),
        Table => new(Open.Table),
        HtmlBlock html => HtmlBlockWriter.EndingOf(html.Html),
        CodeBlock { IsIndented: true } => new(Open.Nothing, ' '),
        { Original: { } parsed } when Fences.MissingCloserOf(parsed) is { } closer => new(Open.Unended, Closer: closer),
        _ => default,
    };

    /// <summary>A rule decides for itself whether its block interrupts a paragraph.</summary>
    private static Opening OpeningByRule(Block block) =>
        block.Source?.Options?.RuleTable?.StartsBlock(FirstLineOf(block), inParagraph: true) == true
            ? Opening.Interrupting
            : Opening.Text;
}
