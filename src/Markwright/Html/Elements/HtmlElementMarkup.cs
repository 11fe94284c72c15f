using Markwright.Grammar;
using Markwright.Html.Flow;
using Markwright.Html.Markup;
using Markwright.Syntax;

namespace Markwright.Html.Elements;

/// <summary><see cref="HtmlElement"/> nodes. The tags of one that is not known to be safe count as raw HTML.</summary>
internal static class HtmlElementMarkup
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
            DocumentAttributes.AddIfAllowed(tags, attribute);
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
