using Markwright.Grammar;
using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright.Editing.Blocks;

/// <summary>Patches a table that keeps its number of columns.</summary>
internal static class TablePatches
{
    public static bool CanPatch(Table table, Table original) =>
        table.Rows.Count > 0 && table.Rows.All(row => row.Cells.Count == original.Rows[0].Cells.Count && (row.IsPristine || row.Cells.All(cell => cell.Blocks.Count == 0)));

    public static void Patch(Splice splice, Table table, Table original, Margin margin)
    {
        (string text, TableRow header) = (splice.Text, original.Rows[0]);
        int lineStart = Characters.LineEnd(text, header.SourceEnd);
        int start = lineStart + text.AsSpan(lineStart).IndexOfAny("|:-");
        ReadOnlySpan<char> line = text.AsSpan(0, Characters.SkipSpacesBack(text, start, Characters.LineEnd(text, start)));
        (int Start, int End)[] cells = new (int, int)[header.Cells.Count];
        int[] widths = new int[cells.Length];
        bool isPadded = DisplayWidth.Of(header.Raw) == line.Length - start && header.Raw.Contains(" |", StringComparison.Ordinal);
        for (int column = 0, at = start + TableSyntax.FirstCellStart(line[start..]); column < cells.Length; column++)
        {
            int pipe = TableSyntax.CellEnd(line, at);
            cells[column] = (at, Characters.SkipSpacesBack(line, at, pipe));
            widths[column] = isPadded ? pipe - Characters.SkipSpacesBack(line, start, at) : 0;
            at = TableSyntax.NextCellStart(line, pipe);
        }

        RowSequence rows = new(splice, table, widths, margin, line.Length);
        rows.PatchHeader(header);
        for (int column = 0; column < cells.Length; column++)
        {
            if (table.AlignmentOf(column) != original.AlignmentOf(column))
            {
                splice.Replace(cells[column].Start, cells[column].End, Delimiter(table.AlignmentOf(column), cells[column].End - cells[column].Start));
            }
        }

        rows.PatchBody(original);
    }

    private static string Delimiter(ColumnAlignment alignment, int width)
    {
        string left = alignment is ColumnAlignment.Left or ColumnAlignment.Center ? ":" : "";
        string right = alignment is ColumnAlignment.Right or ColumnAlignment.Center ? ":" : "";
        return left + new string('-', Math.Max(1, width - left.Length - right.Length)) + right;
    }
}
