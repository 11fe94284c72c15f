namespace Markwright.Syntax;

/// <summary>Builds a <see cref="Table"/> row by row.</summary>
/// <param name="headers">The header of each column.</param>
public sealed class TableBuilder(params NodeList<TableCell> headers)
{
    private readonly List<TableRow> _rows = [new(headers)];
    private readonly ColumnAlignment[] _alignments = new ColumnAlignment[headers.Count];

    /// <summary>Starts a table with one row for each item. Add its columns next.</summary>
    public static TableBuilder<T> From<T>(IEnumerable<T> items) => new(Require.NotNull(items, nameof(items)));

    /// <summary>Adds a row. It must have a cell for each header by the time the table is written.</summary>
    public TableBuilder AddRow(params NodeList<TableCell> cells)
    {
        _rows.Add(new(cells));
        return this;
    }

    /// <summary>Aligns every column.</summary>
    public TableBuilder Align(ColumnAlignment alignment)
    {
        Array.Fill(_alignments, Require.Defined(alignment, nameof(alignment)));
        return this;
    }

    /// <summary>Aligns one column, counted from 0.</summary>
    public TableBuilder Align(int column, ColumnAlignment alignment)
    {
        _alignments[Require.Between(column, 0, _alignments.Length - 1, nameof(column))] = Require.Defined(alignment, nameof(alignment));
        return this;
    }

    /// <summary>The table so far.</summary>
    public Table Build() => new([.. _rows]) { Alignments = _alignments };
}

/// <summary>Builds a <see cref="Table"/> from data, column by column. <see cref="TableBuilder.From"/> starts one.</summary>
public sealed class TableBuilder<T>
{
    private readonly IEnumerable<T> _items;
    private readonly List<(TableCell Header, Func<T, TableCell> Cell, ColumnAlignment Alignment)> _columns = [];

    internal TableBuilder(IEnumerable<T> items) => _items = items;

    /// <summary>Adds a column.</summary>
    /// <param name="header">Its header.</param>
    /// <param name="cell">
    /// Picks an item's cell: a <see cref="TableCell"/>, an <see cref="Inline"/>, a <see cref="Block"/>, null for an empty cell,
    /// or any other value, which becomes text in the invariant culture.
    /// </param>
    /// <param name="alignment">Its alignment.</param>
    public TableBuilder<T> AddColumn(TableCell header, Func<T, object?> cell, ColumnAlignment alignment = ColumnAlignment.None)
    {
        ArgumentNullException.ThrowIfNull(header);
        ArgumentNullException.ThrowIfNull(cell);
        _columns.Add((header, item => ToCell(cell(item)), Require.Defined(alignment, nameof(alignment))));
        return this;
    }

    /// <summary>Reads the items and makes the table.</summary>
    public Table Build() => new(
    [
        new TableRow([.. _columns.Select(column => column.Header)]),
        .. _items.Select(item => new TableRow([.. _columns.Select(column => column.Cell(item))])),
    ])
    { Alignments = [.. _columns.Select(column => column.Alignment)] };

    private static TableCell ToCell(object? value) => value switch
    {
        null => new(),
        TableCell cell => cell,
        Inline inline => new(inline),
        Block block => new(block),
        _ => Convert.ToString(value, System.Globalization.CultureInfo.InvariantCulture) ?? "",
    };
}
