namespace Markwright.Extensions;

/// <summary>A cell and its place in the grid.</summary>
internal sealed class GridPlace(GridCell cell, int row, int column)
{
    public GridCell Cell { get; set; } = cell;

    public int Row { get; } = row;

    public int Column { get; } = column;

    /// <summary>The row after its last.</summary>
    public int RowEnd => Row + Cell.RowSpan;

    /// <summary>The column after its last.</summary>
    public int ColumnEnd => Column + Cell.ColumnSpan;

    /// <summary>The pieces of the table's lines that it was read from.</summary>
    public List<(int Line, Range Range)> Lines => field ??= [];
}
