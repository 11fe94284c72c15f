using Markwright.Import.Content;
using Markwright.Import.Elements;
using Markwright.Import.Pages;
using Markwright.Syntax;

namespace Markwright.Import.Producers;

/// <summary>The pages, exports and editor of Confluence.</summary>
internal sealed class Confluence : Producer
{
    private const string Macro = "confluence-information-macro";

    protected override (string Names, Role Role)[] Classes => [(Macro + " expand-container", Role.Own)];

    protected override string Tells => "li panel data-panel-type data-task-state";

    protected override Role RolesOf(Element element)
    {
        bool isOwn = IsPanel(element) || element.Has("data-panel-type") || IsDone(element) is not null;
        return isOwn ? Role.Own : Role.None;
    }

    protected override string? LanguageNamedBy(Element element) =>
        element.Name == "pre" && element["data-syntaxhighlighter-params"] is { } settings
            ? Highlighters.BrushOf(settings)
            : element["data-code-lang"];

    protected override bool TryRead(Element element, Flow flow, TextFormat format, Conversion conversion)
    {
        if (IsDone(element) is bool isDone)
        {
            conversion.Lists.ReadItem(element, flow, format, isDone);
        }
        else if (KindOf(element) is { } kind)
        {
            Element? title = element.ChildOfClass("title");
            conversion.Boxes.ReadAdmonition(kind, element, title, flow, format);
        }
        else if (element.HasClass("expand-container"))
        {
            Element? summary = element.ChildOfClass("expand-control");
            conversion.Boxes.ReadDetails(element, summary, flow, format);
        }
        else if (IsPanel(element))
        {
            ReadPanel(element, flow, format, conversion);
        }
        else
        {
            return false;
        }

        return true;
    }

    private static bool IsPanel(Element element) =>
        element.HasClass("panel")
        && element.Elements().Any(child => child["class"]?.Contains("panelContent", StringComparison.Ordinal) == true);

    /// <summary>Null if it is no task.</summary>
    private static bool? IsDone(Element element)
    {
        if (element.Has("data-task-state"))
        {
            return element.Has("data-task-state", "done");
        }

        bool isTask = element.Name == "li"
            && (element.Has("data-inline-task-id") || element.Parent!.HasClass("inline-task-list"));
        return isTask ? element.HasClass("checked") : null;
    }

    /// <summary>The macro that is called a note is yellow, with a sign of warning.</summary>
    private static string? KindOf(Element box) => (box.ClassAfter(Macro + "-"), box["data-panel-type"]) switch
    {
        ("tip", _) or (_, "success" or "tip") => "tip",
        ("note" or "warning", _) or (_, "warning") => "warning",
        (_, "error") => "caution",
        (_, not null) => "note",
        _ => box.HasClass(Macro) ? "note" : null,
    };

    private static void ReadPanel(Element panel, Flow flow, TextFormat format, Conversion conversion)
    {
        flow.EndParagraph();
        Element? header = panel.ChildOfClass("panelHeader");
        NodeList<Block> caption = conversion.Boxes.CaptionOf(header, "", format);
        NodeList<Block> blocks = caption.Add(conversion.FlowOf(panel, format, except: header).ToBlocks());
        flow.AddRange(panel.HasClass("code", "preformatted") ? blocks : [new BlockQuote(blocks)]);
    }
}
