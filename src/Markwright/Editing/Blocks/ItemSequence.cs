using System.Globalization;
using Markwright.Grammar;
using Markwright.Syntax;
using Markwright.Writing;
using Markwright.Writing.Blocks;

namespace Markwright.Editing.Blocks;

/// <summary>Patches the items of a list. A new item takes the marker, the numbering and the indentation of the one above it.</summary>
internal sealed class ItemSequence(Splice splice, ListBlock list, ListBlock originalList, Margin margin)
    : LineSequence(splice, PrefixOf(originalList.Items[0], margin), -1)
{
    private readonly char _marker = SourceEdges.MarkerOf(list);
    private readonly bool _tight = list.IsTight;
    private readonly bool _wasTight = originalList.IsTight;
    private ListItem _model = originalList.Items[0];
    private ListItem? _previous;
    private int _number;

    /// <summary>A box can come or go only before text on the marker's line.</summary>
    public static bool CanPatch(ListItem item, ListItem original) =>
        item.Children.IsEmpty == original.Children.IsEmpty
        && (item.IsChecked is null == original.IsChecked is null
            || (original.Blocks is [Paragraph first, ..] && item.Blocks[0] is Paragraph && first.SourceStart < Characters.LineEnd(first.Source!.Text, original.SourceStart)));

    public void Run() => Run(list.Children, originalList.Children);

    protected override bool KeepsGap(Node child, Node original) => (_previous is null || _tight == _wasTight) && KeepsWidth((ListItem)child, (ListItem)original);

    protected override Node? TrySeparate(Node child, Node original, string? gap)
    {
        if (!KeepsWidth((ListItem)child, (ListItem)original))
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
        bool isConstant = originalList.Items is [var first, var second, ..] ? first.Number == second.Number : Splice.Context.Style.Numbering == ListNumbering.Constant;
        bool isMoved = item.Original is ListItem was && was.Number == item.Number;
        _number = NumberOf(isMoved ? null : item.Number, Math.Min(_number + (isConstant ? 0 : 1), Lists.HighestNumber));
        int indent = SourceEdges.ContentIndentOf(_model);
        string marker = list is OrderedList ? string.Create(CultureInfo.InvariantCulture, $"{_number}{_marker}") : $"{_marker}";
        Splice.Copier.Within(item, () => Lists.WriteItem(Splice.Writer, item, marker, indent > MarkerIn(_model).Length + 1 ? indent : 0, _tight));
        _previous = item;
    }

    protected override void Patch(Node child, Node original)
    {
        (ListItem item, ListItem was) = ((ListItem)child, (ListItem)original);
        string marker = MarkerFor(item, was);
        int markerEnd = was.SourceStart + MarkerIn(was).Length;
        (_number, _previous) = (NumberOf(item.Number, was.Number ?? 0), item);
        (_model, Prefix) = (was, PrefixOf(was, margin));
        Splice.Replace(was.SourceStart, markerEnd, marker);
        if (!Splice.IsUntouched(item, was) || (_tight && !_wasTight))
        {
            PatchBox(item, was, Characters.SkipSpaces(Splice.Text, markerEnd));
            Splice.Context.Enter(item);
            new BlockSequence(Splice, Lists.FlowOf(item.IsChecked, _marker, _tight), margin.Inside(was)) { ClosesGaps = _tight && !_wasTight }.Run(item, was);
            Splice.Context.Leave();
        }
    }

    /// <summary>What stands before the item on its line, which keeps the author's tabs.</summary>
    private static string PrefixOf(ListItem item, Margin margin) => margin.FollowsMarker(item)
        ? margin.Prefix + LineWriter.Spaces(margin.IndentOf(item))
        : item.Source!.Text[Columns.LineStart(item.Source.Text, item.SourceStart)..item.SourceStart];

    private static ReadOnlySpan<char> MarkerIn(ListItem parsed) => parsed.Raw[..(parsed.Raw.IndexOfAnyExceptInRange('0', '9') + 1)];

    /// <summary>The first number is the list's start, whichever item has it.</summary>
    private int NumberOf(int? own, int otherwise) => _previous is null && list is OrderedList ordered ? ordered.Start : own ?? otherwise;

    private string MarkerFor(ListItem item, ListItem original) => NumberOf(item.Number, original.Number ?? 0) is int number && list is OrderedList && number != original.Number
        ? string.Create(CultureInfo.InvariantCulture, $"{number}{_marker}")
        : $"{MarkerIn(original)[..^1]}{_marker}";

    /// <summary>From <c>9.</c> to <c>10.</c> every other line of the item would have to move.</summary>
    private bool KeepsWidth(ListItem item, ListItem original) =>
        list is BulletList || MarkerFor(item, original).Length == MarkerIn(original).Length || (item.Blocks == original.Blocks && !original.Raw.ContainsAny('\n', '\r'));

    private void Separate(string? gap)
    {
        if (_previous is not null && !_tight && SourceEdges.EndingOf(_previous).Open is not (Open.Unended or Open.NestedUnended))
        {
            if (gap is { Length: > 0 })
            {
                Splice.Output.Append(gap);
            }
            else
            {
                Splice.Output.Append(Prefix.AsSpan().TrimEnd(" \t"));
                Lines.EndLine();
            }
        }
    }

    private void PatchBox(ListItem item, ListItem original, int box)
    {
        if (item.IsChecked == original.IsChecked)
        {
            return;
        }

        string tick = item.IsChecked == true ? "x" : " ";
        if (item.IsChecked is not null && original.IsChecked is not null)
        {
            Splice.Replace(box + 1, box + 2, tick);
        }
        else
        {
            Splice.Replace(box, original.Blocks[0].SourceStart, item.IsChecked is null ? "" : $"[{tick}] ");
        }
    }
}
