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

        // What each target is called in the result, by the name of its anchor.
        Dictionary<string, string> ids = [];
        List<Node> places = [.. document.Descendants().Where(IsPlaceOrLink)];
        HashSet<string> taken = NameHeadings(document, [.. places.OfType<Heading>()], ids);
        Dictionary<Node, Node?> changes = new(ReferenceEqualityComparer.Instance);
        foreach (HtmlElement anchor in places.OfType<HtmlElement>())
        {
            NameAnchor(anchor, ids, taken, changes);
        }

        List<Link> links = [.. places.OfType<Link>()];
        if (changes.Count > 0)
        {
            document = document.Rewrite<Node>(node => node is Paragraph { Inlines: [] } ? null : Changed(node));
        }

        bool allArrive = links.TrueForAll(link => Connect(link, ids) is [var same] && ReferenceEquals(same, link));
        return allArrive ? document : document.RewriteMany<Link>(link => Connect(link, ids));

        Node? Changed(Node node) => node is HtmlElement && changes.TryGetValue(node, out Node? other) ? other : node;
    }

    private static bool IsPlaceOrLink(Node node) =>
        node is Heading or Link { Url: ['#', ..] } || (node is HtmlElement element && Anchors.IsAnchor(element));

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

    /// <summary>Gives each anchor in a heading the id of that heading, and returns the ids of all headings.</summary>
    private HashSet<string> NameHeadings(Document document, NodeList<Block> headings, Dictionary<string, string> ids)
    {
        // The rest of the page matters only through the number of a footnote, or a callback's raw heading.
        bool needsAll = _conversion.Options.Convert is not null
            || headings.Any(heading => heading.Descendants<FootnoteReference>().Any());
        Document counted = needsAll ? document : new(headings);
        HashSet<string> taken = [];
        foreach ((Heading heading, string id) in HeadingSlugger.IdsOf(counted, _conversion.Options.Markdown))
        {
            taken.Add(id);
            foreach (string name in heading.Inlines.Select(Anchors.NameOf).OfType<string>().Where(_ => id.Length > 0))
            {
                ids.TryAdd(name, id);
            }
        }

        return taken;
    }

    private void NameAnchor(
        HtmlElement anchor, Dictionary<string, string> ids, HashSet<string> taken, Dictionary<Node, Node?> changes)
    {
        string name = Anchors.NameOf(anchor)!;
        if (ids.ContainsKey(name) || !_conversion.MayWriteHtml)
        {
            changes[anchor] = null;
            return;
        }

        // A heading may get this id from its text.
        string id = name;
        while (taken.Contains(id))
        {
            id += "_";
            changes[anchor] = Anchors.Named(id);
        }

        taken.Add(id);
        ids.Add(name, id);
    }

    private NodeList<Inline> Connect(Link link, Dictionary<string, string> ids)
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
