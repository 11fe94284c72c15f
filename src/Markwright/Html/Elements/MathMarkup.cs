using Markwright.Html.Markup;

namespace Markwright.Html.Elements;

/// <summary>Math, between the delimiters that KaTeX and MathJax look for.</summary>
internal static class MathMarkup
{
    public static (string Open, string Close) DelimitersOf(bool isDisplay) => isDisplay ? (@"\[", @"\]") : (@"\(", @"\)");

    public static void WriteBlock(TagWriter tags, ReadOnlySpan<char> tex)
    {
        StartBlock(tags);
        tags.WriteText(tex);
        EndBlock(tags);
    }

    public static void StartBlock(TagWriter tags)
    {
        tags.Line();
        StartTag(tags, "div", isDisplay: true);
        tags.Write(DelimitersOf(isDisplay: true).Open);
    }

    public static void EndBlock(TagWriter tags)
    {
        tags.Write(DelimitersOf(isDisplay: true).Close);
        tags.WriteLine("</div>");
    }

    public static void WriteInline(TagWriter tags, ReadOnlySpan<char> tex, bool isDisplay)
    {
        (string open, string close) = DelimitersOf(isDisplay);
        StartInline(tags, isDisplay);
        tags.Write(open);
        tags.WriteText(tex);
        tags.Write(close);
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
}
