using System.Globalization;
using Markwright.Syntax;

namespace Markwright.Extensions;

/// <summary>The HTML of a grid table.</summary>
internal static class GridMarkup
{
    public static void Write(GridTable table, HtmlOutput output)
    {
        output.StartTag("table").WriteRaw("\n");
        decimal total = table.Widths.Sum(width => (decimal)width);
        foreach (int width in table.Widths)
        {
            string share = (100 * width / total).ToString("0.##", CultureInfo.InvariantCulture);
            output.StartTag("col").Attribute("style", $"width:{share}%").SelfCloseTag().WriteRaw("\n");
        }

        List<List<GridPlace>> rows = Grid.Of(table).Rows;
        WriteSection(table, [.. rows.Take(table.HeaderRows)], "thead", "th", output);
        WriteSection(table, [.. rows.Skip(table.HeaderRows)], "tbody", "td", output);
        output.EndTag("table");
    }

    private static void WriteSection(
        GridTable table, List<List<GridPlace>> rows, string tag, string cellTag, HtmlOutput output)
    {
        if (rows is [])
        {
            return;
        }

        output.StartTag(tag).WriteRaw("\n");
        foreach (List<GridPlace> row in rows)
        {
            output.StartTag("tr").WriteRaw("\n");
            row.ForEach(place => WriteCell(place.Cell, cellTag, table.AlignmentOf(place.Column), output));
            output.EndTag("tr").WriteRaw("\n");
        }

        output.EndTag(tag).WriteRaw("\n");
    }

    private static void WriteCell(GridCell cell, string tag, ColumnAlignment alignment, HtmlOutput output)
    {
        output.StartTag(tag);
        WriteSpan("colspan", cell.ColumnSpan, output);
        WriteSpan("rowspan", cell.RowSpan, output);
        if (ColumnAlignments.NameOf(alignment) is { } name)
        {
            output.Attribute("style", $"text-align: {name};");
        }

        if (cell.Blocks is [Paragraph only])
        {
            output.WriteInlines(only.Inlines);
        }
        else
        {
            output.WriteBlocks(cell.Blocks);
        }

        output.EndTag(tag).WriteRaw("\n");
    }

    private static void WriteSpan(string name, int span, HtmlOutput output)
    {
        if (span > 1)
        {
            output.Attribute(name, span.ToString(CultureInfo.InvariantCulture));
        }
    }
}
