using Markwright.Buffers;
using Markwright.Grammar;
using Markwright.Syntax;
using Markwright.Writing.Inlines;

namespace Markwright.Writing.Blocks;

/// <summary>An unedited table with its author's pipes, spaces and dashes. Only the content of its cells is restyled.</summary>
internal static class AuthoredTableWriter
{
    public static void Write(BlockWriter writer, Flow flow, Table table)
    {
        writer.Separator.Begin(flow, table, TableSyntax.IsDelimiterRow(table.Rows[0].Raw) ? Opening.Text : Opening.Table);
        WriteRow(writer, table.Rows[0]);
        writer.Lines.WriteLine(DelimiterRowOf(table));
        foreach (TableRow row in table.Rows.Span[1..])
        {
            WriteRow(writer, row);
        }

        flow.Ending = new(Open.Table);
    }

    /// <summary>The second line of a parsed table, without the prefixes of its containers.</summary>
    public static ReadOnlySpan<char> DelimiterRowOf(Table table)
    {
        string text = table.Source!.Text;
        int start = Characters.SkipLineEnding(text, Characters.LineEnd(text, table.SourceStart));
        return text.AsSpan(start..Characters.LineEnd(text, start)).TrimStart("> \t").TrimEnd(" \t");
    }

    private static void WriteRow(BlockWriter writer, TableRow row)
    {
        string text = row.Source!.Text;
        CharBuffer output = writer.Lines.Output;
        int copied = row.SourceStart;
        writer.Lines.StartLine();
        foreach (TableCell cell in row.Cells.Span)
        {
            if (cell.Inlines.Count > 0)
            {
                output.Append(text.AsSpan(copied..cell.Inlines[0].SourceStart));
                writer.Inlines.Prepare(cell, cell.Inlines.Span, Place.Cell);
                writer.Inlines.Print(output);
                copied = cell.Inlines[^1].SourceEnd;
            }
        }

        output.Append(text.AsSpan(copied..row.SourceEnd));
        writer.Lines.EndLine();
    }
}
