using Markwright.Html;
using Markwright.Import.Content;
using Markwright.Import.Pages;
using Markwright.Syntax;

namespace Markwright.Import.Elements;

/// <summary>
/// Makes the links within a page arrive. Each element that one leads to leaves an anchor where it is read. In the end
/// the anchors of a heading give way to the id that it gets anyway, and a link whose anchor is missing becomes text.
/// </summary>
internal sealed class LocalLinks
{
    private readonly Conversion _conversion;
    private readonly HashSet<Element> _parts;
    private readonly Dictionary<Element, Element> _targets = [];
    private readonly Dictionary<string, Element> _targetsByUrl = [];

    /// <summary>For each target, the name by which it was first linked.</summary>
    private readonly Dictionary<Element, string> _names = [];

    public LocalLinks(Survey survey, List<Element> parts, Conversion conversion)
    {
        _conversion = conversion;
        _parts = [.. parts];
        Dictionary<string, Element> named = survey.LocalLinks.Count > 0 ? ByName(survey.Named) : [];
        foreach (Element link in survey.LocalLinks)
        {
            string url = Urls.Clean(link["href"])!;
            string name = named.ContainsKey(url[1..]) ? url[1..] : Uri.UnescapeDataString(url[1..]);
            if (named.TryGetValue(name, out Element? target))
            {
                All.Add((link, target));
                _targets.Add(link, target);
                _targetsByUrl[url] = target;
                _names.TryAdd(target, name);
            }
        }
    }

    /// <summary>The links whose target the page has, in page order.</summary>
    public List<(Element Link, Element Target)> All { get; } = [];

    public Element? TargetOf(Element link) => _targets.GetValueOrDefault(link);

    /// <summary>Whether an element will be read as text: with the parts, or with one of the given footnotes.</summary>
    public bool IsRead(Element element, Func<Element, bool> isFootnote)
    {
        for (Element? outer = element; outer is not null; outer = outer.Parent)
        {
            if (isFootnote(outer))
            {
                return true;
            }

            if (!outer.IsShown || outer.Name is "pre" or "noscript" || outer.Is(Role.Code))
            {
                return false;
            }

            if (_parts.Contains(outer))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Marks the targets of the links that will be links in the result.</summary>
    public void MarkTargets()
    {
        FootnoteReader footnotes = _conversion.Footnotes;
        foreach ((Element link, Element target) in All)
        {
            bool isKept = !target.Is(Role.Target)
                && !footnotes.Replaces(link)
                && !LinkReader.IsPermalinkSign(link)
                && !LinkReader.LeadsToItself(link, target)
                && !IsEmpty(link)
                && IsRead(link, footnotes.IsNote);
            target.Roles |= isKept ? Role.Target : Role.None;
        }
    }

    /// <summary>Call for each element before its content is read.</summary>
    public void Reach(Element element)
    {
        if (element.Is(Role.Target))
        {
            _conversion.Anchors.Add(_names[element]);
        }
    }

    public Document Connect(Document document)
    {
        if (All.Count == 0)
        {
            return document;
        }

        Dictionary<string, string> ids = [];
        if (_names.Keys.Any(target => target.Is(Role.Target)))
        {
            document = PlaceAnchors(document, ids);
        }

        return document.RewriteMany<Link>(link => Connect(link, ids));
    }

    private static Dictionary<string, Element> ByName(List<Element> elements)
    {
        // An id wins over a name, wherever they stand.
        Dictionary<string, Element> named = [];
        foreach (Element element in elements.Where(element => element.Has("id")))
        {
            named.TryAdd(element.Id!, element);
        }

        foreach (Element element in elements.Where(element => element.Name == "a" && element.Has("name")))
        {
            named.TryAdd(element["name"]!, element);
        }

        return named;
    }

    private static bool IsEmpty(Element link) =>
        link.ShortText() is "" && !link.Descendants().Any(inner => inner.Name == "img");

    /// <summary>Notes the id that each anchor's name becomes, and removes the anchors that are not needed for it.</summary>
    private Document PlaceAnchors(Document document, Dictionary<string, string> ids)
    {
        HashSet<string> taken = [];
        foreach ((Heading heading, string id) in HeadingSlugger.IdsOf(document, _conversion.Options.Markdown))
        {
            taken.Add(id);
            foreach (string name in heading.Inlines.Select(Anchors.NameOf).OfType<string>().Where(_ => id.Length > 0))
            {
                ids.TryAdd(name, id);
            }
        }

        return document.Rewrite<Node>(node => node switch
        {
            HtmlElement element when Anchors.NameOf(element) is { } name => Place(name, ids, taken),
            Paragraph { Inlines: [] } => null,
            _ => node,
        });
    }

    private HtmlElement? Place(string name, Dictionary<string, string> ids, HashSet<string> taken)
    {
        if (ids.ContainsKey(name) || !_conversion.MayWriteHtml)
        {
            return null;
        }

        // A heading may get this id from its text.
        string id = name;
        while (taken.Contains(id))
        {
            id += "_";
        }

        taken.Add(id);
        ids.Add(name, id);
        return Anchors.Named(id);
    }

    private IEnumerable<Node> Connect(Link link, Dictionary<string, string> ids)
    {
        if (!_targetsByUrl.TryGetValue(link.Url, out Element? target))
        {
            return [link];
        }

        if (ids.TryGetValue(_names[target], out string? id))
        {
            bool arrives = link.Url[1..] == id || Uri.UnescapeDataString(link.Url[1..]) == id;
            return [arrives ? link : link with { Url = "#" + id.Replace(" ", "%20") }];
        }

        // The page itself still has the place.
        return _conversion.Urls.HasBase ? [link with { Url = _conversion.Urls.Resolve(link.Url) }] : link.Inlines;
    }
}
