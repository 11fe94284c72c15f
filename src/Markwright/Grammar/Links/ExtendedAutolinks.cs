using System.Buffers;
using System.Text;

namespace Markwright.Grammar;

/// <summary>
/// GFM's links without brackets, with the boundaries that GitHub gives them. Each rule takes all the text of a
/// paragraph, heading or cell, because the characters before and after a link decide whether it is one.
/// </summary>
internal static class ExtendedAutolinks
{
    // A domain with more periods is accepted whatever its underscores, or each "www." of "_www._www.…" would read to the end.
    private const int MostCheckedPeriods = 10;

    private static readonly SearchValues<char> LinkStops = SearchValues.Create(" \t\n\r<");

    /// <summary>The end of the link that starts with <c>www.</c> at <paramref name="index"/>, or 0.</summary>
    public static int ScanWww(ReadOnlySpan<char> text, int index)
    {
        char before = Characters.At(text, index - 1);
        bool startsWord = Characters.IsSeparator(before) || before is '*' or '_' or '~' or '(';
        bool isLink = startsWord && text[index..].StartsWith("www.") && IsDomain(text[index..], needsPeriod: true);
        return isLink ? FindEnd(text, index) : 0;
    }

    /// <summary>The end of the link whose <c>http://</c>, <c>https://</c> or <c>ftp://</c> is at this index, or 0.</summary>
    public static int ScanUrl(ReadOnlySpan<char> text, int schemeStart)
    {
        ReadOnlySpan<char> rest = text[schemeStart..];
        int host = SchemeLength(rest);
        if (host == 0 || char.IsAsciiLetter(Characters.At(text, schemeStart - 1)))
        {
            return 0;
        }

        int first = Characters.CodePointAt(rest, host);
        bool startsHost = Characters.Classify(first) == CharClass.Other || Characters.IsNonAsciiSymbol(first);
        return startsHost && IsDomain(rest[host..], needsPeriod: false) ? FindEnd(text, schemeStart) : 0;
    }

    /// <summary>Whether <c>://</c> after this text would follow one of the schemes that are linked.</summary>
    public static bool EndsWithScheme(ReadOnlySpan<char> text) =>
        text.EndsWith("http", StringComparison.OrdinalIgnoreCase)
        || text.EndsWith("https", StringComparison.OrdinalIgnoreCase)
        || text.EndsWith("ftp", StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// The end of the address around the <c>@</c> at <paramref name="atIndex"/>, or 0. Addresses are found in decoded
    /// text, so no escape hides one. A leading <c>mailto:</c> or <c>xmpp:</c> is part of the link.
    /// </summary>
    public static int ScanEmail(ReadOnlySpan<char> text, int atIndex, out int start)
    {
        bool isXmpp = false;
        for (start = atIndex; start > 0 && IsInLocalPart(text, start - 1); start--)
        {
            isXmpp |= EndsWithProtocol(text[..start], "xmpp:");
        }

        bool hasPeriod = false;
        int end = atIndex + 1;
        for (; end < text.Length && IsInEmailDomain(text, end, isXmpp); end++)
        {
            hasPeriod |= text[end] == '.';
        }

        bool isAddress = start < atIndex && hasPeriod && char.IsAsciiLetter(text[end - 1]) && Characters.At(text, end) != '@';
        return isAddress ? end : 0;
    }

    private static bool IsInLocalPart(ReadOnlySpan<char> text, int index) => text[index] switch
    {
        '.' or '+' or '-' or '_' => true,
        ':' => EndsWithProtocol(text[..(index + 1)], "xmpp:") || EndsWithProtocol(text[..(index + 1)], "mailto:"),
        char c => char.IsAsciiLetterOrDigit(c),
    };

    private static bool IsInEmailDomain(ReadOnlySpan<char> text, int index, bool isXmpp) => text[index] switch
    {
        '.' => char.IsAsciiLetterOrDigit(Characters.At(text, index + 1)),
        '-' or '_' => true,
        '/' => isXmpp,
        char c => char.IsAsciiLetterOrDigit(c),
    };

    private static int SchemeLength(ReadOnlySpan<char> text)
    {
        foreach (string scheme in (ReadOnlySpan<string>)["https://", "http://", "ftp://"])
        {
            if (text.Length >= scheme.Length && Ascii.EqualsIgnoreCase(text[..scheme.Length], scheme))
            {
                return scheme.Length;
            }
        }

        return 0;
    }

    private static bool EndsWithProtocol(ReadOnlySpan<char> text, string protocol) =>
        text.EndsWith(protocol) && !char.IsAsciiLetterOrDigit(Characters.At(text, text.Length - protocol.Length - 1));

    /// <summary>Checks that the last two labels of the domain that starts the text have no underscore.</summary>
    private static bool IsDomain(ReadOnlySpan<char> text, bool needsPeriod)
    {
        int periods = 0;
        bool underscoreInLast = false;
        bool underscoreInPrevious = false;

        // GitHub looks neither beyond ASCII nor at the last character of the text, which lets "_www.a.b_" be an emphasised link.
        int end = char.IsAscii(text[0]) ? text.Length - 1 : 0;
        for (int index = 1; index < end; index++)
        {
            if (text[index] == '\\' && index + 1 < end)
            {
                index++;
            }

            char c = text[index];
            if (c == '.')
            {
                underscoreInPrevious = underscoreInLast;
                underscoreInLast = false;
                periods++;
            }
            else if (c == '_')
            {
                underscoreInLast = true;
            }
            else if (!IsInHostLabel(c))
            {
                break;
            }
        }

        bool hasBadUnderscore = (underscoreInLast || underscoreInPrevious) && periods <= MostCheckedPeriods;
        return (periods > 0 || !needsPeriod) && !hasBadUnderscore;
    }

    private static bool IsInHostLabel(char c) => c == '-' || (char.IsAscii(c) && Characters.Classify(c) == CharClass.Other);

    /// <summary>Reads to the next whitespace or <c>&lt;</c>, then gives back the punctuation that belongs to the sentence.</summary>
    private static int FindEnd(ReadOnlySpan<char> text, int start)
    {
        int stop = text[start..].IndexOfAny(LinkStops);
        ReadOnlySpan<char> link = stop < 0 ? text[start..] : text.Slice(start, stop);
        int unmatchedClosers = link.Count(')') - link.Count('(');
        while (true)
        {
            switch (link[^1])
            {
                case '?' or '!' or '.' or ',' or ':' or '*' or '_' or '~' or '\'' or '"':
                    link = link[..^1];
                    break;
                case ')' when unmatchedClosers > 0:
                    unmatchedClosers--;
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

        bool isEntity = name < link.Length - 1 && Characters.At(link, name - 1) == '&';
        return isEntity ? link[..(name - 1)] : link[..^1];
    }
}
