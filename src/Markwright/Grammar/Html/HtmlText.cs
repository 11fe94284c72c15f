using System.Text;

namespace Markwright.Grammar;

/// <summary>The text of raw HTML, and the tags that part it.</summary>
internal static class HtmlText
{
    private const int LongestBareName = 6;

    /// <summary>Text or an attribute's value, with each character reference replaced by what it stands for.</summary>
    public static ReadOnlySpan<char> Decode(ReadOnlySpan<char> text)
    {
        if (!text.Contains('&'))
        {
            return text;
        }

        StringBuilder decoded = new(text.Length);
        while (text.IndexOf('&') is >= 0 and int ampersand)
        {
            decoded.Append(text[..ampersand]);
            text = text[ampersand..];
            int length = Entities.Scan(text, out string value);
            if (length == 0)
            {
                length = ScanWithoutSemicolon(text, out value);
            }

            decoded.Append(value);
            text = text[length..];
        }

        return decoded.Append(text).ToString();
    }

    /// <summary>Whether the tag starts or ends a line of its own, so that the words on its two sides are apart.</summary>
    public static bool PartsBlocks(ReadOnlySpan<char> tag)
    {
        Span<char> lower = stackalloc char["blockquote".Length];
        return tag.Length <= lower.Length && lower[..tag.ToLowerInvariant(lower)] is
            "address" or "article" or "aside" or "blockquote" or "caption" or "center" or "dd" or "details" or "dialog" or "dir"
            or "div" or "dl" or "dt" or "fieldset" or "figcaption" or "figure" or "footer" or "form" or "h1" or "h2" or "h3" or "h4"
            or "h5" or "h6" or "header" or "hgroup" or "hr" or "legend" or "li" or "listing" or "main" or "menu" or "nav" or "ol"
            or "option" or "p" or "pre" or "search" or "section" or "summary" or "table" or "tbody" or "td" or "tfoot" or "th"
            or "thead" or "title" or "tr" or "ul";
    }

    /// <summary>Whether the tag is a block's, or a line break.</summary>
    public static bool PartsWords(ReadOnlySpan<char> tag) => PartsBlocks(tag) || Ascii.EqualsIgnoreCase(tag, "br");

    public static bool IsHeading(ReadOnlySpan<char> tag) => tag is ['h' or 'H', >= '1' and <= '6'];

    /// <summary>
    /// Browsers read the names of Latin-1 without a semicolon too, as in <c>&amp;nbsp</c>, but not in <c>?a&amp;copy=1</c>.
    /// Anything else gives the ampersand alone.
    /// </summary>
    private static int ScanWithoutSemicolon(ReadOnlySpan<char> text, out string value)
    {
        int end = 1;
        while (end <= LongestBareName && char.IsAsciiLetterOrDigit(Characters.At(text, end)))
        {
            end++;
        }

        char next = Characters.At(text, end);
        bool nameEnds = next != '=' && !char.IsAsciiLetterOrDigit(next);
        Entities.Scan($"{text[..end]};", out value);
        if (nameEnds && value is [(>= '\u00A0' and <= '\u00FF') or '&' or '<' or '>' or '"'])
        {
            return end;
        }

        value = "&";
        return 1;
    }
}
