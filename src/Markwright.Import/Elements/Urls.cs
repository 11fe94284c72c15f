using Markwright.Import.Pages;
using Markwright.Import.Parsing;
using Url = AngleSharp.Dom.Url;

namespace Markwright.Import.Elements;

/// <summary>Reads the URLs of a page as a browser does, and resolves them against its address.</summary>
internal sealed class Urls(ParsedPage page, ImportOptions options, PageLimits limits)
{
    private readonly Url? _base = BaseOf(page, options.BaseUrl);

    public bool HasBase => _base is not null;

    /// <summary>
    /// A browser ignores control characters and spaces around a URL, and tabs and line endings in it.
    /// </summary>
    public static string? Clean(string? url)
    {
        if (url is null || !url.AsSpan().ContainsAnyInRange('\0', ' '))
        {
            return url;
        }

        int start = url.AsSpan().IndexOfAnyExceptInRange('\0', ' ');
        int last = url.AsSpan().LastIndexOfAnyExceptInRange('\0', ' ');
        return start < 0 ? "" : string.Concat(url[start..(last + 1)].Split('\t', '\n', '\r'));
    }

    public static bool RunsScript(string url) => HasScheme(url, "javascript:") || HasScheme(url, "vbscript:");

    public static bool IsData(string url) => HasScheme(url, "data:");

    public static bool HasScheme(string url, string scheme) =>
        url.StartsWith(scheme, StringComparison.OrdinalIgnoreCase);

    /// <summary>The last part of the path, in lower case.</summary>
    public static string FileOf(string url)
    {
        int query = url.AsSpan().IndexOfAny('?', '#');
        string path = query < 0 ? url : url[..query];
        return path[(path.LastIndexOf('/') + 1)..].ToLowerInvariant();
    }

    /// <summary>The address to write. Where pages are templates, a <c>{{</c> in it would be run.</summary>
    public string Resolve(string url) =>
        options.Markdown.Flavor.Templates ? Absolute(url).Replace("{", "%7B").Replace("}", "%7D") : Absolute(url);

    private string Absolute(string url)
    {
        if (_base is null || IsAbsolute(url))
        {
            return url;
        }

        Url resolved = new(_base, url);
        if (resolved.IsInvalid)
        {
            return url;
        }

        // A long base is repeated for each short link.
        limits.Expand(_base.Href.Length);
        return resolved.Href;
    }

    private static Url? BaseOf(ParsedPage page, Uri? address)
    {
        Url? given = address is null ? null : new(address.AbsoluteUri);
        Element? tag =
            page.Root.Child("head")?.Elements().FirstOrDefault(child => child.Name == "base" && child.Has("href"));
        if (Clean(tag?["href"]) is not { } href)
        {
            return given;
        }

        Url declared = given is null ? new(href) : new(given, href);
        return !declared.IsInvalid && declared.Scheme is "http" or "https" or "file" ? declared : given;
    }

    private static bool IsAbsolute(string url)
    {
        int colon = url.IndexOf(':');
        return colon > 0 && Uri.CheckSchemeName(url[..colon]);
    }
}
