using Markwright.Parsing;
using Markwright.Syntax;

namespace Markwright;

/// <summary>Finds where a tree points.</summary>
public static class LinkExtensions
{
    /// <summary>
    /// Every link and image in a node, in order, whatever its spelling: inline, by reference, as an autolink, or by a
    /// rule such as that of wiki links. A part of a parsed document finds its definitions in that document. A reference
    /// that has none is text to readers and is left out, and so are the tags of raw HTML.
    /// </summary>
    public static IReadOnlyList<ResolvedLink> FindLinks(this Node node)
    {
        ArgumentNullException.ThrowIfNull(node);
        DefinitionIndex definitions = DefinitionIndex.Of(node);
        IEnumerable<Inline> inlines = node.SelfAndDescendants().OfType<Inline>();
        return [.. inlines.SelectMany(inline => Resolve(inline, definitions))];
    }

    private static List<ResolvedLink> Resolve(Inline inline, DefinitionIndex definitions) => inline switch
    {
        Link link => [new(link, link.Url, link.Title, isImage: false)],
        Image image => [new(image, image.Url, image.Title, isImage: true)],
        Autolink link => [new(link, link.Url, title: null, isImage: false)],
        Reference reference when definitions.FindLink(reference.Label) is { } target =>
            [new(reference, target.Url, target.Title, reference is ReferenceImage)],
        Reference { Fallback: { } target } reference =>
            [new(reference, target.Url, target.Title, reference is ReferenceImage)],
        RuleInline ruled => OfRule(ruled),
        _ => [],
    };

    /// <summary>A rule shows its destinations only to a rewriter, so this one changes nothing and notes them.</summary>
    private static List<ResolvedLink> OfRule(RuleInline node)
    {
        List<ResolvedLink> links = [];
        node.Rule.RewriteUrls(node, url =>
        {
            links.Add(new(node, url, title: null, isImage: node.Rule is not InlineSyntax { IsLink: true }));
            return url;
        });
        return links;
    }
}
