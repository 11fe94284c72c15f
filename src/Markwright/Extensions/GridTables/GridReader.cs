using Markwright.Syntax;

namespace Markwright.Extensions;

/// <summary>
/// Finds the cells of a grid table in its lines. A cell is open from its first line to the border below it.
/// </summary>
internal sealed class GridReader
{
    public const int WidestColumn = 1_000_000;

    private readonly List<List<GridPlace>> _rows = [];

    /// <summary>The open cells, from left to right.</summary>
    private List<GridPlace> _open = [];

    private bool _followsBorder = true;
    private int _headerRows;

    /// <summary>The table, without rows, that a line such as <c>+---+:-:+</c> starts, or null.</summary>
    public static GridTable? ReadTopBorder(ReadOnlySpan<char> line)
    {
        // These are the markers of two items, and take no escape.
        if (line.StartsWith("+ - "))
        {
            return null;
        }

        List<int> widths = [];
        List<ColumnAlignment> alignments = [];
        for (int start = 1; start < line.Length; start += widths[^1] + 1)
        {
            int width = line[start..].IndexOf('+');
            ReadOnlySpan<char> border = line.Slice(start, Math.Max(0, width)).Trim(' ');
            if (GridLine.StrokeOf(border) != '-' || width > WidestColumn)
            {
                return null;
            }

            widths.Add(width);
            alignments.Add(border switch
            {
                [':', .., ':'] => ColumnAlignment.Center,
                [':', ..] => ColumnAlignment.Left,
                [.., ':'] => ColumnAlignment.Right,
                _ => ColumnAlignment.None,
            });
        }

        return widths is [] ? null : new() { Widths = widths, Alignments = alignments };
    }

    /// <summary>Whether a line can belong to a grid. The item <c>+ a</c> below one cannot.</summary>
    public static bool MayBeRow(ReadOnlySpan<char> line) => line switch
    {
        ['|', ..] or ['+', '-' or '=' or ':', ..] => true,
        ['+', .. var rest] => rest.TrimEnd(" \t").EndsWith('+') && rest.ContainsAny('-', '='),
        _ => false,
    };

    /// <summary>The grid, or null if it has no cell or one that is no rectangle.</summary>
    public static Grid? Read(GridTable table, IReadOnlyList<string> lines)
    {
        int[] borders = new int[table.Widths.Count + 1];
        for (int column = 0; column < table.Widths.Count; column++)
        {
            borders[column + 1] = borders[column] + table.Widths[column] + 1;
        }

        GridReader reader = new();
        for (int line = 1; line < lines.Count; line++)
        {
            List<GridField> fields = GridLine.Split(lines[line], borders);
            bool hasBorder = fields.Exists(field => field.IsBorder);
            bool isRegular = hasBorder ? reader.AddBorder(fields, line) : reader.AddText(fields, line);
            if (!isRegular)
            {
                return null;
            }
        }

        return reader._rows is [] ? null : new(table with { HeaderRows = reader._headerRows }, reader._rows);
    }

    private static bool Holds(GridPlace place, GridField field) =>
        (place.Column, place.ColumnEnd) == (field.Column, field.ColumnEnd);

    /// <summary>Closes the cells above the line's borders. The others go on through it.</summary>
    private bool AddBorder(List<GridField> fields, int line)
    {
        List<GridPlace> through = [];
        int next = 0;
        foreach (GridField field in fields.Where(field => !field.IsBorder))
        {
            next = _open.FindIndex(next, place => place.ColumnEnd > field.Column);
            if (next < 0 || !Holds(_open[next], field))
            {
                return false;
            }

            _open[next].Lines.Add((line, field.Text));
            through.Add(_open[next]);
        }

        if (_headerRows == 0 && fields.Exists(field => field.Stroke == '='))
        {
            _headerRows = _rows.Count;
        }

        _open = through;
        _followsBorder = true;
        return true;
    }

    /// <summary>Goes on with the open cells. Below a border, or where the cells are others, a row starts.</summary>
    private bool AddText(List<GridField> fields, int line)
    {
        bool goesOn = !_followsBorder && fields.Count == _open.Count && _open.Zip(fields, Holds).All(holds => holds);
        if (!goesOn)
        {
            bool isRegular = StartRow(fields, above: _followsBorder ? _open : []);
            if (!isRegular)
            {
                return false;
            }
        }

        for (int index = 0; index < fields.Count; index++)
        {
            _open[index].Lines.Add((line, fields[index].Text));
        }

        _followsBorder = false;
        return true;
    }

    /// <summary>Returns false unless each of the cells that reach down from above has a field of its size.</summary>
    private bool StartRow(List<GridField> fields, List<GridPlace> above)
    {
        List<GridPlace> row = [];
        int next = 0;
        _open = [];
        foreach (GridField field in fields)
        {
            if (next < above.Count && Holds(above[next], field))
            {
                above[next].Cell = above[next].Cell with { RowSpan = above[next].Cell.RowSpan + 1 };
                _open.Add(above[next]);
                next++;
            }
            else
            {
                row.Add(new(new() { ColumnSpan = field.ColumnEnd - field.Column }, _rows.Count, field.Column));
                _open.Add(row[^1]);
            }
        }

        _rows.Add(row);
        return next == above.Count;
    }
}
