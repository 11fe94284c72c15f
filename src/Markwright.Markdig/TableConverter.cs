using Markwright.Syntax;
using Theirs = Markdig.Extensions.Tables;

namespace Markwright.Markdig;

/// <summary>Converts pipe tables and grid tables.</summary>
internal static class TableConverter
{
    private static readonly TableCell EmptyCell = new();

    /// <summary>Null if a cell spans rows or columns. Short rows are filled, and a table without a header gets an empty one.</summary>
    public static Table? Convert(Theirs.Table table, BlockConverter blocks)
    {
        if (!table.All(block => block is Theirs.TableRow row && row.All(cell => cell is Theirs.TableCell { ColumnSpan: <= 1, RowSpan: <= 1 })))
        {
            return null;
        }

        List<TableCell[]> rows = [.. table.Cast<Theirs.TableRow>().Select(row => row.Select(cell => Cell(blocks.ConvertAll([cell]))).ToArray())];
        if (table is not [Theirs.TableRow { IsHeader: true }, ..])
        {
            rows.Insert(0, []);
        }

        int width = rows.Max(row => row.Length);
        return new([.. rows.Select(row => new TableRow([.. row, .. Enumerable.Repeat(EmptyCell, width - row.Length)]))])
        {
            Alignments = [.. table.ColumnDefinitions.Take(width).Select(AlignmentOf)],
        };
    }

    private static TableCell Cell(NodeList<Block> content) => content is [Paragraph only] ? new(only.Inlines) : new(content);

    private static ColumnAlignment AlignmentOf(Theirs.TableColumnDefinition column) => column.Alignment switch
    {
        Theirs.TableColumnAlign.Left => ColumnAlignment.Left,
        Theirs.TableColumnAlign.Center => ColumnAlignment.Center,
        Theirs.TableColumnAlign.Right => ColumnAlignment.Right,
        _ => ColumnAlignment.None,
    };
}
