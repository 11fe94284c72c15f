using Markwright.Grammar;
using Markwright.Syntax;
using Markwright.Writing;
using Markwright.Writing.Blocks;

namespace Markwright.Editing.Blocks;

/// <summary>
/// Patches the items of a list. A new item takes the marker, the numbering and the indentation of the one above it.
/// </summary>
internal sealed class ItemSequence(Splice splice, ListBlock list, ListBlock originalList, Margin margin)
    : LineSequence(splice, new(splice.Text, originalList), PrefixOf(originalList.Items[0], margin))
{
    private readonly char _delimiter = SourceEdges.MarkerOf(list);
    private readonly bool _isTight = list.IsTight;
    private readonly bool _wasTight = originalList.IsTight;
    private readonly int[] _numbers =
        list is OrderedList ordered ? ItemNumbers.Of(ordered, StepOf(originalList, splice.Context.Style)) : [];

    /// <summary>Whether the blank line that made the list loose went with an edit, so that its items need some.</summary>
    private readonly bool _lostItsGap = !list.IsTight && !HasBlankLine(list) && HasBlankLine(originalList);

    /// <summary>The parsed item that a new one is made to look like.</summary>
    private ListItem _model = originalList.Items[0];

    /// <summary>The index of the item that is being written.</summary>
    private int _index;

    private bool KeepsGaps => _isTight == _wasTight && !_lostItsGap;

    private bool ClosesGaps => _isTight && !_wasTight;

    public static bool CanPatch(ListItem item, ListItem original)
    {
        bool boxComesOrGoes = item.IsChecked.HasValue != original.IsChecked.HasValue;
        return item.Children.IsEmpty == original.Children.IsEmpty
            && (!boxComesOrGoes || (HasTextAfterMarker(original) && item.Blocks[0] is Paragraph));
    }

    public void Run() => Run(list.Children);

    protected override bool KeepsGap(Node child, Node original) =>
        (_index == 0 || KeepsGaps) && FitsInPlace((ListItem)child, (ListItem)original);

    protected override Node? Fit(Node child, Node original, string? gap)
    {
        if (!FitsInPlace((ListItem)child, (ListItem)original))
        {
            return null;
        }

        Separate(gap);
        return child;
    }

    protected override void Insert(Node child, Node? next, string? gap)
    {
        ListItem item = (ListItem)child;
        Separate(gap);
        if (item.Original is ListItem original && CanCopy(item, original))
        {
            WriteCopy(item, original);
        }
        else
        {
            // Only a model such as "-   a" asks for more room than the marker needs.
            int indent = SourceEdges.ContentIndentOf(_model);
            int leastIndent = indent > MarkerIn(_model).Length + 1 ? indent : 0;
            Writer.Within(item, () => ListWriter.WriteItem(Writer, item, MarkerLike(_model), leastIndent, _isTight));
        }

        _index++;
    }

    protected override void Patch(Node child, Node original)
    {
        _model = (ListItem)original;
        Prefix = PrefixOf(_model, margin);
        PatchItem(Splice, (ListItem)child, _model);
        _index++;
    }

    /// <summary>What stands before the item on its line, which keeps the author's tabs.</summary>
    private static string PrefixOf(ListItem item, Margin margin) => margin.FollowsMarker(item)
        ? margin.Prefix + LineWriter.Spaces(margin.IndentOf(item))
        : item.Source!.Text[Columns.LineStart(item.Source.Text, item.SourceStart)..item.SourceStart];

    /// <summary>1 if the list counts, and 0 if all its items have one number.</summary>
    private static int StepOf(ListBlock parsed, WriterOptions style)
    {
        bool isConstant = parsed.Items is [var first, var second, ..]
            ? first.Number == second.Number
            : style.Numbering == ListNumbering.Constant;
        return isConstant ? 0 : 1;
    }

    /// <summary>
    /// Whether a loose list has a blank line between two items or two blocks of one, as it does beside any that is new.
    /// </summary>
    private static bool HasBlankLine(ListBlock loose) => HasBlankLineIn(loose) || loose.Items.Any(HasBlankLineIn);

    private static bool HasBlankLineIn(Node parent)
    {
        ReadOnlySpan<Node> children = parent.Children;
        for (int index = 1; index < children.Length; index++)
        {
            bool touches = SourceTree.TryCountBlankLines(children[index - 1], children[index], out int count) && count == 0;
            if (!touches)
            {
                return true;
            }
        }

        return false;
    }

    private static ReadOnlySpan<char> MarkerIn(ListItem parsed) =>
        parsed.Raw[..SourceEdges.ItemMarkerLength(parsed.Raw)];

    private static bool HasTextAfterMarker(ListItem parsed) =>
        parsed.Blocks is [Paragraph first, ..]
        && first.SourceStart < Characters.LineEnd(parsed.Source!.Text, parsed.SourceStart);

    private static void PatchBox(Splice splice, ListItem item, ListItem original, int box)
    {
        if (item.IsChecked == original.IsChecked)
        {
            return;
        }

        string tick = item.IsChecked == true ? "x" : " ";
        if (item.IsChecked is not null && original.IsChecked is not null)
        {
            splice.Replace(box + 1, box + 2, tick);
        }
        else
        {
            splice.Replace(box, original.Blocks[0].SourceStart, item.IsChecked is null ? "" : $"[{tick}] ");
        }
    }

    /// <summary>The marker of the current item, with the leading zeros of a parsed one.</summary>
    private string MarkerLike(ListItem parsed)
    {
        if (list is not OrderedList ordered)
        {
            return _delimiter.ToString();
        }

        string marker = ItemMarkers.Of(ordered, _numbers[_index], _delimiter, Splice.Context);
        bool hasZeros = MarkerIn(parsed) is ['0', _, _, ..] || MarkerIn(originalList.Items[0]) is ['0', _, _, ..];
        return hasZeros && ordered.Numerals == ListNumerals.Digits
            ? marker.PadLeft(MarkerIn(parsed).Length, '0')
            : marker;
    }

    /// <summary>From <c>9.</c> to <c>10.</c> every other line of the item has to move.</summary>
    private bool FitsInPlace(ListItem item, ListItem original) =>
        MarkerLike(original).Length == MarkerIn(original).Length
        || (item.Blocks == original.Blocks && !original.Raw.ContainsAny('\n', '\r'));

    private bool CanCopy(ListItem item, ListItem original)
    {
        // How far a tab reaches depends on the marker before it.
        bool hasTab = original.Raw[MarkerIn(original).Length..].StartsWith('\t');
        return SourceTree.IsChildOf(originalList, original)
            && Splicer.CanPatch(Writer, item, original)
            && (!hasTab || FitsInPlace(item, original));
    }

    /// <summary>Writes an item that has moved within its list, or whose marker has another width.</summary>
    private void WriteCopy(ListItem item, ListItem original)
    {
        int growth = MarkerLike(original).Length - MarkerIn(original).Length;
        int contentIndent = growth == 0 ? 0 : SourceEdges.ContentIndentOf(original);
        string copy = Writer.Copy(original, own => PatchItem(own, item, original));
        Writer.Paste(copy, margin, margin.IndentOf(original) + contentIndent, contentIndent + growth);
    }

    private void PatchItem(Splice pass, ListItem item, ListItem original)
    {
        int markerEnd = original.SourceStart + MarkerIn(original).Length;
        pass.Replace(original.SourceStart, markerEnd, MarkerLike(original));
        if (pass.Doubts.IsUntouched(item, original) && !ClosesGaps)
        {
            return;
        }

        PatchBox(pass, item, original, Characters.SkipSpaces(pass.Text, markerEnd));
        Flow flow = ListWriter.FlowOf(item.IsChecked, _delimiter, _isTight);
        pass.Context.Enter(item);
        BlockSequence blocks = new(pass, new(pass.Text, original), flow, margin.Inside(original)) { ClosesGaps = ClosesGaps };
        blocks.Run(item.Children);
        pass.Context.Leave();
    }

    private void Separate(string? gap)
    {
        if (_index > 0 && !_isTight)
        {
            SeparateLoosely(list.Items[_index - 1], list.Items[_index], gap);
        }
    }
}
