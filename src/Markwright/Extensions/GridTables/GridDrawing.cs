using System.Text;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Extensions;

/// <summary>Draws a grid table around the Markdown of its cells, with wide characters lined up by eye.</summary>
internal sealed class GridDrawing
{
    /// <summary>A space on each side of a cell's text.</summary>
    private const int Padding = 2;

    /// <summary>Room for <c>:-:</c>.</summary>
    private const int NarrowestColumn = 3;

    /// <summary>A pipe in a cell that spans columns may fall on a border, which then moves by one column.</summary>
    private const int MostTries = 8;

    private readonly Grid _grid;
    private readonly Dictionary<GridPlace, IReadOnlyList<string>> _text;
    private readonly int[] _widths;

    /// <summary>For each row and the end, the line of the border above it.</summary>
    private readonly int[] _tops;

    private GridDrawing(Grid grid, int columns, Func<RuleBlock, int, IReadOnlyList<string>> write)
    {
        _grid = grid;
        _text = grid.Places.ToDictionary(place => place, place => write(place.Cell, columns / place.Cell.ColumnSpan));
        _widths = [.. grid.Table.Widths.Concat(Enumerable.Repeat(NarrowestColumn, columns)).Take(columns)];
        _tops = new int[grid.Rows.Count + 1];
        FitColumns();
        FitRows();
    }

    /// <summary>The lines, or null if none would be read as this table.</summary>
    public static IReadOnlyList<string>? Draw(GridTable table, Func<RuleBlock, int, IReadOnlyList<string>> write)
    {
        Grid grid = Grid.Of(table with { HeaderRows = Math.Min(table.HeaderRows, table.Blocks.Count) });
        int columns = grid.Places.Select(place => place.ColumnEnd).DefaultIfEmpty().Max();
        long area = grid.Places.Sum(place => (long)place.Cell.RowSpan * place.Cell.ColumnSpan);
        if (columns == 0 || area != (long)columns * grid.Rows.Count)
        {
            return null;
        }

        GridDrawing drawing = new(grid, columns, write);

        // A space that ends a line of code would be read as padding.
        if (drawing._text.Values.Any(lines => lines.Any(line => line is [.., ' ' or '\t'])))
        {
            return null;
        }

        for (int attempt = 0; attempt < MostTries; attempt++)
        {
            List<string> lines = drawing.Lines();
            Grid? read = GridReader.ReadTopBorder(lines[0]) is { } top ? GridReader.Read(top, lines) : null;
            if (read is not null && read.HasShapeOf(grid))
            {
                return lines;
            }

            drawing.Widen();
        }

        return null;
    }

    private int WidthOf(GridPlace place) =>
        _widths.Skip(place.Column).Take(place.Cell.ColumnSpan).Sum() + place.Cell.ColumnSpan - 1;

    private void Widen()
    {
        for (int column = 0; column < _widths.Length; column++)
        {
            _widths[column]++;
        }
    }

    private void FitColumns()
    {
        for (int column = 0; column < _widths.Length; column++)
        {
            bool isAligned = _grid.Table.AlignmentOf(column) != ColumnAlignment.None;
            _widths[column] = Math.Max(_widths[column], isAligned ? NarrowestColumn : 1);
        }

        foreach (GridPlace place in _grid.Places.OrderBy(place => place.Cell.ColumnSpan))
        {
            int text = _text[place].Select(line => DisplayWidth.Of(line)).DefaultIfEmpty().Max();

            // An author's text may touch the border on its right, and must not move it.
            bool fits = text < WidthOf(place) && place.ColumnEnd <= _grid.Table.Widths.Count;
            _widths[place.ColumnEnd - 1] += fits ? 0 : Math.Max(0, text + Padding - WidthOf(place));
        }
    }

    /// <summary>
    /// A cell that spans rows has the lines of the borders between them too. Its last row makes any more room.
    /// </summary>
    private void FitRows()
    {
        ILookup<int, GridPlace> byEnd = _grid.Places.ToLookup(place => place.RowEnd);
        for (int row = 1; row < _tops.Length; row++)
        {
            IEnumerable<int> lastLines = byEnd[row].Select(place => _tops[place.Row] + _text[place].Count);
            _tops[row] = lastLines.Append(_tops[row - 1] + 1).Max() + 1;
        }
    }

    private List<string> Lines()
    {
        List<string> lines = [Border([], 0)];
        List<GridPlace> open = [];
        for (int row = 0; row < _grid.Rows.Count; row++)
        {
            open = [.. open.Where(place => place.RowEnd > row).Concat(_grid.Rows[row]).OrderBy(place => place.Column)];
            while (lines.Count < _tops[row + 1])
            {
                lines.Add($"|{string.Join('|', open.Select(place => TextOf(place, lines.Count)))}|");
            }

            lines.Add(Border(open, row + 1));
        }

        return lines;
    }

    /// <summary>The line above a row, through which some of the cells above it may go on.</summary>
    private string Border(List<GridPlace> above, int row)
    {
        char stroke = row > 0 && row == _grid.Table.HeaderRows ? '=' : '-';
        Queue<GridPlace> through = new(above.Where(place => place.RowEnd > row));
        StringBuilder line = new("+");
        int column = 0;
        while (column < _widths.Length)
        {
            GridPlace? place = through.Count > 0 && through.Peek().Column == column ? through.Dequeue() : null;
            ColumnAlignment alignment = row == 0 ? _grid.Table.AlignmentOf(column) : ColumnAlignment.None;
            line.Append(place is null ? Strokes(stroke, _widths[column], alignment) : TextOf(place, _tops[row]));
            line.Append('+');
            column = place?.ColumnEnd ?? column + 1;
        }

        return line.ToString();
    }

    private static string Strokes(char stroke, int width, ColumnAlignment alignment)
    {
        string left = alignment is ColumnAlignment.Left or ColumnAlignment.Center ? ":" : "";
        string right = alignment is ColumnAlignment.Right or ColumnAlignment.Center ? ":" : "";
        return left + new string(stroke, width - left.Length - right.Length) + right;
    }

    /// <summary>What a cell has between its borders on a line of the table.</summary>
    private string TextOf(GridPlace place, int line)
    {
        string text = _text[place].ElementAtOrDefault(line - _tops[place.Row] - 1) ?? "";
        return $" {text}{new string(' ', WidthOf(place) - DisplayWidth.Of(text) - 1)}";
    }
}
