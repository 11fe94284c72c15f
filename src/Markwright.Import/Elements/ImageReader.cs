using Markwright.Import.Content;
using Markwright.Import.Pages;
using Markwright.Syntax;

namespace Markwright.Import.Elements;

/// <summary>
/// Reads <c>img</c>, and the <c>noscript</c> in which a page that loads an image late has it once more.
/// </summary>
internal sealed class ImageReader(Conversion conversion)
{
    /// <summary>A blurred preview and an empty frame may both stand before the <c>noscript</c>.</summary>
    private const int StandIns = 2;

    /// <summary>How many elements may wrap a stand-in.</summary>
    private const int Wrappers = 2;

    private const int SearchedElements = 16;

    public void Read(Element image, Flow flow, TextFormat format)
    {
        string? url = ImageSources.Replacement(image);
        if (url is null && ImageSources.IsPixel(image))
        {
            return;
        }

        if (url is null && FallbackOf(image) is { } fallback && GivesWayTo(image, fallback))
        {
            return;
        }

        Add(image, url ?? SourceOf(image), image["alt"], flow, format);
    }

    /// <summary>The rest of a <c>noscript</c> asks the reader to turn scripts on, or counts visitors.</summary>
    public void ReadFallback(Element noscript, Flow flow, TextFormat format)
    {
        if (ImageIn(noscript) is not { } image || SourceOf(image) is not { } url)
        {
            return;
        }

        List<Element> standIns = [.. StandInsOf(noscript)];
        bool isShownAlready = standIns.Exists(one => ImageSources.Replacement(one) is not null || SourceOf(one) == url);
        bool isPicture = standIns.Count > 0
            || image.Filled("alt") is not null
            || Urls.FileOf(url).Split('.')[^1] is "jpg" or "jpeg" or "png" or "webp" or "avif" or "svg";
        if (isPicture && !isShownAlready)
        {
            string? alt =
                standIns.Prepend(image).Select(one => one.Filled("alt")).FirstOrDefault(text => text is not null);
            Add(image, url, alt, flow, format);
        }
    }

    private static string? SourceOf(Element image) => Urls.Clean(image["src"]) switch
    {
        null => null,

        // Markdown can say an image without an address, and a renderer writes it so.
        "" => image.Attributes.All(attribute => attribute.Name is "src" or "alt" or "title") ? "" : null,
        string url => Urls.RunsScript(url) || ImageSources.IsPlaceholder(url) ? null : url,
    };

    private static bool GivesWayTo(Element standIn, Element fallback)
    {
        string? own = SourceOf(standIn);
        return SourceOf(fallback) is { } real
            && own != real
            && (own is null or "" || ImageSources.MayBePlaceholder(own) || Urls.FileOf(own) == Urls.FileOf(real));
    }

    private static Element? ImageIn(Element noscript) =>
        noscript
            .Descendants()
            .Take(SearchedElements)
            .FirstOrDefault(inner => inner.Name == "img" && !ImageSources.IsPixel(inner));

    /// <summary>The image that an element is, or does nothing but wrap.</summary>
    private static Element? Unwrap(Element? element)
    {
        for (int level = 0; level < Wrappers && element is { Name: not ("img" or "noscript") }; level++)
        {
            Element? inner = element.Name == "picture"
                ? element.Children.FindLast(child => child is Element) as Element
                : element.FirstElement();
            element = inner is not null && IsAlone(inner) ? inner : null;
        }

        return element is { Name: "img" } ? element : null;
    }

    private static bool IsAlone(Element inner) =>
        inner.Parent!.Name == "picture" || (inner.IsFirst() && inner.Neighbour(1) is null);

    private static IEnumerable<Element> StandInsOf(Element noscript)
    {
        Element? beside = noscript.Neighbour(-1);
        int step = Unwrap(beside) is null ? 1 : -1;
        beside = noscript.Neighbour(step);
        for (int count = 0; count < StandIns && Unwrap(beside) is { IsShown: true } image; count++)
        {
            yield return image;

            // Only an empty frame lets the search go on. Any other image before the stand-in is a picture of its own.
            beside = image.Has("src") || ImageSources.Replacement(image) is not null ? null : beside!.Neighbour(step);
        }
    }

    /// <summary>The image in a <c>noscript</c> that this one stands in for.</summary>
    private static Element? FallbackOf(Element image)
    {
        Element? outer = image;
        for (int level = 0; level <= Wrappers && outer is not null; level++)
        {
            Element? next = outer.Neighbour(1);
            foreach (Element? near in (ReadOnlySpan<Element?>)[next, next?.Neighbour(1), outer.Neighbour(-1)])
            {
                if (near is { Name: "noscript" } && StandInsOf(near).Contains(image))
                {
                    return ImageIn(near);
                }
            }

            outer = outer.Parent;
        }

        return null;
    }

    private void Add(Element image, string? url, string? alt, Flow flow, TextFormat format)
    {
        alt = (alt ?? "").ReplaceLineEndings(" ");
        if (url is null)
        {
            flow.Paragraph.AddText(alt, format);
            return;
        }

        NodeList<Inline> description = alt.Length > 0 ? [new Text(alt)] : [];
        Image node = new(conversion.Urls.Resolve(url), description) { Title = LinkReader.TitleOf(image) };
        flow.Paragraph.Add(node, format);
    }
}
