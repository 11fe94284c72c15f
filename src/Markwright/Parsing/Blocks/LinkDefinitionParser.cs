using Markwright.Events;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing.Blocks;

/// <summary>Link reference definitions, which are the first lines of what was read as a paragraph.</summary>
internal static class LinkDefinitionParser
{
    /// <summary>Puts the definitions that start the open paragraph before it, and leaves it open with the other lines.</summary>
    public static void Extract(BlockTree tree)
    {
        LeafText leaf = tree.Context.Leaf;
        ReadOnlySpan<char> text = leaf.Load(tree.SegmentsOf(tree.Leaf));
        int length = LinkSyntax.ScanDefinition(text, out int labelLength, out LinkTail tail);
        if (length == 0)
        {
            return;
        }

        BlockRecord paragraph = tree.RemoveLast();
        int position = 0;
        while (length > 0)
        {
            Add(tree, new(position, length), labelLength, tail);
            position = Characters.SkipLineEnding(text, Characters.SkipSpaces(text, position + length));
            length = LinkSyntax.ScanDefinition(text[position..], out labelLength, out tail);
        }

        Reopen(tree, paragraph, position == text.Length ? int.MaxValue : leaf.ToSource(position));
    }

    private static void Add(BlockTree tree, Slice whole, int labelLength, in LinkTail tail)
    {
        LeafText leaf = tree.Context.Leaf;
        int labelStart = whole.Start + 1;
        int bracket = whole.Start + labelLength - 1;
        MarkdownEvent definition = leaf.Event(NodeKind.LinkDefinition, EventType.Leaf, whole.Start, whole.End) with
        {
            Bracket = leaf.ToSource(bracket),
        };
        definition = LinkEvents.WithTarget(definition, leaf, whole.Start, tail, label: leaf.CopyUnlessVerbatim(labelStart, bracket));

        ref BlockRecord block = ref tree.Append(NodeKind.LinkDefinition, definition.SourceStart, definition.SourceEnd);
        block.DefinitionIndex = tree.Context.Definitions.AddLink(leaf.Span[labelStart..bracket], definition);
    }

    /// <summary>Opens a paragraph with the lines of the old one from this offset in the source on.</summary>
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
