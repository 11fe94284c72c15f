using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing.Blocks;

/// <summary>The opening fence of a code block.</summary>
internal readonly record struct Fence(char Marker, int Length, int Indent);

/// <summary>Fenced code blocks.</summary>
internal static class FencedCode
{
    public static bool TryOpen(BlockTree tree, ref Line line, out Fence fence)
    {
        fence = new(line.First, BlockStarts.FenceLength(line.Content), line.Indent);
        if (fence.Length == 0)
        {
            return false;
        }

        ref BlockRecord code = ref tree.Add(NodeKind.CodeBlock, line.ContentStart, line.End);
        int infoStart = Characters.SkipSpaces(line.Text, line.ContentStart + fence.Length);
        ReadOnlySpan<char> info = line.Text[infoStart..Math.Max(infoStart, line.ContentEnd)];
        code.Content = new(infoStart, info.Length);
        if (Escapes.MayChange(info))
        {
            tree.SetDetail(ref code, Escapes.Decode(info));
        }

        tree.OpenLeaf();
        return true;
    }

    public static void Continue(BlockTree tree, ref Line line, Fence fence)
    {
        tree.Leaf.End = line.End;
        if (line.First == fence.Marker && line.Indent < Line.CodeIndent && BlockStarts.IsClosingFence(line.Content, fence.Marker, fence.Length))
        {
            tree.CloseUnmatched();
            return;
        }

        line.SkipColumns(fence.Indent);
        tree.AddLine(line.Rest);
    }
}
