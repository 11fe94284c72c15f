using System.Buffers;
using Markwright.Events;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing.Blocks;

/// <summary>The block structure at the end of a text that is still arriving: what is held back until more is known.</summary>
internal static class UnfinishedBlocks
{
    /// <summary>A line of only these may yet become a rule, an underline, a fence, a heading or a delimiter row.</summary>
    private static readonly SearchValues<char> MarkerCharacters = SearchValues.Create("-*_+=#~`|:> \t");

    /// <summary>
    /// Whether the last line, which has no line ending yet, is to be left out. Of a line of HTML only an unfinished tag is.
    /// </summary>
    public static bool HoldsBack(BlockTree tree, ref Line line, Fence fence)
    {
        if (line.IsBlank)
        {
            return true;
        }

        NodeKind leaf = tree.AllMatched ? tree.LeafKind : NodeKind.Unknown;
        if (leaf == NodeKind.CodeBlock && tree.Leaf.Flags != EventFlags.Indented)
        {
            return line.Indent < Line.CodeIndent && line.Content.Length < fence.Length && !line.Content.ContainsAnyExcept(fence.Marker);
        }

        if (leaf == NodeKind.CustomBlock)
        {
            return line.Content.Length == 1 && IsTrigger(line.First, tree.Context.Rules);
        }

        if (leaf == NodeKind.HtmlBlock || (!tree.Context.Flavor.LiteralTags && StartsHtmlBlock(line.Content)))
        {
            line.CutAt(line.ContentStart + UnfinishedTags.LengthOfHtmlWithout(line.Content));
            return line.IsBlank;
        }

        bool isCode = line.Indent >= Line.CodeIndent && tree.LeafKind != NodeKind.Paragraph;
        return !isCode && !CompletesTableHead(tree, line) && IsUndecided(line.Content, tree.Context);
    }

    /// <summary>Closes every block, and marks the leaf that may go on.</summary>
    public static void CloseAll(BlockTree tree)
    {
        bool isParagraphOpen = tree.LeafKind == NodeKind.Paragraph;
        if (isParagraphOpen && tree.Context.Flavor.Tables)
        {
            ReadTableHead(tree);

            // If its only line is held back, the last paragraph is an earlier one, which has ended.
            bool isEmptied = tree.LeafKind == NodeKind.Paragraph && tree.SegmentsOf(tree.Leaf).IsEmpty;
            isParagraphOpen = !isEmptied;
        }

        tree.CloseAll();
        if (tree.Blocks.IsEmpty)
        {
            return;
        }

        ref BlockRecord last = ref tree.Blocks[^1];
        bool isOnLastLine = Characters.SkipSpaces(tree.Context.Text, last.End) == tree.Context.Text.Length;
        last.IsUnfinished = last.Kind switch
        {
            NodeKind.Paragraph => isParagraphOpen,
            NodeKind.Heading or NodeKind.TableRow => isOnLastLine,
            _ => false,
        };
    }

    private static bool StartsHtmlBlock(ReadOnlySpan<char> line) =>
        HtmlBlockSyntax.KindOf(line) is not (HtmlBlockKind.None or HtmlBlockKind.LoneTag);

    /// <summary>Whether the line is a delimiter row with its last pipe, and as many cells as the line above.</summary>
    private static bool CompletesTableHead(BlockTree tree, in Line line) =>
        tree.Context.Flavor.Tables && tree.InParagraph && line.TrimmedContent.EndsWith('|')
        && TableSyntax.IsDelimiterRow(line.Content) && TableParser.HasHeaderFor(tree, line, out _);

    private static bool IsUndecided(ReadOnlySpan<char> line, ParseContext context)
    {
        ReadOnlySpan<char> rest = WithoutContainerMarkers(line, out bool isInItem);
        return rest switch
        {
            ['[', ..] => IsUndecidedBracket(rest, isInItem, context.Flavor),
            ['*', '[', ..] when context.Flavor.Abbreviations && rest.Contains("]:", StringComparison.Ordinal) => true,
            ['`' or '~', ..] when BlockStarts.FenceLength(rest) > 0 => true,
            [>= '0' and <= '9', ..] => !rest.ContainsAnyExceptInRange('0', '9'),

            // A lone tag is an HTML block only as long as nothing follows it.
            ['<', ..] => !context.Flavor.LiteralTags && HtmlBlockSyntax.KindOf(rest) == HtmlBlockKind.LoneTag,
            [char first, ..] when IsTrigger(first, context.Rules) && MayStartRule(rest) => true,
            _ => !rest.ContainsAnyExcept(MarkerCharacters),
        };
    }

    /// <summary>
    /// A rule's first line is not read until it is whole or long, as with <c>:::ti</c> or <c>!!! note "Ti</c>.
    /// </summary>
    private static bool MayStartRule(ReadOnlySpan<char> line)
    {
        int run = Characters.SkipRun(line, 0, line[0]);

        // "***Bold" and "www." start prose, whichever rule their first character triggers.
        bool isFence = run >= 3 && line[0] is not ('*' or '_') && Characters.IsAsciiPunctuation(line[0]);
        return run == line.Length || (isFence && line.Length <= LikelyReading.MostHeldBack);
    }

    private static bool IsUndecidedBracket(ReadOnlySpan<char> line, bool isInItem, MarkdownFlavor flavor)
    {
        bool isTaskBox = isInItem && flavor.TaskLists
            && line.TrimEnd(' ') is ['['] or ['[', 'x' or 'X'] or ['[', ' ' or 'x' or 'X', ']'];
        bool isAdmonitionMarker = flavor.Admonitions && line is ['[', '!', .. var tag] && !tag.ContainsAny(']', '[', ' ');
        int labelLength = Labels.Scan(line);
        if (labelLength == 0 || Characters.At(line, labelLength) != ':')
        {
            return isTaskBox || isAdmonitionMarker;
        }

        // A definition would give earlier links half a destination, but a footnote's text can be shown as it comes.
        ReadOnlySpan<char> after = line[(labelLength + 1)..].Trim(" \t");
        if (flavor.Footnotes && BlockStarts.IsFootnoteDefinition(line))
        {
            return after.IsEmpty;
        }

        int space = after.IndexOfAny(' ', '\t');
        return space < 0 || after[0] == '<' || after[Characters.SkipSpaces(after, space)] is '"' or '\'' or '(';
    }

    private static ReadOnlySpan<char> WithoutContainerMarkers(ReadOnlySpan<char> line, out bool isInItem)
    {
        isInItem = false;
        while (true)
        {
            int length = line.StartsWith('>') ? 1 : BlockStarts.ListMarkerLength(line, interruptsParagraph: false);
            if (length == 0)
            {
                return line;
            }

            isInItem = line[0] != '>';
            line = line[length..].TrimStart(" \t");
        }
    }

    private static bool IsTrigger(char first, RuleTable? rules) => rules is not null && !rules.BlocksAt(first).IsEmpty;

    /// <summary>
    /// A last line that starts with a pipe is most likely the head of a table. It waits for its delimiter row if it is
    /// short, and else is shown as one already.
    /// </summary>
    private static void ReadTableHead(BlockTree tree)
    {
        if (tree.SegmentsOf(tree.Leaf).IsEmpty)
        {
            return;
        }

        Slice head = ParagraphParser.LastLine(tree);
        ReadOnlySpan<char> row = tree.Context.Text.AsSpan(head.Start, head.Length);
        if (row[0] != '|')
        {
            return;
        }

        // Rows that have no delimiter row stay text.
        ReadOnlySpan<char> above = tree.Context.Text.AsSpan(tree.SegmentsOf(tree.Leaf)[0].Start..head.Start);
        if (above.TrimEnd("> \t\r\n").EndsWith('|'))
        {
            return;
        }

        if (row.Length > LikelyReading.MostHeldBack)
        {
            tree.Matched = tree.Containers.Length;
            TableParser.Open(tree, head, TableSyntax.CountCells(row, tree.Context.Flavor));
            return;
        }

        ParagraphParser.DropLastLine(tree);
        if (tree.Leaf.LoosenedList && tree.SegmentsOf(tree.Leaf).IsEmpty)
        {
            tree.UndoLoosening();
        }
    }
}
