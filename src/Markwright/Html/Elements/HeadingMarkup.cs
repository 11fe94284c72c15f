using Markwright.Events;
using Markwright.Html.Flow;
using Markwright.Html.Markup;
using Markwright.Syntax;

namespace Markwright.Html.Elements;

/// <summary>Headings, with their ids, classes, attributes and anchor links.</summary>
internal static class HeadingMarkup
{
    private static readonly string[] Tags = ["h1", "h2", "h3", "h4", "h5", "h6"];

    public static void Start(TagWriter tags, in MarkdownEvent heading, Session session)
    {
        int level = Clamp(heading.Level);
        if (level != heading.Level)
        {
            session.Report(ErrorCodes.InvalidHeadingLevel, $"A heading's level must be from 1 to 6, not {heading.Level}.", heading);
        }

        IReadOnlyList<HtmlAttribute> own = heading.Attributes;
        tags.Line();
        tags.Open(Tags[level - 1], mayRepeat: own.Count > 0);
        if (session.State.HeadingId is { } id)
        {
            tags.Attribute("id", id);
        }

        if (level <= tags.Options.HeadingClasses.Count && tags.Options.HeadingClasses[level - 1] is { Length: > 0 } classes)
        {
            tags.Attribute("class", classes);
        }

        for (int index = 0; index < own.Count; index++)
        {
            DocumentAttributes.AddIfAllowed(tags, own[index]);
        }

        tags.Close();
    }

    public static void End(TagWriter tags, int level, string? id)
    {
        if (id is not null && tags.Options.HeadingAnchors)
        {
            tags.Open("a");
            tags.Attribute("class", "anchor");
            tags.UrlAttribute("href", "#" + id);
            tags.Attribute("aria-label", "Link to this section");
            tags.Close();
            tags.Write("#");
            tags.EndTag("a");
        }

        tags.EndTag(Tags[Clamp(level) - 1]);
        tags.Line();
    }

    private static int Clamp(int level) => Math.Clamp(level, 1, Tags.Length);
}
