using Markwright.Extensions;
using Markwright.Syntax;

namespace Markwright.Import.Content;

/// <summary>Something that lies over a stretch of text, and becomes a node around it.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Target">Where it leads, if it is a link.</param>
internal readonly record struct TextMark(MarkKind Kind, LinkTarget? Target = null)
{
    public Inline Around(NodeList<Inline> content, MarkdownFlavor flavor) => Kind switch
    {
        MarkKind.Link => LinkAround(content, Target!),
        MarkKind.Strong => new Strong(content),
        MarkKind.Emphasis => new Emphasis(content),
        MarkKind.Strikethrough => new Strikethrough(content),
        MarkKind.Highlight => flavor.Mark ? new Mark(content) : new HtmlElement("mark", content),
        MarkKind.Insert => flavor.Insert ? new Insert(content) : new HtmlElement("ins", content),
        MarkKind.Superscript => flavor.Superscript ? new Superscript(content) : new HtmlElement("sup", content),
        MarkKind.Subscript => flavor.Subscript ? new Subscript(content) : new HtmlElement("sub", content),
        MarkKind.Keyboard => new HtmlElement("kbd", content),
    };

    private static Inline LinkAround(NodeList<Inline> content, LinkTarget target)
    {
        if (target.Title is null && content is [Text { Value: string address }] && IsAddress(address))
        {
            Autolink autolink = new(address);
            if (autolink.Url == target.Url)
            {
                return autolink;
            }
        }

        return new Link(target.Url, content) { Title = target.Title };
    }

    private static bool IsAddress(string text)
    {
        bool isWeb = text.StartsWith("https://", StringComparison.Ordinal)
            || text.StartsWith("http://", StringComparison.Ordinal);
        bool isMail = text.Contains('@', StringComparison.Ordinal) && !text.Contains('/', StringComparison.Ordinal);
        return (isWeb || isMail) && text.All(c => char.IsAsciiLetterOrDigit(c) || "-._~:/?#@!$&'()*+,;=%".Contains(c));
    }
}

internal enum MarkKind
{
    Link,
    Strong,
    Emphasis,
    Strikethrough,
    Highlight,
    Insert,
    Superscript,
    Subscript,
    Keyboard,
}
