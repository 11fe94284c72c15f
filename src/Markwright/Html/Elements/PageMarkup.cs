using System.Runtime.InteropServices;
using Markwright.Events;
using Markwright.Html.Flow;
using Markwright.Html.Markup;
using Markwright.Syntax;

namespace Markwright.Html.Elements;

/// <summary>The frame of a whole page, if the options ask for one.</summary>
internal static class PageMarkup
{
    private static string Stylesheet => field ??= ReadStylesheet();

    public static void Start(TagWriter tags, object source, MarkdownOptions options)
    {
        if (options.Html.Page is not { } page)
        {
            return;
        }

        tags.WriteLine("<!DOCTYPE html>");
        tags.Open("html");
        if (options.Html.Dialect == HtmlDialect.Xhtml)
        {
            tags.Attribute("xmlns", "http://www.w3.org/1999/xhtml");
        }

        tags.Attribute("lang", page.Language);
        tags.Close();
        tags.TagLine("<head>");
        WriteMeta(tags, [new("charset", "utf-8")]);
        WriteMeta(tags, [new("name", "viewport"), new("content", "width=device-width, initial-scale=1")]);
        tags.Tag("<title>");
        tags.WriteText(page.Title ?? FindTitle(source, options) ?? page.FallbackTitle);
        tags.WriteLine("</title>");
        tags.TagLine("<style>");
        tags.WriteRaw(Stylesheet);

        // To CSS the escape is the same character, but it cannot end the element.
        tags.WriteRaw(options.Html.Highlighter?.Stylesheet.Replace("<", @"\3c ", StringComparison.Ordinal));
        tags.WriteLine("</style>");
        tags.WriteRaw(page.Head);
        tags.Line();
        tags.WriteLine("</head>");
        tags.TagLine("<body>");
        tags.TagLine("<main>");
    }

    public static void End(TagWriter tags)
    {
        if (tags.Options.Page is not null)
        {
            tags.Line();
            tags.WriteLine("</main>");
            tags.WriteLine("</body>");
            tags.WriteLine("</html>");
        }
    }

    private static void WriteMeta(TagWriter tags, ReadOnlySpan<HtmlAttribute> attributes)
    {
        tags.Open("meta");
        foreach ((string name, string? value) in attributes)
        {
            tags.Attribute(name, value);
        }

        tags.CloseEmpty();
        tags.Line();
    }

    /// <summary>
    /// The text of the first heading that has any. The title comes before the body, so this reads on its own.
    /// </summary>
    private static string? FindTitle(object source, MarkdownOptions options)
    {
        EventReader reader = new(options);
        List<MarkdownEvent> heading = [];
        try
        {
            reader.Open(source);
            for (ReadOnlySpan<MarkdownEvent> events = reader.Read(); !events.IsEmpty; events = reader.Read())
            {
                foreach (ref readonly MarkdownEvent e in events)
                {
                    if (e is { Kind: NodeKind.Heading, Type: EventType.End })
                    {
                        string title = InlineText.OfHeading(CollectionsMarshal.AsSpan(heading)).Replace('\n', ' ').Trim();
                        if (title.Length > 0)
                        {
                            return title;
                        }

                        heading.Clear();
                    }
                    else if (e.Kind == NodeKind.Heading || heading.Count > 0)
                    {
                        heading.Add(e);
                    }
                }
            }

            return null;
        }
        finally
        {
            reader.Close();
        }
    }

    private static string ReadStylesheet()
    {
        using StreamReader reader = new(typeof(PageMarkup).Assembly.GetManifestResourceStream("page.css")!);
        return reader.ReadToEnd();
    }
}
