using Markwright.Extensions;
using Markwright.Syntax;
using Theirs = Markdig.Extensions.Tables;

namespace Markwright.Markdig;

/// <summary>Converts a table to a <see cref="GridTable"/>.</summary>
internal static class GridConverter
{
    private const int WidestTable = 1000;
    private const double Tolerance = 0.001;

    /// <summary>A space on each side of a cell's text.</summary>
    private const int Padding = 2;

    /// <summary>Whether it was parsed as a grid, or was built with cells that only a grid can hold.</summary>
    public static bool IsGrid(Theirs.Table table) =>
        table.Parser is Theirs.GridTableParser || TableConverter.HasSpans(table);

    /// <summary>Null if a row has attributes, or is no row of cells.</summary>
    public static GridTable? Convert(Theirs.Table table, Conversion conversion)
    {
        if (!table.All(TableConverter.IsPlainRow))
        {
            return null;
        }

        Theirs.TableRow[] rows = [.. table.Cast<Theirs.TableRow>()];
        Dictionary<Theirs.TableCell, GridCell> cells =
            TableConverter.CellsOf(table).ToDictionary(cell => cell, cell => Cell(cell, conversion));
        int[] shares = SharesOf(table);
        int scale = cells.Select(pair => ScaleFor(pair.Key, pair.Value, shares, conversion.Options)).Append(1).Max();
        return new(rows.Select(row => new GridRow(row.Cast<Theirs.TableCell>().Select(cell => cells[cell]))))
        {
            HeaderRows = Array.FindLastIndex(rows, row => row.IsHeader) + 1,
            Alignments = [.. table.ColumnDefinitions.Select(TableConverter.AlignmentOf)],
            Widths = [.. shares.Select(share => share * Math.Min(scale, WidestTable))],
        };
    }

    private static GridCell Cell(Theirs.TableCell cell, Conversion conversion) =>
        new(conversion.Blocks.ConvertAll([cell]))
        {
            ColumnSpan = Math.Max(1, cell.ColumnSpan),
            RowSpan = Math.Max(1, cell.RowSpan),
        };

    private static bool IsWhole(double width) =>
        width is > 0.5 and <= WidestTable && Math.Abs(width - Math.Round(width)) < Tolerance;

    /// <summary>
    /// Markdig keeps only percentages. These are the least whole numbers in their proportion, or none.
    /// </summary>
    private static int[] SharesOf(Theirs.Table table)
    {
        for (int total = 1; total <= WidestTable; total++)
        {
            double[] widths = [.. table.ColumnDefinitions.Select(column => column.Width * total / 100.0)];
            if (Array.TrueForAll(widths, IsWhole))
            {
                return Array.ConvertAll(widths, width => (int)Math.Round(width));
            }
        }

        return [];
    }

    /// <summary>
    /// By how much all columns must grow for a cell's Markdown to fit, so that their proportion stays.
    /// </summary>
    private static int ScaleFor(Theirs.TableCell theirs, GridCell cell, int[] shares, MarkdownOptions options)
    {
        int room = shares.Skip(theirs.ColumnIndex).Take(cell.ColumnSpan).Sum();
        if (room == 0)
        {
            return 1;
        }

        // The definitions that the cell refers to are elsewhere.
        MarkdownOptions lenient = options with { Writer = options.Writer with { Lenient = true, OnWarning = null } };
        int longest = new Document(cell.Blocks).ToMarkdown(lenient).Split('\n').Max(line => line.Length);
        return (longest + Padding + room - 1) / room;
    }
}
