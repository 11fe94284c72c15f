using Markwright.Editing.Blocks;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Editing.Tables;

/// <summary>Patches a table: its header, its delimiter row and then its body.</summary>
internal static class TablePatches
{
    /// <summary>A ragged table is left to the writer, which reports it, and so is one that needs HTML.</summary>
    public static bool CanPatch(Table table) =>
        table.Rows is [{ Cells.Count: > 0 and int columns }, ..]
        && table.Rows.All(row => row.Cells.Count == columns && (row.IsPristine || row.Cells.All(HoldsInlines)));

    public static void Patch(Splice splice, Table table, Table original, Margin margin)
    {
        string text = splice.Text;
        TableRow header = original.Rows[0];
        int headerEnd = Characters.LineEnd(text, header.SourceEnd);
        int start = headerEnd + text.AsSpan(headerEnd).IndexOfAny("|:-");
        int end = Characters.SkipSpacesBack(text, start, Characters.LineEnd(text, start));

        RowSpeller speller = new(splice.Writer, table, original, new TableStyle(original, text.AsSpan(start..end)));
        RowSequence rows = new(splice, new Siblings(text, original) { Skipped = 1, Head = end }, speller, margin);
        rows.PatchRow(table.Rows[0], header);
        splice.Replace(start, end, speller.SpellDelimiters());
        rows.Run(table.Children[1..]);
    }

    private static bool HoldsInlines(TableCell cell) => cell.Blocks is [] or [Paragraph];
}
