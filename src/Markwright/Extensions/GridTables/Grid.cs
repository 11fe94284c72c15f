using Markwright.Parsing;
using Markwright.Syntax;

namespace Markwright.Extensions;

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
            foreach (Block child in block is GridRow cells ? cells.Blocks : [block])
            {
                while (column < freeFromRow.Count && freeFromRow[column] > grid.Rows.Count)
                {
                    column++;
                }

                GridCell cell = child as GridCell ?? new() { Blocks = [child] };
                int rowsLeft = table.Blocks.Count - grid.Rows.Count;
                GridPlace place = new(Fitted(cell, rowsLeft), grid.Rows.Count, column);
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

    private static GridCell Fitted(GridCell cell, int rowsLeft)
    {
        int rowSpan = Math.Min(cell.RowSpan, rowsLeft);
        int columnSpan = Math.Min(cell.ColumnSpan, WidestSpan);
        bool fits = rowSpan == cell.RowSpan && columnSpan == cell.ColumnSpan;
        return fits ? cell : cell with { RowSpan = rowSpan, ColumnSpan = columnSpan };
    }

    private static (int, int, int, int) Outline(GridPlace place) =>
        (place.Row, place.Column, place.RowEnd, place.ColumnEnd);
}
