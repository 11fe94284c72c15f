using System.Text;
using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;

namespace Markwright.Markdig.Tests;

/// <summary>
/// The elements, attributes and text that a browser builds from HTML, with the two libraries' own markup for math, tasks,
/// alignment, alerts and footnotes evened out.
/// </summary>
internal static class VisiblePage
{
    private const string Blocks = "p|h\\d|[uod]l|li|d[dt]|div|blockquote|pre|hr|br|table|thead|tbody|tr|th|td|notes";

    public static string Of(string html)
    {
        IElement body = Parse(html);
        foreach (IElement extra in body.QuerySelectorAll(
            ".footnote-backref, .footnote-back-ref, .footnotes > hr, .markdown-alert-title, colgroup"))
        {
            extra.Remove();
        }

        StringBuilder page = new();
        Write(body, page, isCode: false);
        return Regex.Replace(page.ToString(), $" *(</?(?:{Blocks})\\b[^>]*>) *", "$1").Trim();
    }

    public static string[] HeadingIds(string html) =>
        [.. Parse(html).QuerySelectorAll("h1, h2, h3, h4, h5, h6").Select(heading => heading.Id ?? "")];

    private static IElement Parse(string html) => new HtmlParser().ParseDocument($"<body>{html}").Body!;

    private static void Write(INode parent, StringBuilder page, bool isCode)
    {
        parent.Normalize();
        foreach (INode node in parent.ChildNodes)
        {
            if (node is IText text)
            {
                page.Append(isCode ? text.Data : Regex.Replace(text.Data, "[ \t\n]+", " "));
            }
            else if (node is IElement element && element.ClassList.Contains("footnote-ref"))
            {
                page.Append("<note>").Append(element.TextContent);
            }
            else if (node is IElement other)
            {
                string name = other.ClassList.Contains("footnotes") ? "notes" : other.LocalName;
                page.Append('<').AppendJoin(' ', [name, .. AttributesOf(other)]).Append('>');
                Write(other, page, isCode || name is "pre");
                page.Append("</").Append(name).Append('>');
            }
        }
    }

    private static IEnumerable<string> AttributesOf(IElement element)
    {
        bool isOwnMarkup = element.Matches(".math, .footnotes, .footnotes li, .contains-task-list, .task-list-item");
        return element.Attributes.Where(_ => !isOwnMarkup).Select(Spell).Order(StringComparer.Ordinal);
    }

    private static string Spell(IAttr attribute) => attribute.Name switch
    {
        "align" => $"style=text-align: {attribute.Value};",
        "checked" or "disabled" => attribute.Name,
        "href" or "src" => $"{attribute.Name}={Uri.UnescapeDataString(attribute.Value)}",
        _ => $"{attribute.Name}={attribute.Value}",
    };
}
