using Markwright.Syntax;

namespace Markwright.Import.Content;

/// <summary>Flattens blocks, for the places where HTML allows them and Markdown has only inlines.</summary>
internal static class Phrasing
{
    private static readonly Text Space = new(" ");

    /// <summary>The inlines of all the blocks, with a separator between two blocks. The default is a space.</summary>
    public static NodeList<Inline> Of(NodeList<Block> blocks, Inline? separator = null)
    {
        if (blocks is [Paragraph only])
        {
            return only.Inlines;
        }

        List<Inline> inlines = [];
        IEnumerable<NodeList<Inline>> lines = new Document(blocks).Descendants().Select(LineOf);
        foreach (NodeList<Inline> line in lines.Where(line => line.Count > 0))
        {
            if (inlines.Count > 0)
            {
                inlines.Add(separator ?? Space);
            }

            inlines.AddRange(line);
        }

        return [.. inlines];
    }

    private static NodeList<Inline> LineOf(Node node) => node switch
    {
        Paragraph paragraph => paragraph.Inlines,
        Heading heading => heading.Inlines,
        TableCell cell => cell.Inlines,
        BlockTitle title => title.Inlines,
        DefinitionTerm term => term.Inlines,
        CodeBlock { Code.Length: > 0 } code => [new InlineCode(code.Code.ReplaceLineEndings(" ").Trim(' '))],
        MathBlock math => [new InlineMath(math.Value.ReplaceLineEndings(" ")) { IsDisplay = true }],

        // A container's text is in its descendants, which come next.
        _ => [],
    };
}
