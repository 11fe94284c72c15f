using Markwright.Import.Content;
using Markwright.Import.Elements;
using Markwright.Import.Pages;
using Markwright.Syntax;

namespace Markwright.Import.Producers;

/// <summary>The documentation that Doxygen writes.</summary>
internal sealed class Doxygen : Producer
{
    protected override (string Names, Role Role)[] Classes =>
    [
        ("permalink", Role.Permalink),
        ("formulaInl", Role.Formula),
        ("formulaDsp", Role.Formula | Role.DisplayFormula),
        ("memname memberdecls mlabel", Role.Own),
        ("mlabels", Role.Layout),
    ];

    protected override string Tells => "fragment ttc contents title section";

    protected override Role RolesOf(Element element) => element.Name switch
    {
        // Slides have fragments too, but no lines in them.
        "div" when element.HasClass("fragment") && element.Elements().Any(IsLine) => Role.Code,

        // A tooltip, which the stylesheet hides.
        "div" when element.HasClass("ttc") => Role.Hidden,
        "div" when element.HasClass("contents") && element.Neighbour(-1)?.HasClass("header") == true => Role.Article,
        "div" when IsTitle(element) => Role.Own,
        "dl" when KindOf(element) is not null => Role.Own,
        _ => Role.None,
    };

    protected override bool TryRead(Element element, Flow flow, TextFormat format, Conversion conversion)
    {
        switch (element.Name)
        {
            case "dl" when KindOf(element) is { } kind:
                ReadNote(kind, element, flow, format, conversion);
                return true;
            case "div" when IsTitle(element):
                conversion.Headings.ReadTitle(element, flow);
                return true;
            case "table" when element.HasClass("memname", "memberdecls"):
                ReadDeclarations(element, flow, format, conversion);
                return true;
            case "span" when element.HasClass("mlabel"):
                conversion.ReadChildren(element, flow, format);
                flow.Paragraph.AddText(" ", format);
                return true;
            default:
                return false;
        }
    }

    private static bool IsTitle(Element element) =>
        element.HasClass("title") && element.Parent!.HasClass("headertitle");

    private static bool IsLine(Element element) => element.Name == "div" && element["class"]?.Split(' ')[0] is "line";

    private static string? KindOf(Element list) =>
        list.Classes is ["section", string name] ? BoxReader.KindOf(name) : null;

    private static void ReadNote(string kind, Element list, Flow flow, TextFormat format, Conversion conversion)
    {
        flow.EndParagraph();
        NodeList<Block> caption = conversion.Boxes.CaptionOf(list.Child("dt"), kind, format);
        IEnumerable<Element> descriptions = list.Elements().Where(child => child.Name != "dt");
        NodeList<Block> blocks = [.. caption, .. descriptions.SelectMany(one => conversion.BlocksIn(one, format))];
        flow.Add(new Admonition(kind, blocks));
    }

    /// <summary>These tables only line up the words of declarations: one in all its rows, or one in each.</summary>
    private static void ReadDeclarations(Element table, Flow flow, TextFormat format, Conversion conversion)
    {
        flow.EndParagraph();
        foreach (Element row in table.Rows().Where(row => row.IsShown))
        {
            conversion.LocalLinks.Reach(row);
            foreach (Element cell in row.Elements())
            {
                conversion.LocalLinks.Reach(cell);
                conversion.ReadChildren(cell, flow, format);
                flow.Paragraph.AddText(" ", format);
            }

            if (table.HasClass("memberdecls"))
            {
                flow.EndParagraph();
            }
        }

        flow.EndParagraph();
    }
}
