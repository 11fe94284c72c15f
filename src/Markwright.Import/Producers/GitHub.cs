using Markwright.Import.Content;
using Markwright.Import.Elements;
using Markwright.Import.Pages;
using Markwright.Syntax;

namespace Markwright.Import.Producers;

/// <summary>
/// The Markdown and the files that GitHub shows. Our own renderer writes alerts and footnotes as it does.
/// </summary>
internal sealed class GitHub : Producer
{
    protected override (string Names, Role Role)[] Classes =>
    [
        ("markdown-alert", Role.Own),
        ("blob-num", Role.Hidden | Role.LineNumbers),
        ("markdown-body", Role.Article),
    ];

    protected override string Tells => "math-renderer data-footnote-ref data-footnote-backref data-footnotes";

    protected override Role RolesOf(Element element) => element switch
    {
        { Name: "math-renderer" } => Role.Formula,
        { Name: "a" } when element.Has("data-footnote-ref") => Role.FootnoteReference,
        { Name: "a" } when element.Has("data-footnote-backref") => Role.FootnoteLabel,
        _ => element.Has("data-footnotes") ? Role.Footnotes : Role.None,
    };

    protected override string? LanguageNamedBy(Element element)
    {
        // As in "highlight-source-js" and "highlight-text-html-basic". A language that it does not highlight is in
        // "lang".
        string? scope = element.ClassAfter("highlight-source-") ?? element.ClassAfter("highlight-text-");
        return scope?.Split('-')[0]
            ?? (element is { Name: "pre", Classes: [] or ["notranslate"] } ? element["lang"] : null);
    }

    protected override bool TryRead(Element element, Flow flow, TextFormat format, Conversion conversion)
    {
        if (!element.HasClass("markdown-alert") || element.ClassAfter("markdown-alert-") is not { } kind)
        {
            return false;
        }

        Element? heading = element.ChildOfClass("markdown-alert-title");
        Paragraph caption = new(Phrasing.Of(conversion.BlocksOf(heading, format)));
        string title = caption.ToPlainText().ReplaceLineEndings(" ");
        NodeList<Block> blocks = conversion.FlowOf(element, format, except: heading).ToBlocks();
        flow.Add(new Admonition(kind, blocks)
        {
            Title = BoxReader.IsNamedAfter(kind, title) ? null : title,
            Fold = FoldOf(element),
        });
        return true;
    }

    private static AdmonitionFold FoldOf(Element element) => element.Name switch
    {
        "details" when element.Has("open") => AdmonitionFold.Open,
        "details" => AdmonitionFold.Closed,
        _ => AdmonitionFold.None,
    };
}
