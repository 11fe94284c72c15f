using Markwright.Events;
using Markwright.Html.Markup;

namespace Markwright.Html.Elements;

/// <summary>Links, autolinks and images.</summary>
internal static class LinkMarkup
{
    public static void Start(TagWriter tags, in MarkdownEvent link)
    {
        ReadOnlySpan<char> url = UrlPolicy.Vet(link.Url, UrlKind.Link, tags.Options);
        tags.Open("a");
        tags.DocumentUrlAttribute("href", url);
        AddTitle(tags, link.Title);
        DocumentAttributes.MarkIfExternal(tags, url);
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

    private static void AddTitle(TagWriter tags, ReadOnlySpan<char> title)
    {
        if (!title.IsEmpty)
        {
            tags.Attribute("title", title);
        }
    }
}
