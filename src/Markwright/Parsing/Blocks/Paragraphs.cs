using System.Runtime.CompilerServices;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing.Blocks;

/// <summary>Paragraphs. An open one may be empty, after an admonition's marker or when all its lines were link definitions.</summary>
internal static class Paragraphs
{
    public static void Open(BlockTree tree, int start)
    {
        tree.Add(NodeKind.Paragraph, start, start);
        tree.OpenLeaf();
    }

    /// <summary>Starts a paragraph or continues the open one. If a container did not match, that is lazy continuation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddLine(BlockTree tree, in Line line)
    {
        if (tree.LeafKind != NodeKind.Paragraph)
        {
            Open(tree, line.ContentStart);
        }

        tree.AddLine(new(line.ContentStart, line.End));
        if (Characters.IsSpaceOrTab(line.Text[line.End - 1]))
        {
            tree.Leaf.HasTrailingSpaces = true;
        }
    }

    /// <summary>Whether anything is left of the open paragraph once its link definitions are taken out. Also settles its range.</summary>
    public static bool HasText(BlockTree tree)
    {
        string text = tree.Context.Text;
        Span<Segment> segments = tree.SegmentsOf(tree.Leaf);
        if (!segments.IsEmpty && text[segments[0].Start] == '[')
        {
            LinkDefinitions.Extract(tree);
            segments = tree.SegmentsOf(tree.Leaf);
        }

        if (segments.IsEmpty)
        {
            return false;
        }

        ref Segment last = ref segments[^1];
        last.End = Characters.SkipSpacesBack(text, last.Start, last.End);
        tree.Leaf.Start = segments[0].Start;
        tree.Leaf.End = last.End;
        return true;
    }

    public static void Close(BlockTree tree)
    {
        if (!HasText(tree))
        {
            tree.RemoveLast();
        }
    }
}
