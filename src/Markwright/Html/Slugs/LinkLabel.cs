using Markwright.Extensions;
using Markwright.Parsing;
using Markwright.Syntax;

namespace Markwright.Html.Slugs;

/// <summary>
/// Makes the text of a link from that of a heading: without links, images, footnotes and HTML, and on one line.
/// </summary>
internal static class LinkLabel
{
    /// <summary>The nodes are new ones, which have no place in the source.</summary>
    public static NodeList<Inline> From(NodeList<Inline> inlines)
    {
        List<Inline> label = [.. Copy(inlines)];
        if (label is [Text first, ..])
        {
            label[0] = first.Value.TrimStart(' ');
        }

        if (label is [.., Text last])
        {
            label[^1] = last.Value.TrimEnd(' ');
        }

        return [.. label];
    }

    private static NodeList<Inline> Copy(NodeList<Inline> inlines) => [.. inlines.SelectMany(inline => Copy(inline))];

    private static NodeList<Inline> Copy(Inline inline) => inline switch
    {
        Text text => [new Text(text.Value.ReplaceLineEndings(" "))],
        SoftBreak or HardBreak => [new Text(" ")],
        InlineCode code => [new InlineCode(code.Code)],
        InlineMath math => [new InlineMath(math.Value)],
        Emphasis emphasis => [new Emphasis(Copy(emphasis.Inlines))],
        Strong strong => [new Strong(Copy(strong.Inlines))],
        Strikethrough struck => [new Strikethrough(Copy(struck.Inlines))],
        Link link => Copy(link.Inlines),
        ReferenceLink link => Copy(link.Inlines),
        Autolink link => [new Text(link.Address)],
        HtmlElement element => Copy(element.Inlines),
        Image or ReferenceImage or WikiEmbed or FootnoteReference or HtmlInline => [],

        // An id among the attributes would then be on the page twice.
        Attributed attributed => Copy(attributed.Inlines),
        RuleInline { Rule: InlineSyntax { IsLink: true } } link => TextOf(link),
        CustomInline custom => [custom with { Inlines = Copy(custom.Inlines) }],
        _ => [new Text(inline.ToPlainText())],
    };

    private static NodeList<Inline> TextOf(RuleInline link) =>
        link.Rule.TextOf(link) is { } text ? [new Text(text)] : Copy(link.Inlines);
}
