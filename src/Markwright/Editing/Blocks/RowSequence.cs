using Markwright.Editing.Inlines;
using Markwright.Grammar;
using Markwright.Syntax;
using Markwright.Writing;
using Markwright.Writing.Inlines;

namespace Markwright.Editing.Blocks;

/// <summary>Patches the rows of a table. If the author lined up the pipes, new cells and rows keep them lined up where they fit.</summary>
/// <param name="splice">The pass.</param>
/// <param name="table">The table.</param>
/// <param name="widths">For each column, the display width between its pipes, or 0 if the table is not padded.</param>
/// <param name="margin">The margin of the table.</param>
/// <param name="delimiterEnd">The end of the delimiter row.</param>
internal sealed class RowSequence(Splice splice, Table table, int[] widths, Margin margin, int delimiterEnd) : LineSequence(splice, margin.Prefix, delimiterEnd)
{
    private readonly InlinePatches _inlines = new(splice, margin, Place.Cell);

    /// <summary>The cells that fill up a short row have no place in the source.</summary>
    public static bool CanPatch(Splice splice, TableRow row, TableRow original)
    {
        int written = Math.Min(TableSyntax.CountCells(original.Raw), original.Cells.Count);
        return row.Cells.Count == original.Cells.Count && row.Cells.Skip(written).All(cell => cell.Children.IsEmpty && !splice.Doubts.Touches(cell));
    }

    public void PatchHeader(TableRow original)
    {
        if (Splicer.CanPatch(Splice, table.Rows[0], original))
        {
            Patch(table.Rows[0], original);
        }
        else
        {
            Splice.Replace(original.SourceStart, original.SourceEnd, "");
            Write(table.Rows[0]);
        }
    }

    public void PatchBody(Table original) => Run(table.Children[1..], original.Children[1..]);

    protected override bool KeepsGap(Node child, Node original) => true;

    protected override Node? TrySeparate(Node child, Node original, string? gap) => child;

    protected override void Insert(Node child, Node? next, string? gap)
    {
        Lines.StartLine();
        if (child.IsPristine && !Splice.Doubts.Touches(child))
        {
            Splice.Output.Append(child.Raw);
        }
        else
        {
            Write((TableRow)child);
        }

        Lines.EndLine();
    }

    protected override void Patch(Node child, Node original)
    {
        for (int column = 0; !Splice.IsUntouched(child, original) && column < child.Children.Length; column++)
        {
            if (child.Children[column] is TableCell cell && original.Children[column] is var was && !Splice.IsUntouched(cell, was) && !(cell.Children.IsEmpty && was.Children.IsEmpty))
            {
                PatchCell(cell, was, column, original);
            }
        }
    }

    private void PatchCell(TableCell cell, Node original, int column, Node row)
    {
        string text = Splice.Text;
        (int start, int end) = (Characters.SkipSpacesBack(text, row.SourceStart, original.SourceStart), Math.Min(row.SourceEnd, Characters.SkipSpaces(text, original.SourceEnd)));
        Splice.Replace(start, original.SourceStart, "");
        int mark = Splice.Output.Length;
        _inlines.PatchLeaf(cell, original);
        Splice.CopyTo(original.SourceEnd);
        string content = Splice.Cut(mark);
        Splice.MoveTo(end);

        // An edit inside a cell changes its own characters and no padding.
        bool isReplaced = !ReferenceEquals(cell.Original, original) && widths[column] > 0;
        if (original.Raw.SequenceEqual(content) || !(isReplaced || original.Raw.IsEmpty))
        {
            Splice.Output.Append($"{text[start..original.SourceStart]}{content}{text[original.SourceEnd..end]}");
        }
        else
        {
            WritePadded(content, column, start > row.SourceStart, end < row.SourceEnd);
        }
    }

    private void Write(TableRow row)
    {
        Splice.Output.Append('|');
        for (int column = 0; column < row.Cells.Count; column++)
        {
            int mark = Splice.Output.Length;
            _inlines.WriteLeaf(row.Cells[column]);
            WritePadded(Splice.Cut(mark), column, afterPipe: true, beforePipe: true);
            Splice.Output.Append('|');
        }
    }

    private void WritePadded(string content, int column, bool afterPipe, bool beforePipe)
    {
        int padding = Math.Max(0, widths[column] - DisplayWidth.Of(content) - (afterPipe ? 1 : 0) - (beforePipe ? 1 : 0));
        int before = !afterPipe ? 0 : table.AlignmentOf(column) switch { ColumnAlignment.Right => padding, ColumnAlignment.Center => padding / 2, _ => 0 };
        Splice.Output.Append(' ', afterPipe ? before + 1 : 0);
        Splice.Output.Append(content);
        Splice.Output.Append(' ', beforePipe ? padding - before + 1 : 0);
    }
}
