using System.Globalization;
using Markwright.Import.Pages;
using Markwright.Import.Styles;

namespace Markwright.Import.Elements;

/// <summary>Finds the picture that an <c>img</c> shows once the page's scripts have run.</summary>
internal static class ImageSources
{
    /// <summary>A file in base 64 that is no longer than this holds a few pixels.</summary>
    private const int LongestPlaceholderData = 200;

    /// <summary>The attributes that scripts copy into <c>src</c>, whatever that holds.</summary>
    private static readonly string[] LateSources =
        ["data-src", "data-lazy-src", "data-original", "data-original-src", "data-actualsrc", "data-lazy", "data-echo"];

    /// <summary>The names of files that show nothing.</summary>
    private static readonly string[] PlaceholderNames =
        ["blank", "spacer", "placeholder", "1x1", "transparent", "pixel"];

    /// <summary>What may be anywhere in the address of such a file.</summary>
    private static readonly string[] PlaceholderWords =
        [.. PlaceholderNames, "loading", "loader", "lazy", "empty", "clear"];

    private static readonly string[] SourceWords = ["src", "original", "url", "image", "img", "file"];

    /// <summary>What a script or the browser loads in place of <c>src</c>, or null if that is the picture.</summary>
    public static string? Replacement(Element image)
    {
        string? source = Urls.Clean(image["src"]);
        bool hasPicture = source is { Length: > 0 } && !Urls.IsData(source) && !MayBePlaceholder(source);
        string? late = LateSources.Select(name => Urls.Clean(image[name])).FirstOrDefault(IsAddress);
        if (late is not null || hasPicture)
        {
            return late;
        }

        return ChoicesBefore(image).Reverse().Prepend(image).SelectMany(OtherSources).FirstOrDefault(IsAddress);
    }

    /// <summary>Whether a source is known to show nothing, such as <c>spacer.gif</c>.</summary>
    public static bool IsPlaceholder(string source)
    {
        if (Urls.IsData(source))
        {
            bool isGifOrSvg = Urls.HasScheme(source, "data:image/gif") || Urls.HasScheme(source, "data:image/svg");
            return source.Length < LongestPlaceholderData && (isGifOrSvg || IsDot(source));
        }

        return Urls.FileOf(source).Split('.') is [string name, "gif" or "png" or "svg"]
            && PlaceholderNames.Contains(name);
    }

    /// <summary>Whether it is too small to see, as those are that count visitors or hold a gap open.</summary>
    public static bool IsPixel(Element image) =>
        IsAtMost(1, image, "width", Property.Width) || IsAtMost(1, image, "height", Property.Height);

    /// <summary>Whether an element says that its width or its height is no more than some pixels.</summary>
    public static bool IsAtMost(int pixels, Element element, string attribute, Property property) =>
        Style.PointsOf(element.Style[property] ?? element[attribute]) <= pixels * 0.75;

    public static bool MayBePlaceholder(string source) =>
        Urls.IsData(source)
        || Array.Exists(PlaceholderWords, word => source.Contains(word, StringComparison.OrdinalIgnoreCase));

    /// <summary>The <c>source</c> elements of its <c>picture</c>, nearest first.</summary>
    private static IEnumerable<Element> ChoicesBefore(Element image)
    {
        for (Element? before = image.Neighbour(-1); before is { Name: "source" }; before = before.Neighbour(-1))
        {
            yield return before;
        }
    }

    /// <summary>In base 64, this is how a PNG says that it is one pixel wide and high.</summary>
    private static bool IsDot(string data) => data.Contains("SUhEUgAAAAEAAAAB", StringComparison.Ordinal);

    /// <summary>Not a flag such as <c>data-lazy="true"</c>, nor JSON, nor a pattern with <c>{width}</c>.</summary>
    private static bool IsAddress(string? text) =>
        text is not null
        && text.AsSpan().ContainsAny('/', '.')
        && !text.AsSpan().ContainsAny('{', '<')
        && !Urls.IsData(text)
        && !Urls.RunsScript(text)
        && !IsPlaceholder(text);

    private static IEnumerable<string?> OtherSources(Element element)
    {
        IEnumerable<PageAttribute> sources = element.Attributes.Where(attribute => NamesSource(attribute.Name));
        return sources
            .OrderBy(attribute => !attribute.Name.Contains("src", StringComparison.Ordinal))
            .ThenBy(attribute => attribute.Name.Contains("low", StringComparison.Ordinal))
            .Select(attribute => attribute.Name.EndsWith("set", StringComparison.Ordinal)
                ? LargestOf(attribute.Value.ToString())
                : Urls.Clean(attribute.Value.ToString()));
    }

    private static bool NamesSource(string name) =>
        name == "srcset"
        || (name.StartsWith("data-", StringComparison.Ordinal)
            && Array.Exists(SourceWords, word => name.Contains(word, StringComparison.Ordinal)));

    /// <summary>From <c>a.jpg 1x, b.jpg 2x</c>. An address may hold commas, but no whitespace.</summary>
    private static string? LargestOf(string set)
    {
        (string? largest, double largestSize) = (null, 0);
        ReadOnlySpan<char> rest = set.AsSpan().TrimStart(Element.Whitespace + ",");
        while (!rest.IsEmpty)
        {
            int space = rest.IndexOfAny(Element.Whitespace);
            ReadOnlySpan<char> url = space < 0 ? rest : rest[..space];
            rest = rest[url.Length..];

            int comma = url is [.., ','] ? 0 : rest.IndexOf(',');
            ReadOnlySpan<char> descriptor = comma < 0 ? rest : rest[..comma];
            rest = rest[descriptor.Length..].TrimStart(Element.Whitespace + ",");

            string digits = descriptor.Trim().TrimEnd("wx").ToString();
            double size = double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out double given)
                ? given
                : 1;
            if (size > largestSize)
            {
                (largest, largestSize) = (url.TrimEnd(',').ToString(), size);
            }
        }

        return largest;
    }
}
