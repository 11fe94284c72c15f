using Markwright.Parsing;
using Markwright.Syntax;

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

/// <summary>A table's cells with their places, by the row that they start in.</summary>
internal sealed record Grid(GridTable Table, List<List<GridPlace>> Rows)
{
    /// <summary>Browsers read no larger <c>colspan</c>, and a span of billions must not be counted through.</summary>
    private const int WidestSpan = 1000;

    public IEnumerable<GridPlace> Places => Rows.SelectMany(row => row);

    /// <summary>
    /// Places each cell in the first free column of its row, as browsers do. Any other block in the place of a row or a
    /// cell is the content of one.
    /// </summary>
    public static Grid Of(GridTable table)
    {
        Grid grid = new(table, []);
        List<int> freeFromRow = [];
        foreach (Block block in table.Blocks)
        {
            List<GridPlace> row = [];
            int column = 0;
            foreach (Block child in block is GridRow ? ((GridRow)block).Blocks : [block])
            {
                while (column < freeFromRow.Count && freeFromRow[column] > grid.Rows.Count)
                {
                    column++;
                }

                GridCell cell = child as GridCell ?? new() { Blocks = [child] };
                int rowSpan = Math.Min(cell.RowSpan, table.Blocks.Count - grid.Rows.Count);
                int columnSpan = Math.Min(cell.ColumnSpan, WidestSpan);
                bool fits = (rowSpan, columnSpan) == (cell.RowSpan, cell.ColumnSpan);
                GridCell fitted = fits ? cell : cell with { RowSpan = rowSpan, ColumnSpan = columnSpan };
                GridPlace place = new(fitted, grid.Rows.Count, column);
                row.Add(place);
                freeFromRow.AddRange(Enumerable.Repeat(0, Math.Max(0, place.ColumnEnd - freeFromRow.Count)));
                for (; column < place.ColumnEnd; column++)
                {
                    freeFromRow[column] = place.RowEnd;
                }
            }

            grid.Rows.Add(row);
        }

        return grid;
    }

    public BlockPart ToPart() =>
        new(Table, Rows.Select(row =>
            new BlockPart(new GridRow(), row.Select(place => new BlockPart(place.Cell, place.Lines)))));

    /// <summary>Whether both have the same head, and cells of the same sizes in the same places.</summary>
    public bool HasShapeOf(Grid other) =>
        Table.HeaderRows == other.Table.HeaderRows
            && Places.Select(Outline).SequenceEqual(other.Places.Select(Outline));

    private static (int, int, int, int) Outline(GridPlace place) =>
        (place.Row, place.Column, place.RowEnd, place.ColumnEnd);
}
