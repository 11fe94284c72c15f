using Markwright.Events;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing.Blocks;

/// <summary>Bullet and ordered lists, their items, and task markers.</summary>
internal static class ListParser
{
    public static Started OpenItem(BlockTree tree, ref Line line)
    {
        int length = BlockStarts.ListMarkerLength(line.Content, interruptsParagraph: false);
        int start = line.ContentStart;
        char marker = line.Content[length - 1];
        bool isOrdered = length > 1;
        int number = isOrdered ? BlockStarts.ListNumber(line.Content[..(length - 1)]) : BlockRecord.NoNumber;
        if (tree.Current.Marker != marker)
        {
            ref BlockRecord list = ref tree.Add(isOrdered ? NodeKind.OrderedList : NodeKind.BulletList, start, start + length);
            list.Flags = EventFlags.Tight;
            list.Number = number;
            tree.EnterLastChild().Marker = marker;
        }

        return AddItem(tree, ref line, length, number);
    }

    /// <summary>Opens an item whose marker a rule has read.</summary>
    /// <param name="tree">The tree.</param>
    /// <param name="line">The line.</param>
    /// <param name="own">A list that starts with the item.</param>
    /// <param name="length">The length of the marker.</param>
    public static Started OpenItem(BlockTree tree, ref Line line, OrderedList own, int length)
    {
        bool joins =
            OpenListOfRule(tree) is { } open && open.Numerals == own.Numerals && open.Delimiter == own.Delimiter;
        if (!joins)
        {
            ref BlockRecord list = ref tree.Add(NodeKind.OrderedList, line.ContentStart, line.ContentStart + length);
            list.Flags = EventFlags.Tight;
            list.Number = own.Start;
            tree.SetDetail(ref list, own);
            tree.EnterLastChild();
        }

        return AddItem(tree, ref line, length, own.Start);
    }

    /// <summary>The list that an item on the current line could join, if a rule has started it.</summary>
    public static OrderedList? OpenListOfRule(BlockTree tree) =>
        tree.Current.Kind == NodeKind.OrderedList ? (OrderedList?)tree.DetailOf(tree.Blocks[tree.Current.Block]) : null;

    public static bool ContinueItem(in OpenContainer item, ref Line line)
    {
        // An item begins with at most one blank line: "-\n\n  a" is an empty item and a paragraph.
        if (line.IsBlank && !item.HasChildren)
        {
            return false;
        }

        return line.TrySkipMargin(item.Margin);
    }

    private static Started AddItem(BlockTree tree, ref Line line, int markerLength, int number)
    {
        tree.Add(NodeKind.ListItem, line.ContentStart, line.ContentStart + markerLength).Number = number;
        tree.EnterLastChild().Margin = line.SkipItemMarker(markerLength);

        bool isTask = line.First == '[' && tree.Context.Flavor.TaskLists && line.Indent < Line.CodeIndent
            && BlockStarts.IsTaskMarker(line.Content);
        return isTask ? ReadTask(tree, ref line) : Started.Container;
    }

    /// <summary>Reads the box of the item that has just opened. The rest of the line is text, so <c>- [ ] # a</c> holds no heading.</summary>
    private static Started ReadTask(BlockTree tree, ref Line line)
    {
        ref BlockRecord item = ref tree.Blocks[tree.Current.Block];
        item.Flags = line.Content[1] == ' ' ? EventFlags.Task : EventFlags.Task | EventFlags.Checked;
        line.SkipMarker("[ ]".Length);
        item.End = line.Position;
        if (!line.IsBlank)
        {
            ParagraphParser.AddLine(tree, line);
        }

        return Started.Leaf;
    }
}
