using Markwright.Html.Markup;
using Markwright.Syntax;

namespace Markwright.Html.Elements;

/// <summary>The starts of ordered lists and of items, with the box of a task.</summary>
internal static class ListMarkup
{
    public static void StartOrdered(TagWriter tags, int start, ListNumerals numerals)
    {
        tags.Line();
        tags.Open("ol");
        if (numerals != ListNumerals.Digits)
        {
            tags.Attribute("type", ListTypes.Of(numerals));
        }

        if (start != 1)
        {
            tags.Attribute("start", start);
        }

        tags.Close();
        tags.Line();
    }

    public static void StartItem(TagWriter tags, bool? isChecked)
    {
        tags.Tag("<li>");
        if (isChecked is not null)
        {
            WriteTaskBox(tags, isChecked.Value);
            tags.Write(" ");
        }
    }

    public static void WriteTaskBox(TagWriter tags, bool isChecked)
    {
        tags.Open("input");
        if (isChecked)
        {
            tags.Attribute("checked", "");
        }

        tags.Attribute("disabled", "");
        tags.Attribute("type", "checkbox");
        if (tags.Options.Dialect == HtmlDialect.Xhtml)
        {
            tags.CloseEmpty();
        }
        else
        {
            tags.Close();
        }
    }
}
