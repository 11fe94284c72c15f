using Markwright.Events;
using Markwright.Grammar;
using Markwright.Html.Flow;
using Markwright.Html.Markup;
using Markwright.Syntax;

namespace Markwright.Html.Elements;

/// <summary><see cref="HtmlElement"/> nodes. The tags of one that is not known to be safe count as raw HTML.</summary>
internal static class HtmlElementMarkup
{
    public static void Start(TagWriter tags, RawHtmlWriter raw, in MarkdownEvent e, Session session)
    {
        var element = (HtmlElement)e.Node!;
        CheckNames(element, e, session);
        if (!HtmlSyntax.IsTagName(element.Tag))
        {
            return;
        }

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
        if (!HtmlSyntax.IsTagName(element.Tag) || !HasEndTag(element))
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
    private static bool HasEndTag(HtmlElement element) =>
        !HtmlTag.IsVoid(element.Tag) && !(element.IsSelfClosing && element.Inlines.Count == 0);

    /// <summary>In lenient mode a bad tag leaves the element's content, and a bad attribute is left out.</summary>
    private static void CheckNames(HtmlElement element, in MarkdownEvent e, Session session)
    {
        if (!HtmlSyntax.IsTagName(element.Tag))
        {
            session.Report(ErrorCodes.InvalidTagName, $"\"{element.Tag}\" is not a tag name.", e);
        }

        foreach ((string name, _) in element.Attributes)
        {
            if (!HtmlSyntax.IsAttributeName(name))
            {
                session.Report(ErrorCodes.InvalidAttributeName, $"\"{name}\" is not an attribute name.", e);
            }
        }
    }
}
