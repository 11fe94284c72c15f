namespace Markwright.Grammar;

/// <summary>CommonMark's autolinks: a URI or an e-mail address between <c>&lt;</c> and <c>&gt;</c>.</summary>
internal static class Autolinks
{
    private const int LongestScheme = 32;
    private const int LongestDomainLabel = 63;

    /// <summary>The length, with both brackets, of the autolink that starts the text, or 0.</summary>
    public static int Scan(ReadOnlySpan<char> textAtLessThan, out bool isEmail)
    {
        // Stopping at the next "<" keeps "<a<a<a…" linear.
        int end = textAtLessThan[1..].IndexOfAny('>', '<', ' ') + 1;
        ReadOnlySpan<char> inside = textAtLessThan[end] == '>' ? textAtLessThan[1..end] : [];
        isEmail = IsEmail(inside);
        return isEmail || IsUri(inside) ? end + 1 : 0;
    }

    public static bool IsUri(ReadOnlySpan<char> text) =>
        StartsWithScheme(text) && !text.ContainsAnyInRange('\0', ' ') && !text.ContainsAny('<', '>', '\x7F');

    public static bool StartsWithScheme(ReadOnlySpan<char> text)
    {
        int colon = 0;
        while (colon < text.Length && (char.IsAsciiLetterOrDigit(text[colon]) || text[colon] is '+' or '.' or '-'))
        {
            colon++;
        }

        return colon is >= 2 and <= LongestScheme && char.IsAsciiLetter(text[0]) && Characters.At(text, colon) == ':';
    }

    public static bool IsEmail(ReadOnlySpan<char> text)
    {
        int at = text.IndexOf('@');
        if (at <= 0)
        {
            return false;
        }

        foreach (char c in text[..at])
        {
            if (!char.IsAsciiLetterOrDigit(c) && !".!#$%&'*+/=?^_`{|}~-".Contains(c))
            {
                return false;
            }
        }

        ReadOnlySpan<char> domain = text[(at + 1)..];
        foreach (Range label in domain.Split('.'))
        {
            if (!IsDomainLabel(domain[label]))
            {
                return false;
            }
        }

        return true;
    }

    private static bool IsDomainLabel(ReadOnlySpan<char> label)
    {
        foreach (char c in label)
        {
            if (!char.IsAsciiLetterOrDigit(c) && c != '-')
            {
                return false;
            }
        }

        return label.Length is > 0 and <= LongestDomainLabel && label[0] != '-' && label[^1] != '-';
    }
}
