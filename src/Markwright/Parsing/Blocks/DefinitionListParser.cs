using Markwright.Events;
using Markwright.Syntax;

namespace Markwright.Parsing.Blocks;

/// <summary>Definition lists. A term is read as a paragraph, and becomes a term when a <c>:</c> follows it.</summary>
internal static class DefinitionListParser
{
    public static bool TryOpenDescription(BlockTree tree, ref Line line)
    {
        bool hasTerm = tree.Current.Kind == NodeKind.DefinitionList || TryMakeTerm(tree);
        if (!hasTerm)
        {
            return false;
        }

        tree.Add(NodeKind.DefinitionDescription, line.ContentStart, line.ContentStart + 1);
        tree.EnterLastChild().Margin = line.SkipItemMarker(1);
        return true;
    }

    private static bool TryMakeTerm(BlockTree tree)
    {
        if (!EndsWith(tree, NodeKind.Paragraph))
        {
            return false;
        }

        bool hasText = !tree.InParagraph || ParagraphParser.Settle(tree);
        if (!hasText)
        {
            return false;
        }

        tree.CloseUnmatched();
        BlockRecord paragraph = tree.RemoveLast();
        if (!EndsWith(tree, NodeKind.DefinitionList))
        {
            tree.Append(NodeKind.DefinitionList, paragraph.Start, paragraph.End).Flags = EventFlags.Tight;
        }
        else if (paragraph.LoosenedList)
        {
            // The blank line before the term turns out to lie inside one block, not between two.
            tree.SetTight(true);
        }

        tree.EnterLastChild();
        ref BlockRecord term = ref tree.Append(NodeKind.DefinitionTerm, paragraph.Start, paragraph.End);
        term.FirstSegment = paragraph.FirstSegment;
        term.SegmentCount = paragraph.SegmentCount;
        return true;
    }

    private static bool EndsWith(BlockTree tree, NodeKind kind) =>
        tree.Current.HasChildren && tree.Blocks[tree.Current.LastChild].Kind == kind;
}
