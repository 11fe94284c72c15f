using Markwright.Events;
using Markwright.Parsing;
using Markwright.Syntax;

namespace Markwright.Formatting;

/// <summary>
/// Reads the top-level blocks of a text for formatting, a few at a time, so that the whole tree need never be in
/// memory. <see cref="SimpleParagraphs"/> come without nodes for their inlines.
/// </summary>
internal static class TopLevelBlocks
{
    /// <param name="parser">The text's parser, which has given no events yet.</param>
    /// <param name="source">The text and its options. It gets no root.</param>
    /// <param name="page">The same text, with the caution that it gets.</param>
    public static IEnumerable<Block> Read(EventParser parser, SourceText source, Page page)
    {
        source.ContinuationStarts = parser.FindContinuationStarts();
        SimpleParagraphs? simple = SimpleParagraphs.AreAllowed(source.Options!, page) ? new(source) : null;
        if (simple is not null)
        {
            // No line ending will move, so none needs a node.
            parser.JoinLines();
        }

        TreeBuilder builder = new(source);
        List<Block> finished = [];
        while (!parser.ReadBatch().IsEmpty)
        {
            Add(parser.Batch, builder, simple);
            builder.MoveTopLevelTo(finished);
            foreach (Block block in finished)
            {
                yield return block;
            }

            finished.Clear();
        }

        builder.Release();
    }

    private static void Add(ReadOnlySpan<MarkdownEvent> events, TreeBuilder builder, SimpleParagraphs? simple)
    {
        int added = 0;
        int index = 0;
        while (simple is not null && index < events.Length)
        {
            bool startsParagraph = events[index] is { Kind: NodeKind.Paragraph, Type: EventType.Start };
            if (startsParagraph && simple.TryRead(events[index..], out Paragraph? paragraph, out int count))
            {
                builder.Add(events[added..index]);
                builder.Push(paragraph);
                index += count;
                added = index;
            }
            else
            {
                index++;
            }
        }

        builder.Add(events[added..]);
    }
}
