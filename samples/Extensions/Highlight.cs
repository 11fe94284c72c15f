using Markwright.Parsing;
using Markwright.Syntax;

namespace Extensions;

/// <summary><c>==marked text==</c>: an inline with children, which <see cref="Syntax"/> reads back.</summary>
public sealed record Highlight : CustomInline
{
    /// <summary>Bounds the search for the closer, which keeps reading linear.</summary>
    private const int Longest = 1000;

    public Highlight(params NodeList<Inline> inlines) => Inlines = inlines;

    public static InlineSyntax Syntax { get; } = new('=', Read);

    public override void WriteMarkdown(MarkdownOutput output) => output.WriteRaw("==").WriteInlines(Inlines).WriteRaw("==");

    public override bool TryWriteHtml(HtmlOutput output)
    {
        output.StartTag("mark").WriteInlines(Inlines).EndTag("mark");
        return true;
    }

    private static InlineMatch? Read(ReadOnlySpan<char> text)
    {
        for (int at = 2; text is ['=', '=', not ('=' or ' '), ..] && at < Math.Min(text.Length, Longest); at += text[at] == '\\' ? 2 : 1)
        {
            if (text[at..] is ['=', '=', ..])
            {
                return new(new Highlight(), at + 2, Content: 2..at);
            }
        }

        return null;
    }
}
