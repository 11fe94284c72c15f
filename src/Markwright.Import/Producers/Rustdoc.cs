using Markwright.Import.Content;
using Markwright.Import.Elements;
using Markwright.Import.Pages;

namespace Markwright.Import.Producers;

/// <summary>The documentation of Rust crates.</summary>
internal sealed class Rustdoc : Producer
{
    protected override (string Names, Role Role)[] Classes =>
    [
        ("src-line-numbers example-line-numbers", Role.Hidden | Role.LineNumbers),
        ("test-arrow", Role.Hidden),
        ("top-doc notable-traits-tooltip", Role.Own),
    ];

    protected override string Tells => "tooltip";

    /// <summary>The sign beside an example that is not tested.</summary>
    protected override Role RolesOf(Element element) =>
        element.HasClass("tooltip") && element.Parent!.HasClass("example-wrap", "information")
            ? Role.Hidden
            : Role.None;

    protected override string? LanguageNamedBy(Element element) =>
        element.Name == "pre" && element.HasClass("rust") ? "rust" : null;

    protected override bool TryRead(Element element, Flow flow, TextFormat format, Conversion conversion)
    {
        // A sign after a signature opens a box about its type.
        if (element.HasClass("notable-traits-tooltip") && element.FirstElement()?.FirstElement() is { } box)
        {
            conversion.Boxes.ReadDetails(box, box.FirstElement(), flow, format);
            return true;
        }

        // The description of an item is open, and its summary is only shown once it is folded.
        if (element.Name != "details" || !element.HasClass("top-doc"))
        {
            return false;
        }

        flow.EndParagraph();
        flow.AddRange(conversion.FlowOf(element, format, except: element.Child("summary")).ToBlocks());
        return true;
    }
}
