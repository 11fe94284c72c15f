using Markwright.Events;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing.Blocks;

/// <summary>Link reference definitions, which are the first lines of what was read as a paragraph.</summary>
internal static class LinkDefinitions
{
    /// <summary>Puts the definitions that start the open paragraph before it, and leaves it open with the other lines.</summary>
    public static void Extract(BlockTree tree)
    {
        LeafText leaf = tree.Context.Leaf;
        ReadOnlySpan<char> text = leaf.Load(tree.SegmentsOf(tree.Leaf));
        BlockRecord paragraph = default;
        int position = 0;
        while (LinkSyntax.ScanDefinition(text[position..], out int labelLength, out LinkTail tail) is > 0 and int length)
        {
            if (position == 0)
            {
                paragraph = tree.RemoveLast();
            }

            int bracket = position + labelLength - 1;
            int lineEnd = Characters.SkipSpaces(text, position + length);
            MarkdownEvent definition = LinkEvents.WithTarget(
                leaf.Event(NodeKind.LinkDefinition, EventType.Leaf, position, position + length) with { Value = leaf.ToSource(bracket) },
                leaf, position, tail, label: leaf.CopyUnlessVerbatim(position + 1, bracket));
            tree.Append(NodeKind.LinkDefinition, definition.SourceStart, definition.SourceEnd).Value =
                tree.Context.Definitions.AddLink(text[(position + 1)..bracket], definition);
            position = Characters.SkipLineEnding(text, lineEnd);
        }

        if (position > 0)
        {
            Reopen(tree, paragraph, position == text.Length ? int.MaxValue : leaf.ToSource(position));
        }
    }

    private static void Reopen(BlockTree tree, in BlockRecord paragraph, int start)
    {
        ref BlockRecord rest = ref tree.Append(NodeKind.Paragraph, paragraph.Start, paragraph.End);
        rest.HasTrailingSpaces = paragraph.HasTrailingSpaces;
        tree.OpenLeaf();
        Span<Segment> segments = tree.SegmentsOf(paragraph);
        for (int index = 0; index < segments.Length; index++)
        {
            if (segments[index].End > start)
            {
                segments[index].Start = start;
                rest.FirstSegment = paragraph.FirstSegment + index;
                rest.SegmentCount = segments.Length - index;
                return;
            }
        }
    }
}
