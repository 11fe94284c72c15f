using AngleSharp.Dom;
using Markwright.Import.Content;
using Markwright.Import.Pages;
using Markwright.Syntax;

namespace Markwright.Import.Elements;

/// <summary>Reads quotes, admonitions and details.</summary>
internal sealed class BoxReader(Conversion conversion)
{
    /// <summary>The classes of Sphinx, MkDocs, DocBook and DocFX, by the nearest kind that GitHub has.</summary>
    private static readonly (string Kind, string[] Classes)[] Kinds =
    [
        ("note", ["note", "NOTE"]),
        ("tip", ["tip", "TIP", "hint"]),
        ("important", ["important", "IMPORTANT"]),
        ("warning", ["warning", "WARNING", "attention"]),
        ("caution", ["caution", "CAUTION", "danger", "error"]),
    ];

    public bool TryRead(IElement element, Flow flow, TextFormat format)
    {
        if (TryReadAlert(element, flow, format) || TryReadAdmonition(element, flow, format))
        {
            return true;
        }

        switch (element.LocalName)
        {
            case "blockquote":
                ReadQuote(element, flow, format);
                return true;
            case "details":
                ReadDetails(element, flow, format);
                return true;
            default:
                return false;
        }
    }

    private static bool IsNamedAfter(string kind, string title) => title.TrimEnd(':').Equals(kind, StringComparison.OrdinalIgnoreCase);

    private static AdmonitionFold FoldOf(IElement element) => element.LocalName switch
    {
        "details" when element.HasAttribute("open") => AdmonitionFold.Open,
        "details" => AdmonitionFold.Closed,
        _ => AdmonitionFold.None,
    };

    private void ReadQuote(IElement quote, Flow flow, TextFormat format)
    {
        NodeList<Block> blocks = conversion.BlocksIn(quote, format);
        if (blocks.Count > 0 || quote.IsPlain())
        {
            flow.Add(new BlockQuote(blocks));
        }
    }

    private void ReadDetails(IElement details, Flow flow, TextFormat format)
    {
        IElement? summary = details.Elements().FirstOrDefault(child => child.LocalName == "summary");
        NodeList<Inline> title = InlinesOf(summary, format);
        NodeList<Block> blocks = conversion.FlowOf(details, format, except: summary).ToBlocks();
        flow.Add(new Details("", blocks) { Title = new BlockTitle(title), IsOpen = details.HasAttribute("open") });
    }

    /// <summary>GitHub's markup and ours.</summary>
    private bool TryReadAlert(IElement element, Flow flow, TextFormat format)
    {
        if (!element.HasClass("markdown-alert") || element.ClassAfter("markdown-alert-") is not { } kind)
        {
            return false;
        }

        IElement? heading = element.Elements().FirstOrDefault(child => child.HasClass("markdown-alert-title"));
        string title = new Paragraph(InlinesOf(heading, format)).ToPlainText().ReplaceLineEndings(" ");
        NodeList<Block> blocks = conversion.FlowOf(element, format, except: heading).ToBlocks();
        flow.Add(new Admonition(kind, blocks) { Title = IsNamedAfter(kind, title) ? null : title, Fold = FoldOf(element) });
        return true;
    }

    /// <summary>Other tools' markup. GitHub has no titles, so one that says more than the kind is a first line in bold.</summary>
    private bool TryReadAdmonition(IElement element, Flow flow, TextFormat format)
    {
        if (!element.HasAttribute("class") || element.LocalName == "details")
        {
            return false;
        }

        string? kind = Array.Find(Kinds, known => element.HasClass(known.Classes)).Kind;
        bool saysSo = element.HasClass("admonition");
        if (kind is null && !saysSo)
        {
            return false;
        }

        // A class such as "note" or "error" means too many things, unless the box has a title.
        IElement? first = element.Elements().FirstOrDefault();
        bool hasTitle = first is not null && (first.HasClass("admonition-title", "title") || HeadingReader.IsHeading(first));
        if (!hasTitle && !saysSo)
        {
            return false;
        }

        kind ??= "note";
        IElement? heading = hasTitle ? first : null;
        NodeList<Inline> title = InlinesOf(heading, format.With(MarkKind.Strong));
        NodeList<Block> blocks = conversion.FlowOf(element, format, except: heading).ToBlocks();
        bool saysMore = title.Count > 0 && !IsNamedAfter(kind, new Paragraph(title).ToPlainText());
        flow.Add(new Admonition(kind, saysMore ? [new Paragraph(title), .. blocks] : blocks));
        return true;
    }

    private NodeList<Inline> InlinesOf(IElement? title, TextFormat format)
    {
        Flow content = conversion.NewFlow();
        if (title is not null)
        {
            conversion.Read(title, content, format);
        }

        return Phrasing.Of(content.ToBlocks());
    }
}
