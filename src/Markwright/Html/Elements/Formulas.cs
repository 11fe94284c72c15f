using Markwright.Events;
using Markwright.Html.Markup;

namespace Markwright.Html.Elements;

/// <summary>Math, between the delimiters that KaTeX and MathJax look for.</summary>
internal static class Formulas
{
    public static void Write(TagWriter tags, string tag, in MarkdownEvent math)
    {
        tags.Open(tag);
        tags.Attribute("class", math.IsDisplay ? "math math-display" : "math math-inline");
        tags.Close();
        tags.Write(math.IsDisplay ? @"\[" : @"\(");
        tags.WriteText(math.Content);
        tags.Write(math.IsDisplay ? @"\]" : @"\)");
        tags.EndTag(tag);
    }
}
