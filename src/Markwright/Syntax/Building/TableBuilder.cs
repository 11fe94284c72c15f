using Markwright.Syntax.Building;

namespace Markwright.Syntax;

/// <summary>Builds a <see cref="Table"/> row by row.</summary>
public sealed class TableBuilder
{
    private readonly List<TableRow> _rows;
    private readonly ColumnAlignment[] _alignments;

    /// <summary>Starts a table with the header of each column.</summary>
    public TableBuilder(params NodeList<TableCell> headers)
    {
        _rows = [new(headers)];
        _alignments = new ColumnAlignment[headers.Count];
    }

    /// <summary>Starts a table with headers that are given as for <see cref="TableRow(object, object[])"/>.</summary>
    public TableBuilder(object? content, params object?[] more)
        : this(Parts.ToCells(content, more))
    {
    }

    /// <summary>Starts a table with headers that are given as for <see cref="TableRow(ValueType)"/>.</summary>
    public TableBuilder(ValueType? content)
        : this(Parts.ToCells(content, []))
    {
    }

    /// <summary>Starts a table with one row for each item. Add its columns next.</summary>
    public static TableBuilder<T> From<T>(IEnumerable<T> items) => new(Require.NotNull(items, nameof(items)));

    /// <summary>Adds a row. It must have a cell for each header by the time the table is written.</summary>
    public TableBuilder AddRow(params NodeList<TableCell> cells)
    {
        _rows.Add(new(cells));
        return this;
    }

    /// <summary>Adds a row whose cells are given as for <see cref="TableRow(object, object[])"/>.</summary>
    public TableBuilder AddRow(object? content, params object?[] more) => content switch
    {
        TableRow row when more is [] => AddRow(row.Cells),
        _ when more is [] && IsOneCell(content) => AddRow([Parts.ToCell(content)]),
        _ => AddRow(Parts.ToCells(content, more)),
    };

    /// <summary>Adds a row whose cells are given as for <see cref="TableRow(ValueType)"/>.</summary>
    public TableBuilder AddRow(ValueType? content) => AddRow(content, more: []);

    /// <summary>Aligns every column.</summary>
    public TableBuilder Align(ColumnAlignment alignment)
    {
        Array.Fill(_alignments, Require.Defined(alignment, nameof(alignment)));
        return this;
    }

    /// <summary>Aligns one column, counted from 0.</summary>
    public TableBuilder Align(int column, ColumnAlignment alignment)
    {
        Require.Between(column, 0, _alignments.Length - 1, nameof(column));
        _alignments[column] = Require.Defined(alignment, nameof(alignment));
        return this;
    }

    /// <summary>The table so far.</summary>
    public Table Build() => new(new NodeList<TableRow>([.. _rows])) { Alignments = _alignments };

    /// <summary>What would be several cells is one if the table has no room for more.</summary>
    private bool IsOneCell(object? content) =>
        _alignments.Length == 1 && (content is IEnumerable<Inline> || Tuples.FieldsOf(content) is not null);
}

/// <summary>Builds a <see cref="Table"/> from data, column by column. <see cref="TableBuilder.From"/> starts one.</summary>
public sealed class TableBuilder<T>
{
    private readonly IEnumerable<T> _items;
    private readonly List<(TableCell Header, Func<T, object?> Cell, ColumnAlignment Alignment)> _columns = [];

    internal TableBuilder(IEnumerable<T> items) => _items = items;

    /// <summary>Adds a column.</summary>
    /// <param name="header">Its header.</param>
    /// <param name="cell">
    /// Picks an item's cell: a <see cref="TableCell"/>, an inline, a block, a document, a sequence of nodes,
    /// a sequence of values, which are listed with commas, null for an empty cell, or any other value, which becomes
    /// text in the invariant culture.
    /// </param>
    /// <param name="alignment">Its alignment.</param>
    public TableBuilder<T> AddColumn(TableCell header, Func<T, object?> cell, ColumnAlignment alignment = ColumnAlignment.None)
    {
        ArgumentNullException.ThrowIfNull(header);
        ArgumentNullException.ThrowIfNull(cell);
        _columns.Add((header, cell, Require.Defined(alignment, nameof(alignment))));
        return this;
    }

    /// <summary>Adds a column whose cells may be interpolated strings with nodes in their holes.</summary>
    public TableBuilder<T> AddColumn(TableCell header, Func<T, NodeContent?> cell, ColumnAlignment alignment = ColumnAlignment.None)
    {
        ArgumentNullException.ThrowIfNull(cell);
        return AddColumn(header, item => cell(item)?.Value, alignment);
    }

    /// <summary>Reads the items and makes the table.</summary>
    public Table Build()
    {
        TableRow header = new([.. _columns.Select(column => column.Header)]);
        TableRow[] rows = [header, .. _items.Select(RowFor)];
        return new(new NodeList<TableRow>(rows)) { Alignments = [.. _columns.Select(column => column.Alignment)] };
    }

    private TableRow RowFor(T item)
    {
        TableCell[] cells = new TableCell[_columns.Count];
        for (int column = 0; column < cells.Length; column++)
        {
            cells[column] = Parts.ToCell(_columns[column].Cell(item));
        }

        return new(new NodeList<TableCell>(cells));
    }
}
