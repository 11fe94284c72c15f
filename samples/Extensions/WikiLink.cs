using Markwright;
using Markwright.Parsing;
using Markwright.Syntax;

namespace Extensions;

/// <summary><c>[[Page]]</c>, which <see cref="Syntax"/> reads back.</summary>
public sealed record WikiLink(string Page) : CustomInline
{
    public static InlineSyntax Syntax { get; } = new('[', Read);

    public override void WriteMarkdown(MarkdownOutput output)
    {
        if (Page is "" || Page.AsSpan().ContainsAny("[]\r\n"))
        {
            throw new MarkdownWriteException("bad-page-name", $"\"{Page}\" cannot be the name of a page.");
        }

        output.WriteRaw($"[[{Page}]]");
    }

    public override bool TryWriteHtml(HtmlOutput output)
    {
        output.WriteInlines([new Link("/wiki/" + Uri.EscapeDataString(Page), Page)]);
        return true;
    }

    private static InlineMatch? Read(ReadOnlySpan<char> text)
    {
        if (text is not ['[', '[', .. var rest])
        {
            return null;
        }

        int end = rest.IndexOfAny("[]\n");
        bool isClosed = end > 0 && rest[end..].StartsWith("]]");
        return isClosed ? new(new WikiLink(rest[..end].ToString()), "[[]]".Length + end) : null;
    }
}
