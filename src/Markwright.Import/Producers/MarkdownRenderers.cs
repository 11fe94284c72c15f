using Markwright.Import.Pages;

namespace Markwright.Import.Producers;

/// <summary>The classes that renderers of Markdown, and the themes around them, have in common.</summary>
internal sealed class MarkdownRenderers : Producer
{
    protected override (string Names, Role Role)[] Classes =>
    [
        ("sr-only visually-hidden", Role.Hidden),
        ("footnotes footnote-list footnotes-list", Role.Footnotes),
        ("footnote-definition footnote-item", Role.Footnote),
        ("footnote-ref footnote-reference footnote-anchor", Role.FootnoteReference),
        ("footnote-backref footnote-back footnote-back-ref reversefootnote", Role.FootnoteLabel),
        ("footnote-definition-label footnote-number footnote-return", Role.FootnoteLabel),
        ("admonition-title", Role.Title),
    ];

    protected override string Tells => "footnote";

    /// <summary>The class <c>footnote</c> is on the link, on the note, or around the list of notes.</summary>
    protected override Role RolesOf(Element element)
    {
        if (!element.HasClass("footnote") || element.Name is "a" or "sup" or "span")
        {
            return Role.None;
        }

        return element.Name is "ol" or "dl" || element.Child("ol") is not null ? Role.Footnotes : Role.Footnote;
    }

    protected override string? LanguageNamedBy(Element element) => element switch
    {
        { Name: "pre", Classes: ["sourceCode", string language, ..] } => language,
        { Name: "pre", Classes: ["src", ['s', 'r', 'c', '-', .. string language], ..] } => language,
        { Name: "pre", Classes: ["mermaid", ..] } => "mermaid",
        _ => null,
    };
}
