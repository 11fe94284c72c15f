using System.Globalization;
using Markwright.Syntax;

namespace Markwright.Writing.Blocks;

/// <summary>Writes one table, to which a stream may add rows after those that it started with.</summary>
internal abstract class TableWriter(BlockWriter writer, int columns)
{
    protected BlockWriter Writer { get; } = writer;

    protected int Columns { get; } = columns;

    public static void Write(BlockWriter writer, Flow flow, Table table)
    {
        WriteContext context = writer.Context;
        if (context.Style.Restyle && context.Style.KeepsStyleOf(table, KeptStyles.TablePadding) && context.Trusts(table))
        {
            AuthoredTableWriter.Write(writer, flow, table);
            return;
        }

        bool mayBeAdopted = context.Options.RuleTable is not null && !FitsInPipes(table, context);
        bool isWritten = mayBeAdopted && DividedBlockWriter.TryAdopt(writer, flow, table);
        if (!isWritten)
        {
            Start(writer, flow, table)?.End();
        }
    }

    /// <summary>Writes the rows that the table has. Returns null if it has no column, which is reported.</summary>
    public static TableWriter? Start(BlockWriter writer, Flow flow, Table table)
    {
        WriteContext context = writer.Context;
        int columns = 0;
        bool holdsBlocks = false;
        foreach (TableRow row in table.Rows.Span)
        {
            CheckLength(row, table.Rows[0].Cells.Count, context);
            columns = Math.Max(columns, row.Cells.Count);
            holdsBlocks |= HoldsBlocks(row);
        }

        if (columns == 0)
        {
            context.Report(ErrorCodes.RaggedTable, "A table needs a header with at least one cell.", table);
            return null;
        }

        if (context.Flavor.Tables && !holdsBlocks)
        {
            return new PipeTableWriter(writer, flow, table, columns);
        }

        context.FallBackToHtml(table, holdsBlocks ? "A table with blocks in its cells" : "A table");
        return new HtmlTableWriter(writer, flow, table, columns);
    }

    public static bool FitsInPipes(Table table, WriteContext context) => context.Flavor.Tables && !table.Rows.Any(HoldsBlocks);

    /// <summary>Reports a row whose length is not the header's. The repair is to fill short rows.</summary>
    public static void CheckLength(TableRow row, int columns, WriteContext context)
    {
        if (row.Cells.Count != columns)
        {
            string reason = string.Create(
                CultureInfo.InvariantCulture,
                $"Every row must have as many cells as the header, {columns}, but this one has {row.Cells.Count}.");
            context.Report(ErrorCodes.RaggedTable, reason, row);
        }
    }

    public void Add(TableRow row)
    {
        CheckLength(row, Columns, Writer.Context);
        WriteRow(row);
    }

    public abstract void End();

    protected abstract void WriteRow(TableRow row);

    private static bool HoldsBlocks(TableRow row)
    {
        foreach (TableCell cell in row.Cells.Span)
        {
            if (cell.Blocks is not ([] or [Paragraph]))
            {
                return true;
            }
        }

        return false;
    }
}
