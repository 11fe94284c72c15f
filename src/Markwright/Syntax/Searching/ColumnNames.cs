namespace Markwright.Syntax;

/// <summary>Finds a table's columns by the plain text of their headers.</summary>
internal sealed class ColumnNames
{
    private readonly string[] _names;
    private readonly Dictionary<string, int> _exact = new(StringComparer.Ordinal);
    private readonly Dictionary<string, int> _anyCase = new(StringComparer.OrdinalIgnoreCase);

    public ColumnNames(TableRow header)
    {
        _names = [.. header.Cells.Select(cell => cell.ToPlainText().Trim())];
        for (int index = 0; index < _names.Length; index++)
        {
            _exact.TryAdd(_names[index], index);
            _anyCase.TryAdd(_names[index], index);
        }
    }

    public int IndexOf(string column)
    {
        ArgumentNullException.ThrowIfNull(column);
        if (_exact.TryGetValue(column, out int index) || _anyCase.TryGetValue(column, out index))
        {
            return index;
        }

        string known = string.Join(", ", _names.Select(name => $"\"{name}\""));
        throw new ArgumentException($"The table has no column \"{column}\". Its columns are {known}.", nameof(column));
    }
}
