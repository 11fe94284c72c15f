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
            Read(part, flow, Formatting.None);
            flow.EndParagraph();
        }

        flow.AddRange(Footnotes.ReadDefinitions());
        return new(flow.ToBlocks());
    }

    public Flow NewFlow() => new(new ParagraphBuilder(Flavor, Limits));

    /// <summary>Reads the children of an element into a flow of their own.</summary>
    public Flow FlowOf(IElement element, Formatting formatting, IElement? except = null)
    {
        Flow flow = NewFlow();
        ReadChildren(element, flow, formatting, except);
        return flow;
    }

    public NodeList<Block> BlocksIn(IElement element, Formatting formatting) => FlowOf(element, formatting).ToBlocks();

    public void ReadChildren(IElement parent, Flow flow, Formatting formatting, IElement? except = null)
    {
        Limits.CheckStack();
        INodeList children = parent.ChildNodes;
        for (int index = 0; index < children.Length; index++)
        {
            INode child = children[index];
            if (child is IText text)
            {
                flow.Paragraph.AddText(text.Data, formatting);
            }
            else if (child is IElement element && element != except)
            {
                Read(element, flow, formatting);
            }
        }
    }

    public void Read(IElement element, Flow flow, Formatting formatting)
    {
        if (Callback.TryRead(element, flow, formatting) || MathReader.TryRead(element, flow, formatting))
        {
            return;
        }

        InlineStyle style = new(element);
        if (Display.IsDropped(element, style) || Footnotes.TrySetAside(element))
        {
            return;
        }

        formatting = FormattingReader.Apply(element, style, formatting);
        if (!TryReadConstruct(element, style, flow, formatting))
        {
            ReadContainer(element, style, flow, formatting);
        }
    }

    /// <summary>Reads an element that has a node of its own.</summary>
    private bool TryReadConstruct(IElement element, InlineStyle style, Flow flow, Formatting formatting)
    {
        switch (element.LocalName)
        {
            case "a":
                _links.ReadLink(element, flow, formatting);
                return true;
            case "img":
                _links.ReadImage(element, flow, formatting);
                return true;
            case "br":
                flow.AddBreak(formatting);
                return true;
            case "hr":
                flow.Add(new ThematicBreak());
                return true;
            case "q":
                ReadBetween("“", "”", element, flow, formatting);
                return true;
            case "button":
                ReadBetween(" ", " ", element, flow, formatting);
                return true;
            case "input":
                ListReader.ReadCheckBox(element, flow, formatting);
                return true;
            case "h1" or "h2" or "h3" or "h4" or "h5" or "h6":
                _headings.Read(element, flow, formatting);
                return true;
            case "pre" or "listing" or "xmp" or "plaintext":
            case "div" when style["white-space"] is "pre" && style.IsMonospace:
                _code.Read(element, flow);
                return true;
            case "ul" or "ol" or "menu" or "dir":
                _lists.ReadList(element, flow, formatting);
                return true;
            case "li":
                _lists.ReadItem(element, flow, formatting);
                return true;
            case "dl":
                _lists.ReadDefinitions(element, flow, formatting);
                return true;
            case "dt" or "dd":
                _lists.ReadTermOrDescription(element, flow, formatting);
                return true;
            case "table":
                _tables.Read(element, flow, formatting);
                return true;
            case "div" when element.HasClass("summary-table") && element.FirstElementChild?.HasClass("table-header") == true:
                _tables.ReadJavadocSummary(element, flow, formatting);
                return true;
            case "p":
                return _lists.TryReadWordItem(element, style, flow, formatting);
            case "blockquote" or "details" or "div" or "aside":
                return _boxes.TryRead(element, flow, formatting);
            default:
                return false;
        }
    }

    private void ReadBetween(string before, string after, IElement element, Flow flow, Formatting formatting)
    {
        flow.Paragraph.AddText(before, formatting);
        ReadChildren(element, flow, formatting);
        flow.Paragraph.AddText(after, formatting);
    }

    /// <summary>Any other element gives its content.</summary>
    private void ReadContainer(IElement element, InlineStyle style, Flow flow, Formatting formatting)
    {
        if (!Display.IsBlock(element, style))
        {
            ReadChildren(element, flow, formatting);
            return;
        }

        bool isParagraph = element.LocalName == "p";
        bool wasInParagraph = flow.IsInParagraph;
        flow.EndParagraph();
        flow.IsInParagraph = isParagraph;
        ReadChildren(element, flow, formatting);
        flow.IsInParagraph = wasInParagraph;
        flow.EndParagraph(keepBlank: isParagraph && element.IsPlain());
    }
}
