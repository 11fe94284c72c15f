using System.Globalization;
using System.Text;
using Markwright.Grammar;

namespace Markwright.Html.Markup;

/// <summary>Which URLs are written, and which lead to another site.</summary>
internal static class UrlPolicy
{
    private const int LongestScheme = 10;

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
    public static UrlKind KindOf(string attribute) =>
        IsOneOf(attribute, "src", "poster", "background") ? UrlKind.Image : UrlKind.Link;

    /// <summary>Whether the URL names a host, other than an internal one.</summary>
    public static bool IsExternal(ReadOnlySpan<char> url, HtmlOptions options) =>
        TryFindHost(url, out Range host) && !IsOneOf(url[host], options.InternalHostSpellings);

    /// <summary>Finds the host, with any brackets. Backslashes need no care, since they are percent-encoded.</summary>
    public static bool TryFindHost(ReadOnlySpan<char> url, out Range host)
    {
        int colon = url.IndexOfAny(":/?#");
        bool hasScheme = colon > 0 && url[colon] == ':';
        ReadOnlySpan<char> rest = hasScheme ? url[(colon + 1)..] : url;

        // With these schemes browsers read "ftp:example.com" as a host too, on a page of another scheme.
        bool needsNoSlashes = hasScheme && IsOneOf(url[..colon], "http", "https", "ftp", "ws", "wss");
        if (!needsNoSlashes && !rest.StartsWith("//"))
        {
            host = default;
            return false;
        }

        rest = rest.TrimStart('/');
        ReadOnlySpan<char> authority = Before(rest, "/?#");
        int userLength = authority.LastIndexOf('@') + 1;
        ReadOnlySpan<char> hostAndPort = authority[userLength..];
        int length = hostAndPort.StartsWith('[') ? hostAndPort.IndexOf(']') + 1 : Before(hostAndPort, ":").Length;
        int start = url.Length - rest.Length + userLength;
        host = start..(start + length);
        return true;
    }

    /// <summary>
    /// The ways to write a host: as given, in Unicode and in punycode, or for an IPv6 address in brackets.
    /// </summary>
    public static string[] SpellingsOf(string host)
    {
        if (host.Contains(':'))
        {
            return [host, $"[{host}]"];
        }

        try
        {
            IdnMapping names = new();
            string ascii = names.GetAscii(Unicode.ToLower(host));
            return [host, ascii, names.GetUnicode(ascii)];
        }
        catch (ArgumentException)
        {
            // What is no domain name has no other spelling.
            return [host];
        }
    }

    private static bool IsOneOf(ReadOnlySpan<char> text, params ReadOnlySpan<string> choices)
    {
        foreach (string choice in choices)
        {
            if (text.Equals(choice, StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return false;
    }

    private static ReadOnlySpan<char> Before(ReadOnlySpan<char> text, string stops) =>
        text.IndexOfAny(stops) is >= 0 and int stop ? text[..stop] : text;

    // Most URLs start with "h", "#", "/" or ".".
    private static bool IsDangerous(ReadOnlySpan<char> url) =>
        url is not ['h' or '#' or '/' or '.', ..] && HasDangerousScheme(url);

    private static bool HasDangerousScheme(ReadOnlySpan<char> url)
    {
        Span<char> scheme = stackalloc char[LongestScheme];
        int length = 0;
        for (int index = 0; index < url.Length; index++)
        {
            char c = url[index];
            if (c == ':')
            {
                return IsDangerous(scheme[..length], url[(index + 1)..]);
            }

            if (char.IsAsciiLetter(c) && length < LongestScheme)
            {
                scheme[length++] = Unicode.ToLower(c);
            }
            else if (!IsIgnorable(c))
            {
                return false;
            }
        }

        return false;
    }

    private static bool IsDangerous(ReadOnlySpan<char> scheme, ReadOnlySpan<char> afterScheme) => scheme switch
    {
        "javascript" or "vbscript" or "file" => true,
        "data" => !IsRasterImage(Before(afterScheme, ";,")),
        _ => false,
    };

    // Browsers skip the tab of "java\tscript:", and whatever handles the HTML next may skip more. U+FFFD is what a NUL
    // has become.
    private static bool IsIgnorable(char c) =>
        char.IsControl(c) || char.IsWhiteSpace(c) || c is '\u00AD' or (>= '\u200B' and <= '\u200F') or '\u2060' or '\uFEFF' or '\uFFFD';

    private static bool IsRasterImage(ReadOnlySpan<char> type) =>
        Ascii.IsValid(type) && IsOneOf(type, "image/png", "image/gif", "image/jpeg", "image/webp", "image/avif", "image/bmp");
}
