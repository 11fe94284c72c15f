using Markwright;
using Markwright.Events;
using Markwright.Html;
using Markwright.Syntax;

namespace Extensions;

/// <summary>Markdig's media links: an image whose address is that of a video or a sound becomes a player.</summary>
public sealed class MediaRenderer(MarkdownOptions options) : HtmlRenderer(options)
{
    protected override void WriteStart(in MarkdownEvent e)
    {
        if (e.Kind is NodeKind.Image or NodeKind.ReferenceImage && PlayerFor(e.Url) is { } player)
        {
            Output.StartTag(player).Attribute("controls").UrlAttribute("src", e.Url).WriteText(State.AltText)
                .EndTag(player);
        }
        else
        {
            base.WriteStart(e);
        }
    }

    private static string? PlayerFor(ReadOnlySpan<char> url) => Path.GetExtension(url) switch
    {
        ".mp4" or ".webm" => "video",
        ".mp3" or ".ogg" or ".wav" => "audio",
        _ => null,
    };
}
