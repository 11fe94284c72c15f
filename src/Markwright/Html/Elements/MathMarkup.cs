using Markwright.Html.Markup;

namespace Markwright.Html.Elements;

/// <summary>Math, between the delimiters that KaTeX and MathJax look for.</summary>
internal static class MathMarkup
{
    public static (string Open, string Close) DelimitersOf(bool isDisplay) => isDisplay ? (@"\[", @"\]") : (@"\(", @"\)");

    public static void WriteBlock(TagWriter tags, ReadOnlySpan<char> tex)
    {
        tags.Line();
        StartTag(tags, "div", isDisplay: true);
        WriteDelimited(tags, tex, isDisplay: true);
        tags.WriteLine("</div>");
    }

    public static void WriteInline(TagWriter tags, ReadOnlySpan<char> tex, bool isDisplay)
    {
        StartInline(tags, isDisplay);
        WriteDelimited(tags, tex, isDisplay);
        EndInline(tags);
    }

    public static void StartInline(TagWriter tags, bool isDisplay) => StartTag(tags, "span", isDisplay);

    public static void EndInline(TagWriter tags) => tags.Write("</span>");

    private static void StartTag(TagWriter tags, string tag, bool isDisplay)
    {
        tags.Open(tag);
        tags.Attribute("class", isDisplay ? "math math-display" : "math math-inline");
        tags.Close();
    }

    private static void WriteDelimited(TagWriter tags, ReadOnlySpan<char> tex, bool isDisplay)
    {
        (string open, string close) = DelimitersOf(isDisplay);
        tags.Write(open);
        tags.WriteText(tex);
        tags.Write(close);
    }
}
