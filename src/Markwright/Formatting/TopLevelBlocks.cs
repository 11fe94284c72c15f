using Markwright.Events;
using Markwright.Parsing;
using Markwright.Syntax;

namespace Markwright.Formatting;

/// <summary>Reads the top-level blocks of a text a few at a time, so that the whole tree is never in memory.</summary>
internal static class TopLevelBlocks
{
    /// <param name="source">The text and its options. It gets no root.</param>
    /// <param name="definitions">If given, it gets a definition for each label.</param>
    public static IEnumerable<Block> Read(SourceText source, List<Block>? definitions = null)
    {
        using EventParser parser = EventParser.Rent(source.Text, source.Options!);
        source.ContinuationStarts = parser.FindContinuationStarts();
        definitions?.AddRange(parser.FindDefinitions());
        TreeBuilder builder = new(source);
        while (TryFinishBlocks(parser, builder))
        {
            foreach (Block block in builder.Take<Block>())
            {
                yield return block;
            }
        }

        builder.Release();
    }

    /// <summary>Reads batches until one ends at the top level. Returns false at the end of the text.</summary>
    private static bool TryFinishBlocks(EventParser parser, TreeBuilder builder)
    {
        int depth = 0;
        do
        {
            ReadOnlySpan<MarkdownEvent> batch = parser.ReadBatch();
            if (batch.IsEmpty)
            {
                return false;
            }

            builder.Add(batch);
            foreach (ref readonly MarkdownEvent e in batch)
            {
                depth += e.Type switch { EventType.Start => 1, EventType.End => -1, _ => 0 };
            }
        }
        while (depth > 0);
        return true;
    }
}
