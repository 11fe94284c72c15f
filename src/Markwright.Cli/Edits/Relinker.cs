using Markwright.Syntax;

namespace Markwright.Cli.Edits;

/// <summary>Replaces one prefix of destinations with another.</summary>
internal sealed class Relinker(string from, string to)
{
    public Document Apply(Document document) => document.Rewrite<Node>(node => node switch
    {
        Link link when Moved(link.Url) is { } url => link with { Url = url },
        Image image when Moved(image.Url) is { } url => image with { Url = url },
        LinkDefinition definition when Moved(definition.Url) is { } url => definition with { Url = url },
        Autolink link when Moved(link.Url) is { } url => Retarget(link, url),
        _ => node,
    });

    /// <summary>An autolink shows its destination. If it cannot show the new one, such as "/docs", it becomes a link with the old text.</summary>
    private static Inline Retarget(Autolink link, string url)
    {
        string impliedScheme = link.Url[..^link.Address.Length];
        if (impliedScheme is not "" && url.StartsWith(impliedScheme, StringComparison.Ordinal) && link with { Address = url[impliedScheme.Length..] } is var same && same.Url == url)
        {
            return same;
        }

        bool canBeAutolink = Markdown.Parse($"<{url}>").Blocks is [Paragraph { Inlines: [Autolink read] }] && read.Url == url;
        return canBeAutolink ? link with { Address = url } : new Link(url, link.Address);
    }

    private string? Moved(string url) => from != to && url.StartsWith(from, StringComparison.Ordinal) ? to + url[from.Length..] : null;
}
