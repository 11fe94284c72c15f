using Markwright.Import.Pages;

namespace Markwright.Import.Producers;

/// <summary>Sphinx, and Docutils beneath it.</summary>
internal sealed class Sphinx : Producer
{
    protected override (string Names, Role Role)[] Classes =>
    [
        ("simple", Role.Tight),
        ("backrefs fn-backref", Role.FootnoteLabel),
        ("rst-content", Role.Article),
    ];

    protected override string Tells => "label";

    protected override Role RolesOf(Element element)
    {
        // A note's number is its first child, or in older versions the first cell of a table.
        bool isNumber = element.HasClass("label") && element.LiesCloselyIn(Role.Footnote);
        return isNumber ? Role.FootnoteLabel : Role.None;
    }

    protected override string? LanguageNamedBy(Element element) => element switch
    {
        { Name: "pre", Classes: ["code", string language, "literal-block"] } => language,
        { Name: "div" } => element.ClassAfter("highlight-"),
        _ => null,
    };
}
