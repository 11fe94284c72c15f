using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;

namespace Markwright.Tests.Parsing;

/// <summary>HTML in a form in which that of other libraries can be compared with ours.</summary>
internal static class ComparableHtml
{
    /// <summary>Evens out quoting, the order of attributes, and line endings beside the tags of blocks.</summary>
    public static string Of(string html)
    {
        IElement body = new HtmlParser().ParseDocument($"<body>{html}").Body!;
        foreach (IElement element in body.QuerySelectorAll("*"))
        {
            foreach (IAttr attribute in element.Attributes.OrderBy(attribute => attribute.Name, StringComparer.Ordinal).ToList())
            {
                element.Attributes.RemoveNamedItem(attribute.Name);
                element.Attributes.SetNamedItem(attribute);
            }
        }

        return Regex.Replace(body.InnerHtml, @"\n*(</?(?:p|h\d|[uod]l|li|d[dtiv]+|blockquote|pre|hr|table|thead|tbody|tr|th|td)\b[^>]*>)\n*", "$1").Trim();
    }
}
