using Markwright.Import.Articles;
using Markwright.Import.Content;
using Markwright.Import.Pages;
using Markwright.Import.Parsing;
using Markwright.Import.Producers;
using Markwright.Syntax;

namespace Markwright.Import.Elements;

/// <summary>The walk over one page. It hands each element to the callback, or to the reader that knows it.</summary>
internal sealed class Conversion
{
    private readonly List<Element> _parts;
    private readonly Element? _title;
    private readonly bool _typesetsMath;
    private readonly ImageReader _images;

    public Conversion(ParsedPage page, Survey survey, ImportOptions options, PageLimits limits)
    {
        Options = options;
        Limits = limits;
        Mirror? mirror = options.NeedsMirror ? new(page, survey, limits) : null;
        if (options.Remove is not null)
        {
            Selection.Remove(mirror!, options.Remove);
        }

        _parts = options.Selector is null ? [page.Body] : Selection.Of(mirror!, options.Selector);
        if (options.MainContent)
        {
            _parts = ArticleFinder.Find(_parts, limits);
            _title = ArticleTitle.Find(page, _parts);
        }

        _typesetsMath = survey.TypesetsMath;
        Callback = new(options.Convert, mirror, this);
        Urls = new(page, options, limits);
        LocalLinks = new(survey, _parts, this);
        Footnotes = new(LocalLinks, this);
        LocalLinks.MarkTargets();
        Code = new(this);
        Lists = new(this);
        Tables = new(this);
        Boxes = new(this);
        Headings = new(this);
        _images = new(this);
    }

    public ImportOptions Options { get; }

    public MarkdownFlavor Flavor => Options.Markdown.Flavor;

    /// <summary>Whether the result may have HTML that the writer does not know to be a fallback.</summary>
    public bool MayWriteHtml => !Options.Plain && Options.Markdown.Writer.HtmlFallback;

    public PageLimits Limits { get; }

    public Anchors Anchors { get; } = new();

    public Callback Callback { get; }

    public Urls Urls { get; }

    public LocalLinks LocalLinks { get; }

    public FootnoteReader Footnotes { get; }

    public HeadingReader Headings { get; }

    public CodeReader Code { get; }

    public ListReader Lists { get; }

    public TableReader Tables { get; }

    public BoxReader Boxes { get; }

    public Document Run()
    {
        Flow flow = NewFlow();
        if (_title is not null)
        {
            LocalLinks.Reach(_title);
            Headings.ReadTitle(_title, flow);
        }

        foreach (Element part in _parts)
        {
            Read(part, flow, TextFormat.None);
            flow.EndParagraph();
        }

        flow.EndWithAnchors();
        Footnotes.ReadDefinitions(flow);
        return Tables.Finish(LocalLinks.Connect(new(flow.ToBlocks())));
    }

    public Flow NewFlow() => new(new ParagraphBuilder(Flavor, Anchors, Limits), Anchors);

    /// <summary>Reads the children of an element into a flow of their own.</summary>
    public Flow FlowOf(Element element, TextFormat format, Element? except = null)
    {
        Flow flow = NewFlow();
        ReadChildren(element, flow, format, except);
        return flow;
    }

    public NodeList<Block> BlocksIn(Element element, TextFormat format) => FlowOf(element, format).ToBlocks();

    /// <summary>Reads the element itself, if there is one.</summary>
    public NodeList<Block> BlocksOf(Element? element, TextFormat format)
    {
        Flow flow = NewFlow();
        if (element is not null)
        {
            Read(element, flow, format);
        }

        return flow.ToBlocks();
    }

    public void ReadChildren(Element parent, Flow flow, TextFormat format, Element? except = null)
    {
        Limits.CheckStack();
        List<PageNode> children = parent.Children;
        for (int index = 0; index < children.Count; index++)
        {
            if (children[index] is PageText text)
            {
                ReadText(text, flow, format);
            }
            else if (children[index] is Element element && element != except)
            {
                int lines = Code.ReadMonospacedRun(element, flow);
                if (lines == 0)
                {
                    Read(element, flow, format);
                }

                index += Math.Max(lines - 1, 0);
            }
        }
    }

    public void Read(Element element, Flow flow, TextFormat format)
    {
        if (element.Is(Role.Removed))
        {
            return;
        }

        if (Footnotes.IsNote(element))
        {
            Footnotes.SetAside(element);
            return;
        }

        if (Footnotes.IsFurniture(element))
        {
            return;
        }

        LocalLinks.Reach(element);
        bool isRead = Callback.TryRead(element, flow, format) || MathReader.TryRead(element, flow, format);
        if (!isRead && element.IsShown)
        {
            ReadShown(element, flow, FormatReader.Apply(element, format));
        }
    }

    private void ReadShown(Element element, Flow flow, TextFormat format)
    {
        bool isRead = (element.Is(Role.Own) && Producer.TryReadByAny(element, flow, format, this))
            || Code.TryRead(element, flow)
            || TryReadConstruct(element, flow, format);
        if (!isRead)
        {
            ReadContainer(element, flow, format);
        }
    }

    private void ReadText(PageText text, Flow flow, TextFormat format)
    {
        if (_typesetsMath && !format.IsCode)
        {
            MathReader.ReadText(text, flow, format);
        }
        else
        {
            flow.Paragraph.AddText(text.Span, format);
        }
    }

    /// <summary>Reads an element that has a node of its own.</summary>
    private bool TryReadConstruct(Element element, Flow flow, TextFormat format)
    {
        switch (element.Name)
        {
            case "a":
                return LinkReader.TryRead(element, flow, format, this);
            case "img":
                _images.Read(element, flow, format);
                return true;
            case "noscript":
                _images.ReadFallback(element, flow, format);
                return true;
            case "video" or "audio" or "iframe" or "embed" or "object":
                return MediaReader.TryRead(element, flow, format, Urls);
            case "br":
                flow.AddBreak(format);
                return true;
            case "hr":
                flow.Add(new ThematicBreak());
                return true;
            case "q":
                ReadBetween("“", "”", element, flow, format);
                return true;
            case "rt":
                ReadBetween("(", ")", element, flow, format);
                return true;
            case "button":
                ReadBetween(" ", " ", element, flow, format);
                return true;
            case "input":
                ListReader.ReadCheckBox(element, flow, format);
                return true;
            case "h1" or "h2" or "h3" or "h4" or "h5" or "h6":
                Headings.Read(element, flow, format);
                return true;
            case "ul" or "ol" or "menu" or "dir":
                Lists.ReadList(element, flow, format);
                return true;
            case "li":
                Lists.ReadItem(element, flow, format);
                return true;
            case "dl":
                Lists.ReadDefinitions(element, flow, format);
                return true;
            case "dt" or "dd":
                Lists.ReadTermOrDescription(element, flow, format);
                return true;
            case "table":
                Tables.Read(element, flow, format);
                return true;
            case "p":
                return Lists.TryContinueItem(element, element.Style.Indent ?? 0, flow, format);
            case "blockquote" or "details" or "div" or "aside":
                return Boxes.TryRead(element, flow, format);
            default:
                return false;
        }
    }

    private void ReadBetween(string before, string after, Element element, Flow flow, TextFormat format)
    {
        flow.Paragraph.AddText(before, format);
        ReadChildren(element, flow, format);
        flow.Paragraph.AddText(after, format);
    }

    /// <summary>Any other element gives its content.</summary>
    private void ReadContainer(Element element, Flow flow, TextFormat format)
    {
        if (!element.Is(Role.Block))
        {
            ReadChildren(element, flow, format);
            return;
        }

        bool wasInParagraph = flow.IsInParagraph;
        flow.EndParagraph();
        flow.IsInParagraph = element.Name == "p";
        ReadChildren(element, flow, format);
        flow.IsInParagraph = wasInParagraph;
        flow.EndParagraph();
    }
}
