using Markwright.Syntax;
using TheirBlock = Markdig.Syntax.Block;
using Theirs = Markdig.Extensions.Tables;

namespace Markwright.Markdig;

/// <summary>Converts pipe tables and grid tables.</summary>
internal static class TableConverter
{
    private static readonly TableCell EmptyCell = new();

    /// <summary>Null if it has no counterpart. Short rows are filled, and a table without a header gets an empty one.</summary>
    public static Table? Convert(Theirs.Table table, BlockConverter blocks)
    {
        bool hasLateHeader = table.Skip(1).Any(row => row is Theirs.TableRow { IsHeader: true });
        if (hasLateHeader || !table.All(IsPlainRow) || HasSpans(table))
        {
            return null;
        }

        List<TableCell[]> ragged = [.. table.Cast<Theirs.TableRow>().Select(Cells)];
        if (table is not [Theirs.TableRow { IsHeader: true }, ..])
        {
            ragged.Insert(0, []);
        }

        int width = ragged.Max(cells => cells.Length);
        NodeList<TableRow> rows = [.. ragged.Select(Fill)];
        return new(rows) { Alignments = [.. table.ColumnDefinitions.Take(width).Select(AlignmentOf)] };

        TableCell[] Cells(Theirs.TableRow row) => [.. row.Select(cell => Cell(blocks.ConvertAll([cell])))];

        TableRow Fill(TableCell[] cells) => new([.. cells, .. Enumerable.Repeat(EmptyCell, width - cells.Length)]);
    }

    /// <summary>Whether it is a row of cells, without attributes.</summary>
    public static bool IsPlainRow(TheirBlock block) =>
        block is Theirs.TableRow row && !Attributes.AreTyped(row) && row.All(cell => cell is Theirs.TableCell);

    public static bool HasSpans(Theirs.Table table) =>
        CellsOf(table).Any(cell => cell.ColumnSpan > 1 || cell.RowSpan > 1);

    public static IEnumerable<Theirs.TableCell> CellsOf(Theirs.Table table) =>
        table.OfType<Theirs.TableRow>().SelectMany(row => row.OfType<Theirs.TableCell>());

    public static ColumnAlignment AlignmentOf(Theirs.TableColumnDefinition column) => column.Alignment switch
    {
        Theirs.TableColumnAlign.Left => ColumnAlignment.Left,
        Theirs.TableColumnAlign.Center => ColumnAlignment.Center,
        Theirs.TableColumnAlign.Right => ColumnAlignment.Right,
        _ => ColumnAlignment.None,
    };

    private static TableCell Cell(NodeList<Block> content) =>
        content is [Paragraph only] ? new(only.Inlines) : new(content);
}
