using Markwright.Events;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing.Blocks;

/// <summary>ATX and setext headings.</summary>
internal static class Headings
{
    public static bool TryAddAtx(BlockTree tree, in Line line)
    {
        int level = BlockStarts.AtxLevel(line.Content);
        if (level == 0)
        {
            return false;
        }

        ref BlockRecord heading = ref tree.Add(NodeKind.Heading, line.ContentStart, line.End);
        heading.Value = level;
        int start = Characters.SkipSpaces(line.Text, line.ContentStart + level);
        int end = TakeAttributes(tree, ref heading, start, Math.Max(start, line.ContentEnd));
        tree.OpenLeaf();
        tree.AddLine(new(start, start + BlockStarts.AtxContentLength(line.Text[start..end])));
        tree.CloseUnmatched();
        return true;
    }

    /// <summary>Turns the open paragraph into a heading if the line underlines it.</summary>
    public static bool TryUnderline(BlockTree tree, in Line line)
    {
        int level = tree.InParagraph ? BlockStarts.SetextLevel(line.Content) : 0;
        if (level == 0 || !Paragraphs.HasText(tree))
        {
            return false;
        }

        tree.CloseUnmatched();
        ref BlockRecord heading = ref tree.Blocks[^1];
        heading.Kind = NodeKind.Heading;
        heading.Flags = EventFlags.Setext;
        heading.Value = level;
        heading.End = line.End;
        Segment last = tree.SegmentsOf(heading)[^1];
        tree.Truncate(ref heading, TakeAttributes(tree, ref heading, last.Start, last.End));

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

        if (HeadingAttributes.Read(text[(brace + 1)..^1]) is { Count: > 0 } attributes)
        {
            tree.SetDetail(ref heading, new Heading(heading.Value) { Attributes = attributes });
        }

        return start + text[..brace].TrimEnd(" \t\r\n").Length;
    }
}
