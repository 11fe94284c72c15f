using AngleSharp.Html.Construction;
using AngleSharp.Html.Parser.Tokens.Struct;
using AngleSharp.Text;
using Markwright.Import.Parsing;
using DomDocument = AngleSharp.Dom.Document;
using IElement = AngleSharp.Dom.IElement;
using INode = AngleSharp.Dom.INode;
using IText = AngleSharp.Dom.IText;
using NodeFlags = AngleSharp.Dom.NodeFlags;

namespace Markwright.Import.Pages;

/// <summary>
/// A page as AngleSharp's own tree, for selectors and the callback. That tree takes longer to build than all the rest
/// of an import, so other imports go without.
/// </summary>
internal sealed class Mirror
{
    private readonly Dictionary<Element, IElement> _sources = [];
    private readonly Dictionary<IElement, Element> _elements = [];
    private readonly IHtmlElementConstructionFactory _factory;
    private readonly DomDocument _document;
    private readonly Survey _survey;
    private readonly PageLimits _limits;

    public Mirror(ParsedPage page, Survey survey, PageLimits limits)
    {
        _survey = survey;
        _limits = limits;
        _factory = ElementFactory.OfThread.Original;
        _document = _factory.CreateDocument(new TextSource(""), ElementFactory.OfThread.Context);
        ((IConstructableDocument)_document).QuirksMode = page.QuirksMode;
        Copy(page.Root, _document);
    }

    public IElement SourceOf(Element element) => _sources[element];

    public List<Element> Select(string selector) =>
        [.. _document.QuerySelectorAll(selector).Where(_elements.ContainsKey).Select(match => _elements[match])];

    /// <summary>Takes over what the callback has done to an element's attributes and its list of children.</summary>
    public void Refresh(Element element)
    {
        _limits.CheckStack();
        IElement source = _sources[element];
        element.Attributes = [.. source.Attributes.Select(one => new PageAttribute(one.Name, one.Value.AsMemory()))];
        _survey.Describe(element);
        element.Children.Clear();
        foreach (INode child in source.ChildNodes)
        {
            if (child is IText text)
            {
                Append(new PageText(text.Data.AsMemory()), element);
            }
            else if (child is IElement inner)
            {
                AppendElement(inner, element);
            }
        }
    }

    private static void Append(PageNode child, Element parent)
    {
        child.Parent = parent;
        child.Index = parent.Children.Count;
        parent.Children.Add(child);
    }

    private static StructAttributes AttributesOf(Element element)
    {
        StructAttributes attributes = default;
        foreach ((string name, ReadOnlyMemory<char> value) in element.Attributes)
        {
            // Each checked radio button would search all fields for the others of its name.
            if (name != "name" || element.Name != "input")
            {
                attributes.Add(new(default, name, value));
            }
        }

        return attributes;
    }

    private void AppendElement(IElement source, Element parent)
    {
        if (_elements.TryGetValue(source, out Element? known))
        {
            Append(known, parent);
            return;
        }

        // The callback has made this one. It needs its place first, since the roles of an "li" depend on its list.
        Element element = new(source.LocalName);
        Pair(element, source);
        Append(element, parent);
        Refresh(element);
    }

    private void Pair(Element element, IElement source)
    {
        _sources.Add(element, source);
        _elements.Add(source, element);
    }

    private void Copy(ParsedElement element, IConstructableNode parent)
    {
        _limits.CheckStack();
        IConstructableElement copy = Create(element);
        Pair(element, (IElement)copy);
        copy.SetAttributes(AttributesOf(element));
        parent.AddNode(copy);

        foreach (PageNode child in element.Children)
        {
            if (child is PageText text)
            {
                copy.AppendText(text.Span.ToString(), emitWhiteSpaceOnly: true);
            }
            else
            {
                Copy((ParsedElement)child, copy);
            }
        }

        copy.SetupElement();
        (copy as IConstructableTemplateElement)?.PopulateFragment();
    }

    private IConstructableElement Create(ParsedElement element) => element.Flags switch
    {
        NodeFlags flags when (flags & NodeFlags.SvgMember) != 0 => _factory.CreateSvg(_document, element.Name),
        NodeFlags flags when (flags & NodeFlags.MathMember) != 0 => _factory.CreateMath(_document, element.Name),

        // The parser does not know a tag such as "br" inside a "select".
        NodeFlags.HtmlMember when element.Ancestors().Any(outer => outer.Name == "select") =>
            _factory.CreateUnknown(_document, element.Name),
        _ => _factory.Create(_document, element.Name),
    };
}
