using Markwright.Events;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing.Blocks;

/// <summary>Definition lists. A term is read as a paragraph, and becomes a term when a <c>:</c> follows it.</summary>
internal static class DefinitionLists
{
    public static bool TryOpenDescription(BlockTree tree, ref Line line)
    {
        if (!tree.Context.Flavor.DefinitionLists || !BlockStarts.IsDefinitionMarker(line.Content)
            || (tree.Current.Kind != NodeKind.DefinitionList && !TryMakeTerm(tree)))
        {
            return false;
        }

        tree.Add(NodeKind.DefinitionDescription, line.ContentStart, line.ContentStart + 1);
        tree.OpenContainer().Width = line.SkipItemMarker(1);
        return true;
    }

    private static bool TryMakeTerm(BlockTree tree)
    {
        if (!IsKind(tree, tree.Current.LastChild, NodeKind.Paragraph) || (tree.InParagraph && !Paragraphs.HasText(tree)))
        {
            return false;
        }

        tree.CloseUnmatched();
        BlockRecord paragraph = tree.RemoveLast();
        if (!IsKind(tree, tree.Current.LastChild, NodeKind.DefinitionList))
        {
            tree.Append(NodeKind.DefinitionList, paragraph.Start, paragraph.End).Flags = EventFlags.Tight;
        }
        else if (paragraph.LoosenedList)
        {
            // The blank line before the term turns out to lie inside one block, not between two.
            tree.SetTight(true);
        }

        tree.OpenContainer();
        ref BlockRecord term = ref tree.Append(NodeKind.DefinitionTerm, paragraph.Start, paragraph.End);
        term.FirstSegment = paragraph.FirstSegment;
        term.SegmentCount = paragraph.SegmentCount;
        return true;
    }

    private static bool IsKind(BlockTree tree, int block, NodeKind kind) => block >= 0 && tree.Blocks[block].Kind == kind;
}
