using Markwright.Import.Content;
using Markwright.Import.Pages;
using Markwright.Syntax;

namespace Markwright.Import.Elements;

/// <summary>Reads quotes, admonitions and details.</summary>
internal sealed class BoxReader(Conversion conversion)
{
    /// <summary>The nearest kind that GitHub has for a class or a title, or null.</summary>
    public static string? KindOf(string word) => word.ToLowerInvariant() switch
    {
        "note" => "note",
        "tip" or "hint" => "tip",
        "important" => "important",
        "warning" or "attention" => "warning",
        "caution" or "danger" or "error" => "caution",
        _ => null,
    };

    public static bool IsNamedAfter(string kind, string title) =>
        title.Trim().Trim('[', ']', ':').Equals(kind, StringComparison.OrdinalIgnoreCase);

    public bool TryRead(Element element, Flow flow, TextFormat format)
    {
        if (element.Name == "details")
        {
            ReadDetails(element, element.Child("summary"), flow, format);
            return true;
        }

        if (AdmonitionKindOf(element) is { } kind)
        {
            ReadAdmonition(kind, element, TitleOf(element), flow, format);
            return true;
        }

        if (element.Name != "blockquote")
        {
            return false;
        }

        NodeList<Block> blocks = conversion.BlocksIn(element, format);
        if (blocks.Count > 0 || element.IsBare)
        {
            flow.Add(new BlockQuote(blocks));
        }

        return true;
    }

    /// <summary>GitHub has no titles, so one that says more than the kind is a first line in bold.</summary>
    public void ReadAdmonition(string kind, Element box, Element? title, Flow flow, TextFormat format)
    {
        flow.EndParagraph();
        NodeList<Block> caption = CaptionOf(title, kind, format);
        NodeList<Block> blocks = conversion.FlowOf(box, format, except: title).ToBlocks();

        // The box may only be a frame around a table that is the note.
        flow.Add(caption is [] && blocks is [Admonition inner] ? inner : new Admonition(kind, caption.Add(blocks)));
    }

    /// <summary>A title as a paragraph in bold, or nothing if it is only the name of the kind.</summary>
    public NodeList<Block> CaptionOf(Element? title, string kind, TextFormat format)
    {
        if (title is null || (title.ShortText() is { } text && IsNamedAfter(kind, text)))
        {
            return [];
        }

        format = FormatReader.Apply(title, format).With(MarkKind.Strong);
        NodeList<Block> blocks = title.Name == "dt"
            ? conversion.BlocksIn(title, format)
            : conversion.BlocksOf(title, format);
        return Phrasing.Of(blocks) is [_, ..] inlines ? [new Paragraph(title.IsHeading ? Bold(inlines) : inlines)] : [];
    }

    public void ReadDetails(Element details, Element? summary, Flow flow, TextFormat format)
    {
        flow.EndParagraph();
        NodeList<Block> title = conversion.BlocksOf(summary, format);
        NodeList<Block> blocks = conversion.FlowOf(details, format, except: summary).ToBlocks();
        bool isOpen = details.Has("open");

        // An open box under a heading is a section that the reader could fold.
        if (isOpen && title.Any(block => block is Heading))
        {
            flow.AddRange(title.Add(blocks));
        }
        else
        {
            flow.Add(new Details(Phrasing.Of(title), blocks) { IsOpen = isOpen });
        }
    }

    private static NodeList<Inline> Bold(NodeList<Inline> inlines) =>
        inlines is [.., Strong] ? inlines : [new Strong(inlines)];

    /// <summary>Null if the box is no admonition.</summary>
    private static string? AdmonitionKindOf(Element box)
    {
        string? kind = null;
        foreach (string name in box.Classes)
        {
            kind ??= name.Length <= "important".Length ? KindOf(name) : null;
        }

        if (box.HasClass("admonition"))
        {
            return kind ?? "note";
        }

        // A class such as "note" or "error" means too many things, unless the box has a title.
        return kind is not null && TitleOf(box) is not null ? kind : null;
    }

    private static Element? TitleOf(Element box) =>
        box.FirstElement() is { } first && (first.Is(Role.Title) || first.HasClass("title") || first.IsHeading)
            ? first
            : null;
}
