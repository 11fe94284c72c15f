using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing.Blocks;

/// <summary>The opening fence of a code block.</summary>
internal readonly record struct Fence(char Marker, int Length, int Indent);

/// <summary>Fenced code blocks.</summary>
internal static class FencedCodeParser
{
    public static Started Open(BlockTree tree, in Line line, out Fence fence)
    {
        fence = new(line.First, BlockStarts.FenceLength(line.Content), line.Indent);
        ref BlockRecord code = ref tree.Add(NodeKind.CodeBlock, line.ContentStart, line.End);
        int infoStart = Characters.SkipSpaces(line.Text, line.ContentStart + fence.Length);
        ReadOnlySpan<char> info = line.Text[infoStart..Math.Max(infoStart, line.ContentEnd)];
        code.Content = new(infoStart, info.Length);
        if (Escapes.MayChange(info))
        {
            tree.SetDetail(ref code, Escapes.Decode(info));
        }

        tree.OpenLeaf();
        return Started.Leaf;
    }

    /// <summary>Adds the line to the block, or closes that with it. Either way the line is taken.</summary>
    public static bool Continue(BlockTree tree, ref Line line, Fence fence)
    {
        tree.Leaf.End = line.End;
        bool mayClose = line.First == fence.Marker && line.Indent < Line.CodeIndent;
        if (mayClose && BlockStarts.IsClosingFence(line.Content, fence.Marker, fence.Length))
        {
            tree.CloseUnmatched();
        }
        else
        {
            line.SkipColumns(fence.Indent);
            tree.AddLine(line.Rest);
        }

        return true;
    }
}
