using Markwright.Grammar;

namespace Markwright.Syntax;

/// <summary>What lies between two marker comments. It is replaced in the innermost node that holds them both.</summary>
internal sealed class MarkedPart(MarkerComment opener, MarkerComment closer)
{
    /// <summary>The indices of the top-level blocks that lie wholly in it.</summary>
    public Range Blocks => Math.Min(opener.Indices[0] + 1, closer.Indices[0])..closer.Indices[0];

    public Document ReplaceWith(NodeList<Block> blocks)
    {
        int shared = opener.Indices.AsSpan().CommonPrefixLength(closer.Indices);
        bool isInOneNode = shared == opener.Indices.Length;
        int depth = isInOneNode ? shared - 1 : shared;
        List<Node> nodes = isInOneNode ? FillHtml(blocks) : FillChildren(depth, blocks);

        Node parent = opener.Way[depth];
        ReadOnlySpan<Node> before = parent.Children[..opener.Indices[depth]];
        ReadOnlySpan<Node> after = parent.Children[(closer.Indices[depth] + 1)..];
        Node changed = parent.WithChildren([.. before, .. nodes, .. after]);
        return Spine.Replace((Document)opener.Way[0], [.. opener.Indices.Take(depth)], changed);
    }

    private static IEnumerable<Node> ReuseEqual(IEnumerable<Node> nodes, Node[] old)
    {
        Dictionary<Node, Queue<Node>> unused =
            old.GroupBy(node => node).ToDictionary(equal => equal.Key, equal => new Queue<Node>(equal));
        foreach (Node node in nodes)
        {
            Queue<Node>? equal = unused.GetValueOrDefault(node);
            yield return equal is { Count: > 0 } ? equal.Dequeue() : node;
        }
    }

    /// <summary>The blocks as they would stand in raw HTML, if they need no renderer for it.</summary>
    private static string? AsHtml(NodeList<Block> blocks, bool takesText)
    {
        if (blocks.All(block => block is HtmlBlock))
        {
            return string.Join("\n", blocks.Select(block => ((HtmlBlock)block).Html.Trim('\n')));
        }

        return takesText && blocks is [Paragraph only] && only.Inlines.All(inline => inline is Text or HtmlInline)
            ? string.Concat(only.Inlines.Select(HtmlOf))
            : null;

        static string HtmlOf(Inline inline) => inline is Text text ? Escape(text.Value) : ((HtmlInline)inline).Html;
    }

    /// <summary>A brace could open a template's tag, and a line ending could end the block.</summary>
    private static string Escape(string text) => string.Concat(text.Select(character => character switch
    {
        '&' => "&amp;",
        '<' => "&lt;",
        '>' => "&gt;",
        '{' => "&#123;",
        '\n' or '\r' => "&#10;",
        _ => character.ToString(),
    }));

    /// <summary>For markers in one HTML block, which is parted for content that has to be read as Markdown.</summary>
    private List<Node> FillHtml(NodeList<Block> blocks)
    {
        if (opener.Holder is not HtmlBlock block)
        {
            throw opener.Fault("Both markers are in one HtmlInline. Give each a node of its own.");
        }

        string html = block.Html;
        int lastLine = html.LastIndexOf('\n', closer.Start) + 1;
        bool isOneLine = lastLine <= opener.End;
        bool isVerbatim = HtmlBlockSyntax.KindOf(html.AsSpan().TrimStart()) == HtmlBlockKind.Verbatim;
        string? content = AsHtml(blocks, takesText: isOneLine || isVerbatim);
        string[] lines = content is null or "" ? [] : content.Split('\n');
        bool fits = isOneLine ? lines.Length <= 1 : !Array.Exists(lines, line => Characters.IsBlank(line));
        if (content is not null && (fits || isVerbatim))
        {
            string indent = html[lastLine..Characters.SkipSpaces(html, lastLine)];
            string between = isOneLine ? content : $"\n{string.Concat(lines.Select(line => line + "\n"))}{indent}";
            return [block with { Html = html[..opener.End] + between + html[closer.Start..] }];
        }

        if (isVerbatim)
        {
            throw opener.Fault(
                "No Markdown is read in this element, so only text and raw HTML fit between the markers.");
        }

        return [UpToOpener(), .. blocks, FromCloser()];
    }

    /// <summary>What takes the place of the two children that hold the markers, and of all between them.</summary>
    private List<Node> FillChildren(int depth, NodeList<Block> blocks)
    {
        Node[] old = opener.Way[depth].Children[(opener.Indices[depth] + 1)..closer.Indices[depth]].ToArray();
        List<Node> nodes = [KeepUpToOpener(depth + 1), .. ReuseEqual(ContentFor(depth, blocks), old)];
        if (closer.IsFirstBelow(depth + 1))
        {
            nodes.Add(KeepFromCloser(depth + 1));
            return nodes;
        }

        if (!closer.IsLastBelow(depth + 1))
        {
            throw closer.Fault($"This {closer.Text} has text on both sides, in a block that {opener.Text} is not in.");
        }

        // Indented below a list, or at the end of a table's last cell, it outlives the block that it was read into.
        Node last = FromCloser();
        Block asBlock = last as HtmlBlock ?? new HtmlBlock(closer.Text);
        if (nodes[^1] is ListItem item)
        {
            nodes[^1] = item with { Blocks = item.Blocks.Add(asBlock) };
        }
        else
        {
            nodes.Add(nodes[0] is Inline ? last : asBlock);
        }

        return nodes;
    }

    private IEnumerable<Node> ContentFor(int depth, NodeList<Block> blocks) => (opener.Way[depth + 1], blocks) switch
    {
        (Block, _) => blocks,
        (Inline or ListItem, []) => [],
        (Inline, [Paragraph only]) => only.Inlines,
        (Inline, _) => throw opener.Fault("The markers are within a line, so only one paragraph fits between them."),
        (ListItem, [ListBlock only]) => only.Items,
        (ListItem, _) =>
            throw opener.Fault("The markers are in two items of a list, so only a list fits between them."),
        _ => throw opener.Fault("The markers are in two cells, terms or titles. Put them in one, or around the block."),
    };

    /// <summary>The node at this depth of the opener's way, without what follows the opener.</summary>
    private Node KeepUpToOpener(int depth)
    {
        if (!opener.IsLastBelow(depth) && opener.Way.Skip(depth).Any(node => node is Table or DefinitionList))
        {
            throw opener.Fault($"This {opener.Text} is in the middle of a block that {closer.Text} is not in.");
        }

        Node kept = UpToOpener();
        for (int level = opener.Indices.Length - 1; level >= depth; level--)
        {
            kept = opener.Way[level].WithChildren([.. opener.Way[level].Children[..opener.Indices[level]], kept]);
        }

        return kept;
    }

    private Node KeepFromCloser(int depth)
    {
        Node kept = FromCloser();
        for (int level = closer.Indices.Length - 1; level >= depth; level--)
        {
            kept = closer.Way[level].WithChildren([kept, .. closer.Way[level].Children[1..]]);
        }

        return kept;
    }

    private Node UpToOpener() => opener.Holder is HtmlBlock block && !block.Html.AsSpan(opener.End).IsWhiteSpace()
        ? block with { Html = block.Html[..opener.End] }
        : opener.Holder;

    private Node FromCloser()
    {
        if (closer.Holder is not HtmlBlock block || block.Html.AsSpan(0, closer.Start).IsWhiteSpace())
        {
            return closer.Holder;
        }

        // The comment now ends its block, and an indented line below it would be code.
        string[] lines = block.Html[closer.Start..].Split('\n');
        int preformatted = Array.FindIndex(lines, line => line.Contains("<pre", StringComparison.OrdinalIgnoreCase));
        int unindented = preformatted < 0 ? lines.Length : preformatted + 1;
        IEnumerable<string> atMargin = lines.Take(unindented).Select(line => line.TrimStart());
        return new HtmlBlock(string.Join("\n", atMargin.Concat(lines.Skip(unindented))));
    }
}
