using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing.Blocks;

/// <summary>HTML blocks. Their indentation is part of their text.</summary>
internal static class HtmlBlocks
{
    private const int FirstEndedByBlankLine = 6;
    private const int AnyTag = 7;

    public static bool TryOpen(BlockTree tree, ref Line line, out int condition)
    {
        condition = HtmlSyntax.BlockStart(line.Content);
        if (condition == 0 || (condition == AnyTag && tree.LeafKind == NodeKind.Paragraph))
        {
            return false;
        }

        tree.Add(NodeKind.HtmlBlock, line.Position, line.End);
        tree.OpenLeaf();
        return Continue(tree, ref line, condition);
    }

    public static bool Continue(BlockTree tree, ref Line line, int condition)
    {
        if (line.IsBlank && condition >= FirstEndedByBlankLine)
        {
            return false;
        }

        tree.Leaf.End = line.End;
        tree.AddLine(line.Rest);
        tree.EndLine(line.IsBlank);
        if (HtmlSyntax.EndsBlock(condition, line.Content))
        {
            tree.CloseUnmatched();
        }

        return true;
    }
}
