using System.Text;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Html.Markup;

/// <summary>Attributes whose names or values come from the document, and so must be vetted.</summary>
internal static class DocumentAttributes
{
    /// <summary>Adds an attribute to the open start tag, unless it could do harm.</summary>
    public static void AddIfAllowed(TagWriter tags, HtmlAttribute attribute)
    {
        (string name, string? value) = attribute;
        bool isAllowed = tags.Options.RawHtml == RawHtml.Allow || Vocabulary.IsSafeAttribute(name ?? "");
        if (!isAllowed || name is null || !HtmlSyntax.IsAttributeName(name))
        {
            return;
        }

        if (value is null)
        {
            tags.Attribute(name);
        }
        else if (Vocabulary.HoldsUrl(name))
        {
            AddUrl(tags, name, UrlPolicy.Vet(value, UrlPolicy.KindOf(name), tags.Options));
        }
        else
        {
            tags.Attribute(name, Ascii.EqualsIgnoreCase(name, "id") ? tags.Options.IdPrefix + value : value);
        }
    }

    /// <summary>Adds a URL that has been vetted, and marks a link to another site.</summary>
    public static void AddUrl(TagWriter tags, string name, ReadOnlySpan<char> url)
    {
        tags.DocumentUrlAttribute(name, url);
        if (Ascii.EqualsIgnoreCase(name, "href"))
        {
            MarkIfExternal(tags, url);
        }
    }

    /// <summary>Adds what the options ask for on a link to another site.</summary>
    public static void MarkIfExternal(TagWriter tags, ReadOnlySpan<char> url)
    {
        HtmlOptions options = tags.Options;
        if (!options.MarksExternalLinks || !UrlPolicy.IsExternal(url, options))
        {
            return;
        }

        if (options.OpenExternalLinksInNewTab)
        {
            tags.Attribute("rel", options.NoFollowExternalLinks ? "nofollow noopener" : "noopener");
            tags.Attribute("target", "_blank");
        }
        else
        {
            tags.Attribute("rel", "nofollow");
        }
    }
}
