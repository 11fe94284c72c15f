using System.Runtime.CompilerServices;
using Markwright.Events;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing.Blocks;

/// <summary>Paragraphs. An open one may be empty, after an admonition's marker or when all its lines were link definitions.</summary>
internal static class ParagraphParser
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

    /// <summary>Takes the link definitions out of the open paragraph, sets its range, and tells whether any text is left.</summary>
    public static bool Settle(BlockTree tree)
    {
        string text = tree.Context.Text;
        Span<Segment> segments = tree.SegmentsOf(tree.Leaf);
        if (!segments.IsEmpty && text[segments[0].Start] == '[')
        {
            LinkDefinitionParser.Extract(tree);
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
        bool hasText = Settle(tree);
        if (!hasText)
        {
            tree.RemoveLast();
        }
    }

    /// <summary>The last line of the open paragraph, which must have one, without trailing spaces.</summary>
    public static Slice LastLine(BlockTree tree)
    {
        ReadOnlySpan<char> text = tree.Context.Text;
        Segment last = tree.SegmentsOf(tree.Leaf)[^1];
        int start = last.Start + text[last.Start..last.End].LastIndexOfAny('\n', '\r') + 1;
        return new(start, Characters.SkipSpacesBack(text, start, last.End) - start);
    }

    public static void DropLastLine(BlockTree tree)
    {
        int segmentStart = tree.SegmentsOf(tree.Leaf)[^1].Start;
        ReadOnlySpan<char> linesBefore = tree.Context.Text.AsSpan(segmentStart..LastLine(tree).Start);
        tree.Truncate(ref tree.Leaf, segmentStart + linesBefore.TrimEnd("\r\n").Length);
    }
}
