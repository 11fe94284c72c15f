using Markwright.Html.Markup;
using Markwright.Syntax;

namespace Markwright.Html.Elements;

/// <summary>Rows and cells. Events know no head and body, so the first and second rows open those.</summary>
internal static class Tables
{
    public static void StartRow(TagWriter tags, RenderState state)
    {
        if (state.TableRows <= 2)
        {
            tags.TagLine(state.TableRows == 1 ? "<thead>" : "<tbody>");
        }

        tags.TagLine("<tr>");
    }

    public static void StartCell(TagWriter tags, RenderState state)
    {
        tags.Open(state.TableSection == TableSection.Head ? "th" : "td");
        if (state.Alignment is not ColumnAlignment.None and var alignment)
        {
            tags.Attribute("align", alignment switch { ColumnAlignment.Left => "left", ColumnAlignment.Center => "center", _ => "right" });
        }

        tags.Close();
    }

    public static void EndRow(TagWriter tags, RenderState state)
    {
        tags.WriteLine("</tr>");
        if (state.TableSection == TableSection.Head)
        {
            tags.WriteLine("</thead>");
        }
    }

    public static void End(TagWriter tags, RenderState state)
    {
        if (state.TableSection == TableSection.Body)
        {
            tags.WriteLine("</tbody>");
        }

        tags.WriteLine("</table>");
    }
}
