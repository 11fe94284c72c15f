using System.Buffers;
using System.Text;

namespace Markwright.Grammar;

/// <summary>
/// GFM's links without brackets, with the boundaries that GitHub gives them. Each rule takes all the text of a
/// paragraph, heading or cell, because the characters before and after a link decide whether it is one.
/// </summary>
internal static class ExtendedAutolinks
{
    // A domain with more periods is accepted whatever its underscores, or each "www." of "_www._www._www.…" would read to the end.
    private const int MostCheckedPeriods = 10;

    private static readonly SearchValues<char> LinkStops = SearchValues.Create(" \t\n\r<");

    /// <summary>The end of the link that starts with <c>www.</c> at <paramref name="index"/>, or 0.</summary>
    public static int ScanWww(ReadOnlySpan<char> text, int index)
    {
        char before = Characters.At(text, index - 1);
        return (Characters.IsSeparator(before) || before is '*' or '_' or '~' or '(')
            && text[index..].StartsWith("www.") && IsDomain(text[index..], needsPeriod: true)
            ? FindEnd(text, index)
            : 0;
    }

    /// <summary>The end of the link that starts with <c>http://</c>, <c>https://</c> or <c>ftp://</c> at <paramref name="schemeStart"/>, or 0.</summary>
    public static int ScanUrl(ReadOnlySpan<char> text, int schemeStart)
    {
        ReadOnlySpan<char> rest = text[schemeStart..];
        int host = StartsWithIgnoringCase(rest, "https://") ? 8 : StartsWithIgnoringCase(rest, "http://") ? 7 : StartsWithIgnoringCase(rest, "ftp://") ? 6 : 0;
        if (host == 0 || char.IsAsciiLetter(Characters.At(text, schemeStart - 1)))
        {
            return 0;
        }

        int first = Characters.CodePointAt(rest, host);
        return (Characters.Classify(first) == CharClass.Other || Characters.IsNonAsciiSymbol(first)) && IsDomain(rest[host..], needsPeriod: false)
            ? FindEnd(text, schemeStart)
            : 0;
    }

    /// <summary>
    /// The end of the address around the <c>@</c> at <paramref name="atIndex"/>, or 0. Addresses are found in decoded
    /// text, so no escape hides one. A leading <c>mailto:</c> or <c>xmpp:</c> is part of the link.
    /// </summary>
    public static int ScanEmail(ReadOnlySpan<char> text, int atIndex, out int start)
    {
        bool isXmpp = false;
        for (start = atIndex; start > 0; start--)
        {
            char c = text[start - 1];
            if (c == ':' && EndsWithProtocol(text[..start], "xmpp:"))
            {
                isXmpp = true;
            }
            else if (!char.IsAsciiLetterOrDigit(c) && c is not ('.' or '+' or '-' or '_') && !(c == ':' && EndsWithProtocol(text[..start], "mailto:")))
            {
                break;
            }
        }

        bool hasPeriod = false;
        int end = atIndex + 1;
        for (; end < text.Length; end++)
        {
            char c = text[end];
            if (c == '.' && char.IsAsciiLetterOrDigit(Characters.At(text, end + 1)))
            {
                hasPeriod = true;
            }
            else if (!char.IsAsciiLetterOrDigit(c) && c is not ('-' or '_') && !(c == '/' && isXmpp))
            {
                break;
            }
        }

        return start < atIndex && hasPeriod && char.IsAsciiLetter(text[end - 1]) && Characters.At(text, end) != '@' ? end : 0;
    }

    private static bool StartsWithIgnoringCase(ReadOnlySpan<char> text, string prefix) =>
        text.Length >= prefix.Length && Ascii.EqualsIgnoreCase(text[..prefix.Length], prefix);

    private static bool EndsWithProtocol(ReadOnlySpan<char> text, string protocol) =>
        text.EndsWith(protocol) && !char.IsAsciiLetterOrDigit(Characters.At(text, text.Length - protocol.Length - 1));

    /// <summary>Checks that the last two labels of the domain that starts the text have no underscore.</summary>
    private static bool IsDomain(ReadOnlySpan<char> text, bool needsPeriod)
    {
        int periods = 0;
        bool underscoreInLast = false;
        bool underscoreInPrevious = false;

        // GitHub looks neither beyond ASCII nor at the last character of the text, which lets "_www.a.b_" be an emphasised link.
        for (int index = 1; index < text.Length - 1 && char.IsAscii(text[0]); index++)
        {
            char c = text[index] == '\\' && index < text.Length - 2 ? text[++index] : text[index];
            if (c == '.')
            {
                (underscoreInPrevious, underscoreInLast) = (underscoreInLast, false);
                periods++;
            }
            else if (c == '_')
            {
                underscoreInLast = true;
            }
            else if (c != '-' && (!char.IsAscii(c) || Characters.Classify(c) != CharClass.Other))
            {
                break;
            }
        }

        return (periods > 0 || !needsPeriod) && (!(underscoreInLast || underscoreInPrevious) || periods > MostCheckedPeriods);
    }

    /// <summary>Reads to the next whitespace or <c>&lt;</c>, then gives back the punctuation that belongs to the sentence.</summary>
    private static int FindEnd(ReadOnlySpan<char> text, int start)
    {
        ReadOnlySpan<char> link = text[start..];
        link = link.IndexOfAny(LinkStops) is >= 0 and int stop ? link[..stop] : link;
        int unmatchedClosers = link.Count(')') - link.Count('(');
        while (true)
        {
            switch (link[^1])
            {
                case '?' or '!' or '.' or ',' or ':' or '*' or '_' or '~' or '\'' or '"':
                case ')' when unmatchedClosers-- > 0:
                    link = link[..^1];
                    break;
                case ';':
                    link = WithoutEntityOrSemicolon(link);
                    break;
                default:
                    return start + link.Length;
            }
        }
    }

    private static ReadOnlySpan<char> WithoutEntityOrSemicolon(ReadOnlySpan<char> link)
    {
        int name = link.Length - 1;
        while (char.IsAsciiLetter(Characters.At(link, name - 1)))
        {
            name--;
        }

        return name < link.Length - 1 && Characters.At(link, name - 1) == '&' ? link[..(name - 1)] : link[..^1];
    }
}
