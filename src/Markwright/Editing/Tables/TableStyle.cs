using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Editing.Tables;

/// <summary>How the author laid out a table, so that new cells and rows look like the others.</summary>
internal sealed class TableStyle
{
    /// <summary>How many rows are looked at to tell whether a table is padded.</summary>
    private const int SampledRows = 20;

    public TableStyle(Table parsed, ReadOnlySpan<char> delimiterLine)
    {
        Header = Split(parsed.Rows[0]);
        Delimiters = RowText.Split(delimiterLine, FlavorOf(parsed));
        Space = SpaceIn(Header);
        DelimiterSpace = SpaceIn(Delimiters);

        // In "| a | b |" over "|---|---|" the pipes line up by chance, so the body has a say too.
        TableRow[] sample = [.. parsed.Rows.Skip(1).Take(SampledRows)];
        IsPadded = Space is not "" && LinesUp(Header) && 2 * sample.Count(row => LinesUp(Split(row))) >= sample.Length;
    }

    public RowText Header { get; }

    public RowText Delimiters { get; }

    /// <summary>
    /// What stands between a pipe and a cell: a space, or nothing in a compact table such as <c>|a|b|</c>.
    /// </summary>
    public string Space { get; }

    /// <summary>The same in the delimiter row, which may differ: <c>|---|---|</c>.</summary>
    public string DelimiterSpace { get; }

    /// <summary>Whether the pipes of the rows line up.</summary>
    public bool IsPadded { get; }

    public static RowText Split(Node parsedRow) => RowText.Split(parsedRow.Raw.TrimEnd(" \t"), FlavorOf(parsedRow));

    /// <summary>The display width that a parsed column has for content, between its pipes and their spaces.</summary>
    public int WidthOf(int column) =>
        WidthOf(Delimiters.Cells[column]) - (Delimiters.CountPipesAround(column) * Space.Length);

    private static MarkdownFlavor FlavorOf(Node parsed) => parsed.Source?.Options?.Flavor ?? MarkdownFlavor.GitHub;

    private static int WidthOf(CellText cell) => cell.Before.Length + DisplayWidth.Of(cell.Content) + cell.After.Length;

    private static string SpaceIn(RowText row)
    {
        bool hasPipe = row.HasLeadingPipe || row.HasPipeAfter(0);
        List<CellText> filled = row.Cells.FindAll(cell => cell.Content is not "");
        bool isCompact = hasPipe && filled.Count > 0 && filled.TrueForAll(cell => cell is { Before: "", After: "" });
        return isCompact ? "" : " ";
    }

    /// <summary>Whether each pipe after a cell is above or below that of the delimiter row.</summary>
    private bool LinesUp(RowText row) =>
        row.HasLeadingPipe == Delimiters.HasLeadingPipe
        && Enumerable.Range(0, Math.Min(row.Cells.Count, Delimiters.Cells.Count))
            .Where(cell => row.HasPipeAfter(cell) && Delimiters.HasPipeAfter(cell))
            .All(cell => WidthOf(row.Cells[cell]) == WidthOf(Delimiters.Cells[cell]));
}
