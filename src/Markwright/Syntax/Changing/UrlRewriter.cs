using Markwright.Grammar;

namespace Markwright.Syntax;

/// <summary>Changes the destination of each kind of node that has one.</summary>
internal sealed class UrlRewriter(Func<string, string> rewrite)
{
    public Node Apply(Node node) => node switch
    {
        Link link => Move(link, link.Url, static (link, url) => link with { Url = url }),
        Image image => Move(image, image.Url, static (image, url) => image with { Url = url }),
        LinkDefinition definition => Move(definition, definition.Url, static (definition, url) => definition with { Url = url }),
        Autolink link => Move(link, link.Url, Retarget),
        _ => RuleNodes.RuleOf(node)?.RewriteUrls(node, Rewrite) ?? node,
    };

    /// <summary>An autolink shows its destination. If it cannot show the new one, such as "/docs", it becomes a link.</summary>
    private static Node Retarget(Autolink link, string url)
    {
        string impliedScheme = Autolink.SchemeFor(link.Address, link.IsBare);
        if (impliedScheme.Length > 0 && url.StartsWith(impliedScheme, StringComparison.Ordinal))
        {
            Autolink withoutScheme = link with { Address = url[impliedScheme.Length..] };
            if (withoutScheme.Url == url)
            {
                return withoutScheme;
            }
        }

        return Autolinks.IsUri(url) ? link with { Address = url } : new Link(url, link.Address);
    }

    private Node Move<T>(T node, string url, Func<T, string, Node> withUrl)
        where T : Node
    {
        string moved = Rewrite(url);
        return moved == url ? node : withUrl(node, moved);
    }

    private string Rewrite(string url) => Require.NotNull(rewrite(url), nameof(url));
}
