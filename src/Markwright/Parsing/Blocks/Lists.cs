using Markwright.Events;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing.Blocks;

/// <summary>Bullet and ordered lists, their items, and task markers.</summary>
internal static class Lists
{
    public static bool TryOpenItem(BlockTree tree, ref Line line)
    {
        int length = BlockStarts.ListMarkerLength(line.Content, tree.InParagraph);
        if (length == 0)
        {
            return false;
        }

        int start = line.ContentStart;
        char marker = line.Content[length - 1];
        int number = length == 1 ? -1 : BlockStarts.ListNumber(line.Content[..(length - 1)]);
        if (tree.Current.Marker != marker)
        {
            ref BlockRecord list = ref tree.Add(number < 0 ? NodeKind.BulletList : NodeKind.OrderedList, start, start + length);
            list.Flags = EventFlags.Tight;
            list.Value = Math.Max(number, 0);
            tree.OpenContainer().Marker = marker;
        }

        tree.Add(NodeKind.ListItem, start, start + length).Value = number;
        tree.OpenContainer().Width = line.SkipItemMarker(length);
        return true;
    }

    /// <summary>Reads the box of the item that has just opened. The rest of such a line is text, so <c>- [ ] # a</c> holds no heading.</summary>
    public static bool TryReadTask(BlockTree tree, ref Line line)
    {
        if (!tree.Context.Flavor.TaskLists || line.Indent >= Line.CodeIndent || !BlockStarts.IsTaskMarker(line.Content))
        {
            return false;
        }

        ref BlockRecord item = ref tree.Blocks[tree.Current.Block];
        item.Flags = line.Content[1] == ' ' ? EventFlags.Task : EventFlags.Task | EventFlags.Checked;
        line.SkipMarker("[ ]".Length);
        item.End = line.Position;
        if (!line.IsBlank)
        {
            Paragraphs.AddLine(tree, line);
        }

        return true;
    }

    public static bool ContinuesItem(in OpenContainer item, ref Line line)
    {
        // An item begins with at most one blank line: "-\n\n  a" is an empty item and a paragraph.
        if (line.IsBlank ? item.LastChild < 0 : line.Indent < item.Width)
        {
            return false;
        }

        line.SkipColumns(item.Width);
        return true;
    }
}
