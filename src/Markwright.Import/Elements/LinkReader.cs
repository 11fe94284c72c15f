using Markwright.Import.Content;
using Markwright.Import.Pages;

namespace Markwright.Import.Elements;

/// <summary>Reads <c>a</c>.</summary>
internal static class LinkReader
{
    /// <summary>False if it leads nowhere, and so is only its content.</summary>
    public static bool TryRead(Element link, Flow flow, TextFormat format, Conversion conversion)
    {
        string? url = Urls.Clean(link["href"]);
        if (url is null || Urls.RunsScript(url) || Urls.IsData(url))
        {
            return false;
        }

        if (url is ['#', ..] && IsPermalinkSign(link))
        {
            return true;
        }

        if (url is ['#', ..] && conversion.Footnotes.NoteOf(link) is { } note)
        {
            conversion.Footnotes.ReadReference(link, note, flow, format);
            return true;
        }

        // A link within the page gets its address when all headings are known.
        Element? target = conversion.LocalLinks.TargetOf(link);
        if (target is null || !LeadsToItself(link, target))
        {
            format = format.WithLink(new(target is null ? conversion.Urls.Resolve(url) : url, TitleOf(link)));
        }

        conversion.ReadChildren(link, flow, format);
        return true;
    }

    public static string? TitleOf(Element element) => element["title"] is { Length: > 0 } title ? title : null;

    /// <summary>The ¶ or # that a site's generator puts beside each heading.</summary>
    public static bool IsPermalinkSign(Element link)
    {
        bool isMarked = link.Has("class") || link.Parent?.Is(Role.Permalink) == true;
        return isMarked && link.ShortText() is "¶" or "#" or "§" or "🔗" or "◆" or "⚓" or "\u200B";
    }

    /// <summary>Whether it is the text of a heading, made a link so that readers can copy its address.</summary>
    public static bool LeadsToItself(Element link, Element target)
    {
        if (target == link || (target.IsHeading && target.Parent == link))
        {
            return true;
        }

        Element? heading = link.Ancestors().Take(2).FirstOrDefault(outer => outer.IsHeading);
        return heading is not null
            && (target == heading || target.Parent == heading || target == heading.Parent
                || target == heading.Neighbour(-1));
    }
}
