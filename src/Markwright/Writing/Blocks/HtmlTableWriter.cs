using Markwright.Html;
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
        FallbackWriter.WriteStart(writer, FallbackMarkup.Table(table.Rows.Count));
        foreach (TableRow row in table.Rows.Span)
        {
            WriteRow(row);
        }

        flow.Ending = new(Open.Html);
    }

    public override void End() => Writer.Lines.WriteLines(FallbackMarkup.Table(_rows).End);

    protected override void WriteRow(TableRow row)
    {
        TagPair tags = FallbackMarkup.Row(_rows);
        FallbackWriter.WriteStart(Writer, tags);
        for (int column = 0; column < Math.Max(Columns, row.Cells.Count); column++)
        {
            TableCell cell = column < row.Cells.Count ? row.Cells[column] : new();
            NodeList<Block> content = cell.Blocks.Count > 0 ? cell.Blocks : [new Paragraph(cell.Inlines)];
            FallbackWriter.WriteElement(Writer, cell, FallbackMarkup.Cell(_rows, _table.AlignmentOf(column)), content);
        }

        Writer.Lines.WriteLines(tags.End);
        _rows++;
    }
}
