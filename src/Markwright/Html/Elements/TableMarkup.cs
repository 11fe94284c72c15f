using Markwright.Html.Markup;
using Markwright.Syntax;

namespace Markwright.Html.Elements;

/// <summary>
/// Tables. Events know no head and body, so the first and second rows open those. Rows are counted from 0.
/// </summary>
internal static class TableMarkup
{
    public static void Start(TagWriter tags) => tags.TagLine("<table>");

    public static void StartRow(TagWriter tags, int row)
    {
        StartSection(tags, row);
        StartRow(tags);
    }

    public static void StartRow(TagWriter tags) => tags.TagLine("<tr>");

    public static void StartSection(TagWriter tags, int row)
    {
        if (row <= 1)
        {
            tags.TagLine(row == 0 ? "<thead>" : "<tbody>");
        }
    }

    public static void StartCell(TagWriter tags, int row, ColumnAlignment alignment)
    {
        tags.Open(row == 0 ? "th" : "td");
        if (ColumnAlignments.NameOf(alignment) is { } name)
        {
            tags.Attribute("align", name);
        }

        tags.Close();
    }

    public static void EndCell(TagWriter tags, int row) => tags.WriteLine(row == 0 ? "</th>" : "</td>");

    public static void EndRow(TagWriter tags, int row)
    {
        tags.WriteLine("</tr>");
        if (row == 0)
        {
            tags.WriteLine("</thead>");
        }
    }

    public static void End(TagWriter tags, int rowCount)
    {
        if (rowCount > 1)
        {
            tags.WriteLine("</tbody>");
        }

        tags.WriteLine("</table>");
    }
}
