using Markwright.Syntax;

namespace Markwright.Editing.Tables;

/// <summary>
/// Says which column of a parsed table each column of an edited one is. Columns are no nodes, so their cells tell.
/// </summary>
internal static class ColumnMap
{
    /// <summary>For each column, its index in the original, or null if it is new.</summary>
    public static int?[] Of(Table table, Table original)
    {
        int?[] sources = new int?[table.Rows[0].Cells.Count];
        HashSet<int> unclaimed = [.. Enumerable.Range(0, original.Rows[0].Cells.Count)];
        foreach (TableRow row in table.Rows.TakeWhile(_ => unclaimed.Count > 0 && sources.Contains(null)))
        {
            if (SourceTree.OriginOf(row) is { } origin && SourceTree.IsChildOf(original, origin))
            {
                Claim(sources, unclaimed, column => PlaceOf(row.Cells[column], origin));
            }
        }

        // A column of all new cells is still the old one if it has its header, or its place in a table that is as wide.
        NodeList<TableCell> header = table.Rows[0].Cells;
        ILookup<TableCell, int> byHeader = unclaimed.Order().ToLookup(source => original.Rows[0].Cells[source]);
        Claim(sources, unclaimed, column => byHeader[header[column]].Cast<int?>().FirstOrDefault());
        if (sources.Length == original.Rows[0].Cells.Count)
        {
            Claim(sources, unclaimed, column => column);
        }

        return sources;
    }

    /// <summary>The index of a cell's original in a parsed row, if it is there.</summary>
    public static int? PlaceOf(TableCell cell, Node parsedRow) =>
        cell.Original is { } original && SourceTree.TryFind(parsedRow.Children, original, out int index) ? index : null;

    private static void Claim(int?[] sources, HashSet<int> unclaimed, Func<int, int?> candidateFor)
    {
        for (int column = 0; column < sources.Length; column++)
        {
            if (sources[column] is null && candidateFor(column) is int source && unclaimed.Contains(source))
            {
                sources[column] = source;
                unclaimed.Remove(source);
            }
        }
    }
}
