using Markwright.Grammar;

namespace Markwright.Writing.Inlines;

/// <summary>
/// Keeps text that looks like an address from becoming an extended autolink, and checks that real ones will.
/// </summary>
internal sealed class AutolinkEscaper(Draft draft)
{
    private const string Www = "www.";

    public void Escape()
    {
        EscapeWwwAddresses();
        EscapeUrls();
        EscapeEmailAddresses();
    }

    /// <summary>Whether each bare autolink will be read with exactly its own characters.</summary>
    public bool BareLinksHold()
    {
        OpenBrackets brackets = new(draft);
        int wordEnd = 0;
        foreach ((int start, int end) in draft.BareLinks)
        {
            // GitHub links only e-mail addresses after an open bracket.
            bool isReadWhole = (!brackets.AreOpenAt(start) && IsWholeUrl(start, end)) || IsPlainEmail(start, end);
            bool hasEscapedPipe = draft.Place == Place.Cell && draft.Chars[start..end].Contains('|');
            if (!isReadWhole || hasEscapedPipe)
            {
                return false;
            }

            // The links of "a@b.c,a@b.c,…" share one word, which is searched once.
            if (end < wordEnd)
            {
                continue;
            }

            // A bare link runs to the end of its word, so an escape anywhere in that word would become part of it.
            wordEnd = EndOfWord(end);
            if (draft.HasEscapesIn(Math.Max(0, start - 1), wordEnd))
            {
                return false;
            }
        }

        return true;
    }

    private void EscapeWwwAddresses()
    {
        LinkDepth links = new(draft);
        int from = 0;
        while (draft.Chars[from..].IndexOf(Www, StringComparison.OrdinalIgnoreCase) is >= 0 and int skipped)
        {
            int start = from + skipped;
            char before = draft[start - 1];
            bool startsWord = Characters.IsSeparator(before) || before is '*' or '_' or '~' or '(' or '[' or ']';
            from = start + Www.Length;
            if (startsWord && !links.IsInLink(start))
            {
                draft.Escape(from - 1);
            }
        }
    }

    private void EscapeUrls()
    {
        LinkDepth links = new(draft);
        for (int colon = draft.Next(':', 0); colon < draft.Length; colon = draft.Next(':', colon + 1))
        {
            bool endsScheme = draft.Chars[colon..].StartsWith("://")
                && ExtendedAutolinks.EndsWithScheme(draft.Chars[..colon]);
            if (endsScheme && MayStartHost(colon + "://".Length) && !links.IsInLink(colon))
            {
                draft.Escape(colon);
            }
        }
    }

    /// <summary>Parsers differ on most punctuation, but none links <c>http:// here</c> or <c>(http://)</c>.</summary>
    private bool MayStartHost(int at) =>
        !Characters.IsWhitespace(draft[at]) && draft[at] is not (')' or ',' or '.' or ';' or '"' or '\'');

    /// <summary>GitHub finds e-mail addresses in decoded text, so only something between the parts stops it.</summary>
    private void EscapeEmailAddresses()
    {
        LinkDepth links = new(draft);
        int from = 0;
        for (int at = draft.Next('@', 0); at < draft.Length; at = draft.Next('@', at + 1))
        {
            if (!draft.IsText(at))
            {
                continue;
            }

            if (IsEmail(from, at) && !links.IsInLink(at))
            {
                draft.Roles[at] = Role.AfterComment;
            }

            from = at + 1;
        }
    }

    /// <summary>Looks no further than the neighbouring <c>@</c> signs, which keeps <c>a@a@a@…</c> linear.</summary>
    private bool IsEmail(int from, int at)
    {
        int start = draft.IsText(at - 1) && at > from ? at - 1 : at;
        int end = at + 1;
        while (draft.IsText(end) && draft[end] is not ('@' or ' '))
        {
            end++;
        }

        return ExtendedAutolinks.ScanEmail(draft.Chars[start..end], at - start, out _) > 0;
    }

    private bool IsWholeUrl(int start, int end) =>
        ExtendedAutolinks.ScanWww(draft.Chars, start) == end || ExtendedAutolinks.ScanUrl(draft.Chars, start) == end;

    /// <summary>The position after the character that ends a word.</summary>
    private int EndOfWord(int from)
    {
        int rest = draft.Chars[from..].IndexOfAny(" \t\n<");
        return rest < 0 ? draft.Length : from + rest + 1;
    }

    private bool IsPlainEmail(int start, int end)
    {
        ReadOnlySpan<char> address = draft.Chars[start..end];
        int at = address.IndexOf('@');
        if (at <= 0 || address.StartsWith(Www) || MayHoldEmphasis(address))
        {
            return false;
        }

        int foundEnd = ExtendedAutolinks.ScanEmail(draft.Chars, start + at, out int foundStart);
        return foundStart == start && foundEnd == end;
    }

    /// <summary><c>_a_@b.c</c> would start with an emphasis.</summary>
    private static bool MayHoldEmphasis(ReadOnlySpan<char> address)
    {
        for (int index = 0; index < address.Length; index++)
        {
            bool isInWord = char.IsAsciiLetterOrDigit(Characters.At(address, index - 1))
                && char.IsAsciiLetterOrDigit(Characters.At(address, index + 1));
            if (address[index] == '_' && !isInWord)
            {
                return true;
            }
        }

        return false;
    }
}
