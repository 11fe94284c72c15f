namespace Markwright.Syntax;

/// <summary>
/// Reads a table by the names of its columns, and changes its columns and the order of its rows. Each method throws a
/// <see cref="MarkdownException"/> if the table has no header or rows of different lengths.
/// </summary>
public static class TableEdits
{
    /// <summary>The rows below the header.</summary>
    public static IReadOnlyList<NamedRow> ReadRows(this Table table)
    {
        ColumnNames names = new(CheckedHeaderOf(table));
        return [.. table.Rows.Skip(1).Select(row => new NamedRow(row, names))];
    }

    /// <summary>The index of the first column whose header has this plain text, or else has it in another case.</summary>
    /// <exception cref="ArgumentException">The table has no such column.</exception>
    public static int ColumnOf(this Table table, string column) =>
        new ColumnNames(CheckedHeaderOf(table)).IndexOf(column);

    /// <summary>A copy with one more column.</summary>
    /// <param name="table">The table.</param>
    /// <param name="index">The index of the new column. <c>^0</c> puts it last.</param>
    /// <param name="header">Its header.</param>
    /// <param name="cell">Gives its cell for each row. Without it, the cells are empty.</param>
    /// <param name="alignment">Its alignment.</param>
    public static Table InsertColumn(
        this Table table,
        Index index,
        TableCell header,
        Func<NamedRow, TableCell>? cell = null,
        ColumnAlignment alignment = ColumnAlignment.None)
    {
        ArgumentNullException.ThrowIfNull(header);
        int count = CheckedHeaderOf(table).Cells.Count;
        int place = Require.Between(index.GetOffset(count), 0, count, nameof(index));
        TableCell[] cells = [header, .. table.ReadRows().Select(row => cell is null ? new TableCell() : cell(row))];
        List<ColumnAlignment> alignments = AlignmentsOf(table);
        alignments.Insert(place, Require.Defined(alignment, nameof(alignment)));
        return table with
        {
            Alignments = alignments,
            Rows = [.. table.Rows.Select((row, line) => row with { Cells = row.Cells.Insert(place, cells[line]) })],
        };
    }

    /// <summary>A copy without the column of this name.</summary>
    /// <exception cref="ArgumentException">The table has no such column, or no other.</exception>
    public static Table RemoveColumn(this Table table, string column) => table.RemoveColumn(table.ColumnOf(column));

    /// <summary>A copy without the column at an index.</summary>
    /// <exception cref="ArgumentException">The table has no such column, or no other.</exception>
    public static Table RemoveColumn(this Table table, Index column)
    {
        List<int> order = OrderOf(table);
        order.RemoveAt(OffsetOf(column, order.Count, nameof(column)));
        return order.Count > 0
            ? WithColumns(table, order)
            : throw new ArgumentException("A table needs a column. Remove the table instead of its only one.", nameof(column));
    }

    /// <summary>A copy in which the column of this name, with its alignment, is at <paramref name="index"/>.</summary>
    /// <exception cref="ArgumentException">The table has no such column.</exception>
    public static Table MoveColumn(this Table table, string column, Index index) =>
        table.MoveColumn(table.ColumnOf(column), index);

    /// <summary>
    /// A copy in which a column, with its alignment, is at <paramref name="index"/>. <c>^1</c> puts it last.
    /// </summary>
    /// <exception cref="ArgumentException">The table has no such column.</exception>
    public static Table MoveColumn(this Table table, Index column, Index index)
    {
        List<int> order = OrderOf(table);
        int from = OffsetOf(column, order.Count, nameof(column));
        int to = OffsetOf(index, order.Count, nameof(index));
        order.RemoveAt(from);
        order.Insert(to, from);
        return from == to ? table : WithColumns(table, order);
    }

    /// <summary>
    /// A copy whose rows below the header are sorted, or the same instance if they were. Rows with equal keys keep
    /// their order.
    /// </summary>
    /// <param name="table">The table.</param>
    /// <param name="key">Gives what a row is sorted by.</param>
    /// <param name="descending">Whether the highest key comes first.</param>
    /// <param name="comparer">Compares keys. The default is that of LINQ, which sorts strings for the current culture.</param>
    public static Table SortRows<TKey>(
        this Table table,
        Func<NamedRow, TKey> key,
        bool descending = false,
        IComparer<TKey>? comparer = null)
    {
        ArgumentNullException.ThrowIfNull(key);
        IReadOnlyList<NamedRow> body = table.ReadRows();
        IEnumerable<NamedRow> sorted = descending ? body.OrderByDescending(key, comparer) : body.OrderBy(key, comparer);
        NodeList<TableRow> rows = [table.Rows[0], .. sorted.Select(row => row.Row)];
        return rows.SequenceEqual(table.Rows, ReferenceEqualityComparer.Instance) ? table : table with { Rows = rows };
    }

    private static TableRow CheckedHeaderOf(Table table)
    {
        ArgumentNullException.ThrowIfNull(table);
        if (table.Rows is not [TableRow header, ..])
        {
            throw Ragged("A table needs a header with at least one cell.", table, table);
        }

        return table.Rows.FirstOrDefault(row => row.Cells.Count != header.Cells.Count) is { } other
            ? throw Ragged("Every row must have as many cells as the header.", table, other)
            : header;
    }

    private static MarkdownException Ragged(string reason, Table table, Node node) =>
        new(ErrorCodes.RaggedTable, reason) { Path = new NodePaths(table).Of(node) };

    private static int OffsetOf(Index column, int count, string name) =>
        Require.Between(column.GetOffset(count), 0, count - 1, name);

    private static List<int> OrderOf(Table table) => [.. Enumerable.Range(0, CheckedHeaderOf(table).Cells.Count)];

    private static List<ColumnAlignment> AlignmentsOf(Table table) => OrderOf(table).ConvertAll(table.AlignmentOf);

    private static Table WithColumns(Table table, List<int> order) => table with
    {
        Alignments = order.ConvertAll(table.AlignmentOf),
        Rows = [.. table.Rows.Select(row => row with { Cells = [.. order.Select(column => row.Cells[column])] })],
    };
}
