using System.Text;
using Markwright.Grammar;
using Markwright.Html.Flow;
using Markwright.Html.Markup;
using Markwright.Syntax;

namespace Markwright.Html.Elements;

/// <summary><see cref="HtmlElement"/> nodes. The tags of one that is not known to be safe count as raw HTML.</summary>
internal static class StructuredElements
{
    public static void Start(TagWriter tags, RawHtmlWriter raw, HtmlElement element, Session session)
    {
        CheckNames(element, session);
        if (!raw.Permits(element.Tag))
        {
            raw.WriteRefused($"<{element.Tag}>");
            return;
        }

        tags.Open(element.Tag, mayRepeat: true);
        foreach (HtmlAttribute attribute in element.Attributes)
        {
            AddIfAllowed(tags, attribute);
        }

        if (HasEndTag(element))
        {
            tags.Close();
        }
        else
        {
            tags.CloseChildless(element.Tag);
        }
    }

    public static void End(TagWriter tags, RawHtmlWriter raw, HtmlElement element)
    {
        if (!HasEndTag(element))
        {
            return;
        }

        if (raw.Permits(element.Tag))
        {
            tags.EndTag(element.Tag);
        }
        else
        {
            raw.WriteRefused($"</{element.Tag}>");
        }
    }

    /// <summary>Adds an attribute that the document asks for to the open start tag, unless it could do harm.</summary>
    public static void AddIfAllowed(TagWriter tags, HtmlAttribute attribute)
    {
        (string name, string? value) = attribute;
        if (!HtmlSyntax.IsAttributeName(name) || (tags.Options.RawHtml != RawHtml.Allow && !Vocabulary.IsSafeAttribute(name)))
        {
            return;
        }

        if (value is null)
        {
            tags.Attribute(name);
        }
        else if (Vocabulary.HoldsUrl(name))
        {
            ReadOnlySpan<char> url = UrlPolicy.Vet(value, UrlPolicy.KindOf(name), tags.Options);
            tags.UrlAttribute(name, url);
            Links.MarkIfExternal(tags, Ascii.EqualsIgnoreCase(name, "href") ? url : default);
        }
        else
        {
            tags.Attribute(name, Ascii.EqualsIgnoreCase(name, "id") ? tags.Options.IdPrefix + value : value);
        }
    }

    // Browsers read "</br>" as a second break.
    private static bool HasEndTag(HtmlElement element) => !Vocabulary.IsVoidTag(element.Tag) && !(element.IsSelfClosing && element.Inlines.Count == 0);

    private static void CheckNames(HtmlElement element, Session session)
    {
        if (!HtmlSyntax.IsTagName(element.Tag))
        {
            throw new MarkdownWriteException(ErrorCodes.InvalidTagName, $"\"{element.Tag}\" is not a tag name.") { Path = session.PathOf(element) };
        }

        foreach ((string name, _) in element.Attributes)
        {
            if (!HtmlSyntax.IsAttributeName(name))
            {
                throw new MarkdownWriteException(ErrorCodes.InvalidAttributeName, $"\"{name}\" is not an attribute name.") { Path = session.PathOf(element) };
            }
        }
    }
}
