using Markwright.Events;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing.Blocks;

/// <summary>ATX and setext headings.</summary>
internal static class HeadingParser
{
    public static Started AddAtx(BlockTree tree, in Line line)
    {
        int level = BlockStarts.AtxLevel(line.Content);
        ref BlockRecord heading = ref tree.Add(NodeKind.Heading, line.ContentStart, line.End);
        heading.HeadingLevel = level;
        int start = Characters.SkipSpaces(line.Text, line.ContentStart + level);
        int end = TakeAttributes(tree, ref heading, start, Math.Max(start, line.ContentEnd));
        tree.OpenLeaf();
        tree.AddLine(new(start, start + BlockStarts.AtxContentLength(line.Text[start..end])));
        tree.CloseUnmatched();
        return Started.Leaf;
    }

    /// <summary>Turns the open paragraph into a heading, unless it was nothing but link definitions.</summary>
    public static bool TryUnderline(BlockTree tree, in Line line)
    {
        bool hasText = ParagraphParser.Settle(tree);
        if (!hasText)
        {
            return false;
        }

        tree.CloseUnmatched();
        ref BlockRecord heading = ref tree.Blocks[^1];
        heading.Kind = NodeKind.Heading;
        heading.Flags = EventFlags.Setext;
        heading.HeadingLevel = BlockStarts.SetextLevel(line.Content);
        heading.End = line.End;
        Segment last = tree.SegmentsOf(heading)[^1];
        int textEnd = TakeAttributes(tree, ref heading, last.Start, last.End);
        tree.Truncate(ref heading, textEnd);

        // In "> a  \n> {#id}\n> ==" the attributes had the last line to themselves.
        if (tree.SegmentsOf(heading) is [.., Segment before])
        {
            tree.Truncate(ref heading, Characters.SkipSpacesBack(line.Text, before.Start, before.End));
        }

        return true;
    }

    /// <summary>Reads an attribute block at the end of the text, and returns where the text before it ends.</summary>
    private static int TakeAttributes(BlockTree tree, ref BlockRecord heading, int start, int end)
    {
        ReadOnlySpan<char> text = tree.Context.Text.AsSpan(start..end);
        int brace = tree.Context.Flavor.HeadingAttributes ? HeadingAttributeSyntax.Find(text) : -1;
        if (brace < 0)
        {
            return end;
        }

        if (HeadingAttributes.Read(text[brace..], tree.Context.Flavor) is { Count: > 0 } attributes)
        {
            tree.SetDetail(ref heading, new Heading(heading.HeadingLevel) { Attributes = attributes });
        }

        return start + text[..brace].TrimEnd(" \t\r\n").Length;
    }
}
