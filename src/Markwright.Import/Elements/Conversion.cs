using AngleSharp.Dom;
using Markwright.Import.Content;
using Markwright.Import.Pages;
using Markwright.Syntax;

namespace Markwright.Import.Elements;

/// <summary>The walk over one page. It hands each element to the callback, or to the reader that knows it.</summary>
internal sealed class Conversion
{
    private readonly CodeReader _code;
    private readonly HeadingReader _headings;
    private readonly LinkReader _links;
    private readonly ListReader _lists;
    private readonly TableReader _tables;
    private readonly BoxReader _boxes;

    public Conversion(IDocument page, ImportOptions options, PageLimits limits)
    {
        Flavor = options.Markdown.Flavor;
        Limits = limits;
        Callback = new(options.Convert, this);
        Footnotes = new(this);
        _code = new(this);
        _headings = new(this);
        _links = new(page, options.BaseUrl, this);
        _lists = new(this);
        _tables = new(this);
        _boxes = new(this);
    }

    public MarkdownFlavor Flavor { get; }

    public PageLimits Limits { get; }

    public Callback Callback { get; }

    public FootnoteReader Footnotes { get; }

    public Document Run(IEnumerable<IElement> parts)
    {
        Flow flow = NewFlow();
        foreach (IElement part in parts)
        {
            Read(part, flow, TextFormat.None);
            flow.EndParagraph();
        }

        flow.AddRange(Footnotes.ReadDefinitions());
        return new(flow.ToBlocks());
    }

    public Flow NewFlow() => new(new ParagraphBuilder(Flavor, Limits));

    /// <summary>Reads the children of an element into a flow of their own.</summary>
    public Flow FlowOf(IElement element, TextFormat format, IElement? except = null)
    {
        Flow flow = NewFlow();
        ReadChildren(element, flow, format, except);
        return flow;
    }

    public NodeList<Block> BlocksIn(IElement element, TextFormat format) => FlowOf(element, format).ToBlocks();

    public void ReadChildren(IElement parent, Flow flow, TextFormat format, IElement? except = null)
    {
        Limits.CheckStack();
        INodeList children = parent.ChildNodes;
        for (int index = 0; index < children.Length; index++)
        {
            INode child = children[index];
            if (child is IText text)
            {
                flow.Paragraph.AddText(text.Data, format);
            }
            else if (child is IElement element && element != except)
            {
                Read(element, flow, format);
            }
        }
    }

    public void Read(IElement element, Flow flow, TextFormat format)
    {
        if (Callback.TryRead(element, flow, format) || MathReader.TryRead(element, flow, format))
        {
            return;
        }

        InlineStyle style = new(element);
        if (Display.IsDropped(element, style) || Footnotes.TrySetAside(element))
        {
            return;
        }

        format = FormatReader.Apply(element, style, format);
        if (!TryReadConstruct(element, style, flow, format))
        {
            ReadContainer(element, style, flow, format);
        }
    }

    /// <summary>Reads an element that has a node of its own.</summary>
    private bool TryReadConstruct(IElement element, InlineStyle style, Flow flow, TextFormat format)
    {
        switch (element.LocalName)
        {
            case "a":
                _links.ReadLink(element, flow, format);
                return true;
            case "img":
                _links.ReadImage(element, flow, format);
                return true;
            case "br":
                flow.AddBreak(format);
                return true;
            case "hr":
                flow.Add(new ThematicBreak());
                return true;
            case "q":
                ReadBetween("“", "”", element, flow, format);
                return true;
            case "button":
                ReadBetween(" ", " ", element, flow, format);
                return true;
            case "input":
                ListReader.ReadCheckBox(element, flow, format);
                return true;
            case "h1" or "h2" or "h3" or "h4" or "h5" or "h6":
                _headings.Read(element, flow, format);
                return true;
            case "pre" or "listing" or "xmp" or "plaintext":
            case "div" when style["white-space"] is "pre" && style.IsMonospace:
                _code.Read(element, flow);
                return true;
            case "ul" or "ol" or "menu" or "dir":
                _lists.ReadList(element, flow, format);
                return true;
            case "li":
                _lists.ReadItem(element, flow, format);
                return true;
            case "dl":
                _lists.ReadDefinitions(element, flow, format);
                return true;
            case "dt" or "dd":
                _lists.ReadTermOrDescription(element, flow, format);
                return true;
            case "table":
                _tables.Read(element, flow, format);
                return true;
            case "div" when element.HasClass("summary-table") && element.FirstElementChild?.HasClass("table-header") == true:
                _tables.ReadJavadocSummary(element, flow, format);
                return true;
            case "p":
                return _lists.TryReadWordItem(element, style, flow, format);
            case "blockquote" or "details" or "div" or "aside":
                return _boxes.TryRead(element, flow, format);
            default:
                return false;
        }
    }

    private void ReadBetween(string before, string after, IElement element, Flow flow, TextFormat format)
    {
        flow.Paragraph.AddText(before, format);
        ReadChildren(element, flow, format);
        flow.Paragraph.AddText(after, format);
    }

    /// <summary>Any other element gives its content.</summary>
    private void ReadContainer(IElement element, InlineStyle style, Flow flow, TextFormat format)
    {
        if (!Display.IsBlock(element, style))
        {
            ReadChildren(element, flow, format);
            return;
        }

        bool isParagraph = element.LocalName == "p";
        bool wasInParagraph = flow.IsInParagraph;
        flow.EndParagraph();
        flow.IsInParagraph = isParagraph;
        ReadChildren(element, flow, format);
        flow.IsInParagraph = wasInParagraph;
        flow.EndParagraph(keepBlank: isParagraph && element.IsPlain());
    }
}
