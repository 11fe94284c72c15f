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
        HtmlBlock html => HtmlBlockWriter.OpeningOf(html.Html.AsSpan().TrimStart(" \t")),
        OrderedList { Start: not 1 } => Opening.WeakItem,
        ListBlock when BlockStarts.ListMarkerLength(block.Raw[..Characters.LineEnd(block.Raw, 0)], interruptsParagraph: true) == 0 => Opening.WeakItem,
        _ => Opening.Interrupting,
    };

    public static Ending EndingOf(Node node)
    {
        Stack<Node> containers = [];
        for (; node is BlockQuote or Admonition or ListBlock or ListItem or DefinitionList or DefinitionDescription or FootnoteDefinition && !node.Children.IsEmpty; node = node.Children[^1])
        {
            containers.Push(node);
        }

        containers.Push(node);
        Ending ending = EndingOfLeaf(node);
        foreach (Node container in containers)
        {
            ending = container switch
            {
                BlockQuote or Admonition => ending.OutsideQuote(),
                ListBlock or DefinitionList when container.Children is [.., Node last] => ending.OutsideIndent(ContentIndentOf(last), MarkerOf(container)),
                FootnoteDefinition => ending.OutsideIndent(DefinitionWriter.FootnoteWidth),
                _ => ending,
            };
        }

        return ending;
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
            return 2;
        }

        ReadOnlySpan<char> line = source.Text.AsSpan(item.SourceStart..Characters.LineEnd(source.Text, item.SourceStart));
        int marker = Math.Max(1, BlockStarts.ListMarkerLength(line, interruptsParagraph: false));
        int content = Characters.SkipSpaces(line, marker);
        int spaces = line[marker..content].Contains('\t') ? Columns.Of(line[marker..content], Columns.At(source.Text, item.SourceStart + marker)) : content - marker;
        return marker + (content == line.Length || spaces > 4 ? 1 : spaces);
    }

    private static Ending EndingOfLeaf(Node node) => node switch
    {
        Paragraph or MathBlock or Admonition => new(Open.Paragraph),
        LinkDefinition => new(Open.Definition),
        Table => new(Open.Table),
        HtmlBlock html => HtmlBlockWriter.EndingOf(html.Html),
        CodeBlock { IsIndented: true } => new(Open.Nothing, ' '),
        CodeBlock { Original: CodeBlock { IsIndented: false } code } when IsUnclosed(code) => new(Open.Unended, Closer: code.Raw[..Characters.SkipRun(code.Raw, 0, code.Raw[0])].ToString()),
        _ => default,
    };

    private static bool IsUnclosed(CodeBlock code) =>
        code.Raw.Count('\n') + code.Raw.Count('\r') - code.Raw.Count("\r\n") == code.Code.AsSpan().Count('\n');
}
