using Markwright.Import.Pages;

namespace Markwright.Import.Producers;

/// <summary>The HTML that the XSL stylesheets of DocBook write.</summary>
internal sealed class DocBook : Producer
{
    protected override (string Names, Role Role)[] Classes => [("compact", Role.Tight)];

    protected override string Tells => "table para simpara";

    protected override Role RolesOf(Element element) => element.Name switch
    {
        "table" when element["summary"] is "Navigation header" or "Navigation footer" => Role.Layout,
        "a" when element.HasClass("para", "simpara") => Role.FootnoteLabel,
        _ => Role.None,
    };
}
