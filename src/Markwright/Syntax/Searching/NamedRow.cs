namespace Markwright.Syntax;

/// <summary>A row of a table's body, whose cells are found by the names of their columns.</summary>
public sealed class NamedRow
{
    private readonly ColumnNames _names;

    internal NamedRow(TableRow row, ColumnNames names)
    {
        Row = row;
        _names = names;
    }

    /// <summary>The row itself.</summary>
    public TableRow Row { get; }

    /// <summary>The plain text of the cell in a column.</summary>
    /// <param name="column">The name of the column, as for <see cref="TableEdits.ColumnOf"/>.</param>
    /// <exception cref="ArgumentException">The table has no such column.</exception>
    public string this[string column] => Cell(column).ToPlainText();

    /// <summary>The cell in a column.</summary>
    /// <param name="column">The name of the column, as for <see cref="TableEdits.ColumnOf"/>.</param>
    /// <exception cref="ArgumentException">The table has no such column.</exception>
    public TableCell Cell(string column) => Row.Cells[_names.IndexOf(column)];
}
