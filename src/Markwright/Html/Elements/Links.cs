using Markwright.Events;
using Markwright.Html.Markup;

namespace Markwright.Html.Elements;

/// <summary>Links, autolinks and images.</summary>
internal static class Links
{
    public static void Start(TagWriter tags, in MarkdownEvent link)
    {
        ReadOnlySpan<char> url = UrlPolicy.Vet(link.Url, UrlKind.Link, tags.Options);
        tags.Open("a");
        tags.UrlAttribute("href", url);
        AddTitle(tags, link.Title);
        MarkIfExternal(tags, url);
        tags.Close();
    }

    public static void WriteImage(TagWriter tags, in MarkdownEvent image, ReadOnlySpan<char> description)
    {
        ReadOnlySpan<char> url = UrlPolicy.Vet(image.Url, UrlKind.Image, tags.Options);
        tags.Open("img");
        tags.UrlAttribute("src", url);
        tags.Attribute("alt", description);
        AddTitle(tags, image.Title);
        tags.CloseEmpty();
    }

    /// <summary>Adds what the options ask for on a link to another site.</summary>
    public static void MarkIfExternal(TagWriter tags, ReadOnlySpan<char> url)
    {
        HtmlOptions options = tags.Options;
        if (!(options.NoFollowExternalLinks || options.OpenExternalLinksInNewTab) || !UrlPolicy.IsExternal(url, options))
        {
            return;
        }

        tags.Attribute("rel", !options.OpenExternalLinksInNewTab ? "nofollow" : options.NoFollowExternalLinks ? "nofollow noopener" : "noopener");
        if (options.OpenExternalLinksInNewTab)
        {
            tags.Attribute("target", "_blank");
        }
    }

    private static void AddTitle(TagWriter tags, ReadOnlySpan<char> title)
    {
        if (!title.IsEmpty)
        {
            tags.Attribute("title", title);
        }
    }
}
