using Markwright.Grammar;

namespace Markwright.Syntax;

/// <summary>Changes the destination of each kind of node that has one.</summary>
internal sealed class UrlRewriter(Func<string, string> rewrite)
{
    public Node Apply(Node node) => node switch
    {
        Link link when Moved(link.Url) is { } url => link with { Url = url },
        Image image when Moved(image.Url) is { } url => image with { Url = url },
        LinkDefinition definition when Moved(definition.Url) is { } url => definition with { Url = url },
        Autolink link when Moved(link.Url) is { } url => Retarget(link, url),
        _ => node,
    };

    /// <summary>An autolink shows its destination. If it cannot show the new one, such as "/docs", it becomes a link with the old text.</summary>
    private static Inline Retarget(Autolink link, string url)
    {
        string impliedScheme = Autolink.SchemeFor(link.Address, link.IsBare);
        if (impliedScheme is not "" && url.StartsWith(impliedScheme, StringComparison.Ordinal) && link with { Address = url[impliedScheme.Length..] } is var same && same.Url == url)
        {
            return same;
        }

        return Autolinks.IsUri(url) ? link with { Address = url } : new Link(url, link.Address);
    }

    private string? Moved(string url) => rewrite(url) is var moved && moved != url ? Require.NotNull(moved, "url") : null;
}
