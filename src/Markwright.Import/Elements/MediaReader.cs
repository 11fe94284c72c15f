using Markwright.Import.Content;
using Markwright.Import.Pages;
using Markwright.Import.Styles;
using Markwright.Syntax;

namespace Markwright.Import.Elements;

/// <summary>Reads video, audio and embedded players as links to what they play.</summary>
internal static class MediaReader
{
    /// <summary>A frame that is no higher than this many pixels is a button or a counter.</summary>
    private const int HighestButton = 40;

    private static readonly string[] PlayerWords = ["embed", "player", "video", "watch"];

    private static readonly string[] AdvertWords = ["ad", "ads", "advert", "advertisement", "adframe", "safeframe"];

    private static readonly char[] WordEnds = "_-/. ?&=".ToCharArray();

    /// <summary>False if the element's content is shown in its place.</summary>
    public static bool TryRead(Element media, Flow flow, TextFormat format, Urls urls)
    {
        string? source = SourcesOf(media).Select(Urls.Clean).FirstOrDefault(CanBeOpened);
        if (source is null || (media.Name is not ("video" or "audio") && !IsContent(media, source)))
        {
            return media.Name != "object";
        }

        // "//host/a" would lead nowhere from a file on disk, and here it is the text too.
        string url = urls.Resolve(source is ['/', '/', ..] && !urls.HasBase ? "https:" + source : source);
        string text = media.Filled("title") ?? media.Filled("aria-label") ?? url;
        TextFormat linked = format.WithLink(new(url)) with { IsCode = false };
        flow.Paragraph.AddText(" ", format);
        if (Urls.Clean(media["poster"]) is { } poster && CanBeOpened(poster))
        {
            NodeList<Inline> description = text == url ? [] : [new Text(text.ReplaceLineEndings(" "))];
            flow.Paragraph.Add(new Image(urls.Resolve(poster), description), linked);
        }
        else
        {
            flow.Paragraph.AddText(text, linked);
        }

        flow.Paragraph.AddText(" ", format);
        return true;
    }

    private static IEnumerable<string?> SourcesOf(Element media) =>
        media.Elements()
            .Where(child => child.Name == "source")
            .Prepend(media)
            .SelectMany(element => new[] { element["data-src"], element["src"], element["data"] });

    private static bool CanBeOpened(string? url) =>
        url is { Length: > 0 }
        && !Urls.RunsScript(url)
        && !Urls.IsData(url)
        && !Urls.HasScheme(url, "about:")
        && !Urls.HasScheme(url, "blob:");

    /// <summary>Most frames are advertisements, buttons for sharing, and the channels of trackers.</summary>
    private static bool IsContent(Element frame, string url)
    {
        string address = url.Split('?', '#')[0];
        string names = $"{frame.Id} {frame["class"]} {frame["name"]} {frame["title"]} {address}".ToLowerInvariant();
        if (ImageSources.IsPixel(frame) || names.Split(WordEnds).Any(AdvertWords.Contains))
        {
            return false;
        }

        if (Array.Exists(PlayerWords, word => address.Contains(word, StringComparison.OrdinalIgnoreCase)))
        {
            return true;
        }

        // What cannot be scrolled and has no name for the reader is a banner.
        bool isBanner = frame.Has("scrolling", "no") && frame.Filled("title") is null && !frame.Has("allowfullscreen");
        return !isBanner && !ImageSources.IsAtMost(HighestButton, frame, "height", Property.Height);
    }
}
