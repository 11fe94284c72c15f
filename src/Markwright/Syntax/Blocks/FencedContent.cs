namespace Markwright.Syntax;

/// <summary>What a fenced container must know of the blocks in it, so that none of their lines closes it.</summary>
internal static class FencedContent
{
    /// <summary>
    /// The blocks at any depth whose lines can take no escape, and the containers of the same rule, each with the number
    /// of that rule's containers around it. Every level of a nest asks this, so text is passed over at the least cost.
    /// </summary>
    public static IEnumerable<(Block Block, int Depth)> Of(RuleBlock container)
    {
        Stack<(Node Parent, int Depth)> pending = new([(container, 1)]);
        while (pending.Count > 0)
        {
            (Node parent, int depth) = pending.Pop();
            for (int index = SkipText(parent, 0); index < parent.Children.Length; index = SkipText(parent, index + 1))
            {
                Node child = parent.Children[index];
                bool isNested = child is RuleBlock block && block.Rule == container.Rule;
                if (isNested || VerbatimLinesOf(child) is not null)
                {
                    yield return ((Block)child, depth);
                }

                if (!child.Children.IsEmpty)
                {
                    pending.Push((child, isNested ? depth + 1 : depth));
                }
            }
        }
    }

    /// <summary>The lines that a block is or may be written with, or null if it has none that are fixed.</summary>
    public static string? VerbatimLinesOf(Node node) => node switch
    {
        CodeBlock code => code.Code,
        HtmlBlock html => html.Html,
        MathBlock math => math.Value,
        ThematicBreak => "---\n***\n___",
        Block => RuleNodes.TextOf(node),
        _ => null,
    };

    /// <summary>
    /// The fixed text of the inlines at any depth, in which a marker that closes from within a line could stand.
    /// </summary>
    public static IEnumerable<string?> VerbatimInlinesOf(Node container) =>
        container.Descendants().Select(FixedTextOf);

    private static string? FixedTextOf(Node node) => node switch
    {
        InlineCode code => $"`{code.Code}`",
        HtmlInline html => html.Html,
        InlineMath math => math.Value,
        CodeBlock code => code.Info,
        Link link => $"{link.Url} {link.Title}",
        Image image => $"{image.Url} {image.Title}",
        LinkDefinition definition => $"{definition.Url} {definition.Title}",
        RuleDefinition definition => definition.Rule.Spell(definition)?.Opening,
        Inline => RuleNodes.TextOf(node),
        _ => null,
    };

    private static int SkipText(Node parent, int index)
    {
        ReadOnlySpan<Node> children = parent.Children;
        while (index < children.Length && children[index] is Paragraph or Heading or Table or Inline)
        {
            index++;
        }

        return index;
    }
}
