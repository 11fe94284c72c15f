using Markwright.Syntax;

namespace Markwright.Writing.Blocks;

/// <summary>A table as HTML tags, with Markdown in its cells.</summary>
internal sealed class HtmlTableWriter : TableWriter
{
    private readonly Table _table;
    private int _rows;

    public HtmlTableWriter(BlockWriter writer, Flow flow, Table table, int columns)
        : base(writer, columns)
    {
        _table = table;
        writer.Separator.Begin(flow, table, Opening.Interrupting);
        writer.Lines.WriteLine("<table>");
        foreach (TableRow row in table.Rows.Span)
        {
            WriteRow(row);
        }

        flow.Ending = new(Open.Html);
    }

    public override void End() => Writer.Lines.WriteLines(_rows > 1 ? "</tbody>\n</table>" : "</table>");

    protected override void WriteRow(TableRow row)
    {
        Writer.Lines.WriteLines(_rows switch { 0 => "<thead>\n<tr>", 1 => "<tbody>\n<tr>", _ => "<tr>" });
        for (int column = 0; column < Math.Max(Columns, row.Cells.Count); column++)
        {
            TableCell cell = column < row.Cells.Count ? row.Cells[column] : new();
            string alignment = _table.AlignmentOf(column) switch
            {
                ColumnAlignment.Left => " align=\"left\"",
                ColumnAlignment.Center => " align=\"center\"",
                ColumnAlignment.Right => " align=\"right\"",
                _ => "",
            };
            HtmlBlockWriter.WriteElement(Writer, cell, _rows == 0 ? "th" : "td", alignment, cell.Blocks.Count > 0 ? cell.Blocks : [new Paragraph(cell.Inlines)]);
        }

        Writer.Lines.WriteLines(_rows++ == 0 ? "</tr>\n</thead>" : "</tr>");
    }
}
