namespace Markwright.Syntax;

/// <summary>
/// Finds and replaces the generated part of a document, which stands between two comments such as
/// <c>&lt;!-- usage --&gt;</c> and <c>&lt;!-- /usage --&gt;</c>. Each marker is a top-level block of its own.
/// </summary>
public static class MarkerEdits
{
    /// <summary>
    /// The indices in <see cref="Document.Blocks"/> of the blocks between two markers, or null if it has neither
    /// marker.
    /// </summary>
    /// <param name="document">The document.</param>
    /// <param name="start">The first comment, or just the text in it. Case is ignored.</param>
    /// <param name="end">The second comment, which may be the same.</param>
    /// <exception cref="MarkdownException">One marker is missing, repeated or out of order.</exception>
    public static Range? FindBetween(this Document document, string start, string end)
    {
        ArgumentNullException.ThrowIfNull(document);
        Marker opener = Marker.Named(Require.NotNull(start, nameof(start)));
        Marker closer = Marker.Named(Require.NotNull(end, nameof(end)));
        NodeList<Block> blocks = document.Blocks;
        bool IsMarker(int index) => opener.Is(blocks[index]) || closer.Is(blocks[index]);
        int[] found = [.. Enumerable.Range(0, blocks.Count).Where(IsMarker)];
        if (found is [])
        {
            return null;
        }

        // Guessing where the part ends could delete the author's text.
        if (!opener.Is(blocks[found[0]]))
        {
            throw Fault($"This {closer} has no {opener} before it.", document, blocks[found[0]]);
        }

        if (found.Length == 1 || !closer.Is(blocks[found[1]]))
        {
            throw Fault($"This {opener} is not closed by {closer} on a line of its own.", document, blocks[found[0]]);
        }

        if (found.Length > 2)
        {
            throw Fault($"A document can have only one {opener} and one {closer}.", document, blocks[found[2]]);
        }

        return (found[0] + 1)..found[1];
    }

    /// <summary>
    /// Puts blocks in the place of those between two markers. A block that is there already keeps its spelling,
    /// and if all are, the result is the same instance.
    /// </summary>
    /// <param name="document">The document.</param>
    /// <param name="start">The first comment, or just the text in it. Case is ignored.</param>
    /// <param name="end">The second comment, which may be the same.</param>
    /// <param name="blocks">The new content.</param>
    /// <exception cref="MarkdownException">A marker is missing, repeated or out of order.</exception>
    public static Document ReplaceBetween(this Document document, string start, string end, params NodeList<Block> blocks)
    {
        if (document.FindBetween(start, end) is not Range range)
        {
            string reason = $"There are no markers. Put {Marker.Named(start)} and {Marker.Named(end)} on lines of their own, "
                + "outside any other block.";
            throw Fault(reason, document, document);
        }

        NodeList<Block> old = document.Blocks[range];
        if (old == blocks)
        {
            return document;
        }

        int first = range.Start.Value;
        return document with { Blocks = document.Blocks.RemoveAt(first, old.Count).Insert(first, ReuseEqual(blocks, old)) };
    }

    private static NodeList<Block> ReuseEqual(NodeList<Block> blocks, NodeList<Block> old)
    {
        Dictionary<Block, Queue<Block>> unused =
            old.GroupBy(block => block).ToDictionary(equal => equal.Key, equal => new Queue<Block>(equal));
        List<Block> result = [];
        foreach (Block block in blocks)
        {
            Queue<Block>? equal = unused.GetValueOrDefault(block);
            result.Add(equal is { Count: > 0 } ? equal.Dequeue() : block);
        }

        return [.. result];
    }

    private static MarkdownException Fault(string reason, Document document, Node node) =>
        node is Block { Position.Start: var point }
            ? new(ErrorCodes.InvalidMarkers, reason) { Line = point.Line, Column = point.Column }
            : new(ErrorCodes.InvalidMarkers, reason) { Path = new NodePaths(document).Of(node) };

    /// <param name="Text">What the comment says, without the spaces around it.</param>
    private readonly record struct Marker(string Text)
    {
        public static Marker Named(string name) => new(CommentIn(name) ?? name.Trim());

        public bool Is(Block block) =>
            block is HtmlBlock html && Text.Equals(CommentIn(html.Html), StringComparison.OrdinalIgnoreCase);

        public override string ToString() => $"<!-- {Text} -->";

        private static string? CommentIn(string html) =>
            html.AsSpan().Trim() is ['<', '!', '-', '-', .. var text, '-', '-', '>'] ? text.Trim().ToString() : null;
    }
}
