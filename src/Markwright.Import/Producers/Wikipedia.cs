using Markwright.Import.Pages;

namespace Markwright.Import.Producers;

/// <summary>Wikipedia, and the other sites that run on MediaWiki.</summary>
internal sealed class Wikipedia : Producer
{
    protected override (string Names, Role Role)[] Classes =>
    [
        ("mw-editsection mw-jump-link", Role.Hidden),
        ("references mw-references", Role.Footnotes),
        ("mw-ref", Role.FootnoteReference),
        ("mw-cite-backlink", Role.FootnoteLabel),
        ("mwe-math-element mwe-math-fallback-image-inline", Role.Formula),
        ("mwe-math-fallback-image-display", Role.Formula | Role.DisplayFormula),
        ("citation", Role.Upright),
        ("mw-parser-output", Role.Article),
    ];

    protected override string Tells => "reference";

    /// <summary>A citation may have a name in place of its number, as in <c>[note 12]</c>.</summary>
    protected override Role RolesOf(Element element) =>
        element.Name == "sup" && element.HasClass("reference") ? Role.FootnoteReference : Role.None;

    protected override string? LanguageNamedBy(Element element) => element.ClassAfter("mw-highlight-lang-");
}
