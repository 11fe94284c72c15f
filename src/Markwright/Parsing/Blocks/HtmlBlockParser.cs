using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing.Blocks;

/// <summary>HTML blocks. Their indentation is part of their text.</summary>
internal static class HtmlBlockParser
{
    public static Started Open(BlockTree tree, ref Line line, out HtmlBlockKind kind)
    {
        kind = HtmlBlockSyntax.KindOf(line.Content);
        tree.Add(NodeKind.HtmlBlock, line.Position, line.End);
        tree.OpenLeaf();
        Continue(tree, ref line, kind);
        return Started.Leaf;
    }

    public static bool Continue(BlockTree tree, ref Line line, HtmlBlockKind kind)
    {
        if (line.IsBlank && HtmlBlockSyntax.EndsAtBlankLine(kind))
        {
            return false;
        }

        tree.Leaf.End = line.End;
        tree.AddLine(line.Rest);
        tree.EndLine(line.IsBlank);
        if (HtmlBlockSyntax.Ends(kind, line.Content))
        {
            tree.CloseUnmatched();
        }

        return true;
    }
}
