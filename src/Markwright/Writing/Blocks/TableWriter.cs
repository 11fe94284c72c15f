using System.Globalization;
using Markwright.Syntax;

namespace Markwright.Writing.Blocks;

/// <summary>Writes one table, to which a stream may add rows after those that it started with.</summary>
internal abstract class TableWriter(BlockWriter writer, int columns)
{
    protected BlockWriter Writer { get; } = writer;

    protected int Columns { get; } = columns;

    /// <summary>Writes the rows that the table has. Returns null if it has no column, which is reported.</summary>
    public static TableWriter? Start(BlockWriter writer, Flow flow, Table table)
    {
        (int columns, bool holdsBlocks) = (0, false);
        foreach (TableRow row in table.Rows.Span)
        {
            CheckLength(row, table.Rows[0].Cells.Count, writer.Context);
            columns = Math.Max(columns, row.Cells.Count);
            foreach (TableCell cell in row.Cells.Span)
            {
                holdsBlocks |= cell.Blocks.Count > 0;
            }
        }

        if (columns == 0)
        {
            writer.Context.Report(ErrorCodes.RaggedTable, "A table needs a header with at least one cell.", table);
            return null;
        }

        if (writer.Context.Flavor.Tables && !holdsBlocks)
        {
            return new PipeTableWriter(writer, flow, table, columns);
        }

        writer.Context.FallBackToHtml(table, holdsBlocks ? "A table with blocks in its cells" : "A table");
        return new HtmlTableWriter(writer, flow, table, columns);
    }

    /// <summary>Reports a row whose length is not the header's. The repair is to fill short rows.</summary>
    public static void CheckLength(TableRow row, int columns, WriteContext context)
    {
        if (row.Cells.Count != columns)
        {
            context.Report(ErrorCodes.RaggedTable, string.Create(CultureInfo.InvariantCulture, $"Every row must have as many cells as the header, {columns}, but this one has {row.Cells.Count}."), row);
        }
    }

    public void Add(TableRow row)
    {
        CheckLength(row, Columns, Writer.Context);
        WriteRow(row);
    }

    public abstract void End();

    protected abstract void WriteRow(TableRow row);
}
