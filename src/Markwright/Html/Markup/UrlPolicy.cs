using System.Text;

namespace Markwright.Html.Markup;

/// <summary>Which URLs are written, and which lead to another site.</summary>
internal static class UrlPolicy
{
    private const int LongestScheme = 10;

    private static readonly string[] RasterTypes = ["image/png", "image/gif", "image/jpeg", "image/webp", "image/avif", "image/bmp"];

    /// <summary>The URL to write in place of this one, which is empty if it is refused.</summary>
    public static ReadOnlySpan<char> Vet(ReadOnlySpan<char> url, UrlKind kind, HtmlOptions options)
    {
        if (options.RewriteUrl is { } rewrite)
        {
            url = rewrite(url.ToString(), kind);
        }

        return options.AllowDangerousUrls || !IsDangerous(url) ? url : default;
    }

    /// <summary>What the URL in an attribute of this name is for.</summary>
    public static UrlKind KindOf(string attribute) => Ascii.EqualsIgnoreCase(attribute, "src") || Ascii.EqualsIgnoreCase(attribute, "poster") ? UrlKind.Image : UrlKind.Link;

    /// <summary>Whether the URL names a host, other than an internal one. Backslashes need no care, since they are percent-encoded.</summary>
    public static bool IsExternal(ReadOnlySpan<char> url, HtmlOptions options)
    {
        int colon = url.IndexOfAny(":/?#");
        ReadOnlySpan<char> scheme = colon > 0 && url[colon] == ':' ? url[..colon] : default;
        ReadOnlySpan<char> rest = scheme.IsEmpty ? url : url[(colon + 1)..];

        // Browsers read "https:example.com" as a host too, on a page of another scheme.
        if (!rest.StartsWith("//") && !Ascii.EqualsIgnoreCase(scheme, "http") && !Ascii.EqualsIgnoreCase(scheme, "https"))
        {
            return false;
        }

        ReadOnlySpan<char> authority = Before(rest.TrimStart('/'), "/?#");
        ReadOnlySpan<char> host = Before(authority[(authority.LastIndexOf('@') + 1)..], ":");
        foreach (string known in options.InternalHosts)
        {
            if (host.Equals(known, StringComparison.OrdinalIgnoreCase))
            {
                return false;
            }
        }

        return true;
    }

    private static ReadOnlySpan<char> Before(ReadOnlySpan<char> text, string stops) => text.IndexOfAny(stops) is >= 0 and int stop ? text[..stop] : text;

    private static bool IsDangerous(ReadOnlySpan<char> url)
    {
        // Most URLs start with "h", "#", "/" or ".".
        return url is not ['h' or '#' or '/' or '.', ..] && HasDangerousScheme(url);
    }

    private static bool HasDangerousScheme(ReadOnlySpan<char> url)
    {
        Span<char> scheme = stackalloc char[LongestScheme];
        for (int index = 0, length = 0; index < url.Length; index++)
        {
            char c = url[index];
            if (c == ':')
            {
                return scheme[..length] is "javascript" or "vbscript" or "file" || (scheme[..length] is "data" && !IsRasterImage(url[(index + 1)..]));
            }

            if (char.IsAsciiLetter(c) && length < LongestScheme)
            {
                scheme[length++] = (char)(c | 0x20);
            }
            else if (!IsIgnorable(c))
            {
                return false;
            }
        }

        return false;
    }

    // Browsers skip the tab of "java\tscript:", and whatever handles the HTML next may skip more. U+FFFD is what a NUL has become.
    private static bool IsIgnorable(char c) => char.IsControl(c) || char.IsWhiteSpace(c) || c is '\u00AD' or (>= '\u200B' and <= '\u200F') or '\u2060' or '\uFEFF' or '\uFFFD';

    private static bool IsRasterImage(ReadOnlySpan<char> afterScheme)
    {
        ReadOnlySpan<char> type = Before(afterScheme, ";,");
        foreach (string raster in RasterTypes)
        {
            if (Ascii.EqualsIgnoreCase(type, raster))
            {
                return true;
            }
        }

        return false;
    }
}
