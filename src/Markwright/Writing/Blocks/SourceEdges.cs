using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Writing.Blocks;

/// <summary>How a parsed block opens and ends when it is copied from its source.</summary>
internal static class SourceEdges
{
    public static Opening OpeningOf(Block block) => block switch
    {
        Paragraph or MathBlock or LinkDefinition or DefinitionList or Heading { Style: HeadingStyle.Setext } or CodeBlock { IsIndented: true } => Opening.Text,
        ThematicBreak when BlockStarts.SetextLevel(block.Raw) > 0 => Opening.Text,
        Table => Opening.Table,
        HtmlBlock html => HtmlBlocks.OpeningOf(html.Html.AsSpan().TrimStart(" \t")),
        ListBlock when BlockStarts.ListMarkerLength(block.Raw[..Characters.LineEnd(block.Raw, 0)], interruptsParagraph: true) == 0 => Opening.WeakItem,
        _ => Opening.Interrupting,
    };

    public static Ending EndingOf(Node node) => node switch
    {
        Paragraph or MathBlock => new(Open.Paragraph),
        LinkDefinition => new(Open.Definition),
        Table => new(Open.Table),
        HtmlBlock html => HtmlBlocks.EndingOf(html.Html),
        CodeBlock { IsIndented: true } => new(Open.Nothing, ' '),
        BlockQuote or Admonition => (node.Children is [.., Node last] ? EndingOf(last) : new(Open.Paragraph)).OutsideQuote(),
        ListBlock or DefinitionList when node.Children is [.., Node last] => EndingOfLast(last).OutsideIndent(ContentIndentOf(last), MarkerOf(node)),
        FootnoteDefinition => EndingOfLast(node).OutsideIndent(4),
        _ => default,
    };

    /// <summary>How far the content of an item or description is indented from its marker's first character.</summary>
    public static int ContentIndentOf(Node item)
    {
        if (item.Source is not { } source)
        {
            return 2;
        }

        ReadOnlySpan<char> line = source.Text.AsSpan(item.SourceStart..Characters.LineEnd(source.Text, item.SourceStart));
        int marker = Math.Max(1, BlockStarts.ListMarkerLength(line, interruptsParagraph: false));
        int content = Characters.SkipSpaces(line, marker);
        int spaces = line[marker..content].Contains('\t') ? Columns.Of(line[marker..content], Columns.At(source.Text, item.SourceStart + marker)) : content - marker;
        return marker + (content == line.Length || spaces > 4 ? 1 : spaces);
    }

    private static Ending EndingOfLast(Node container) => container.Children is [.., Block last] ? EndingOf(last) : default;

    private static char MarkerOf(Node list) => (list as BulletList)?.Bullet ?? (list as OrderedList)?.Delimiter ?? ':';
}
