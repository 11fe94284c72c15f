using Markwright.Grammar;

namespace Markwright.Writing.Inlines;

/// <summary>Keeps text that looks like an address from becoming an extended autolink, and checks that real ones will.</summary>
internal sealed class AutolinkEscaper(Draft draft)
{
    private int _scanned;
    private int _linkDepth;

    public void Escape()
    {
        ReadOnlySpan<char> chars = draft.Chars;
        Rewind();
        for (int at = 0, skipped; (skipped = chars[at..].IndexOf("www.", StringComparison.OrdinalIgnoreCase)) >= 0; at += 4)
        {
            at += skipped;
            if ((Characters.IsSeparator(draft[at - 1]) || draft[at - 1] is '*' or '_' or '~' or '(' or '[' or ']') && !IsInLink(at))
            {
                draft.Escape(at + 3);
            }
        }

        Rewind();
        for (int from = 0, at = 0, skipped; (skipped = chars[at..].IndexOfAny(':', '@')) >= 0; at++)
        {
            at += skipped;
            if (!draft.IsText(at))
            {
                continue;
            }

            if (chars[at] == ':')
            {
                draft.Escape(chars[at..].StartsWith("://") && EndsWithScheme(chars[..at]) && !IsInLink(at) ? at : -1);
                continue;
            }

            // GitHub finds addresses in decoded text, so only something between the parts stops it.
            if (IsEmail(from, at) && !IsInLink(at))
            {
                draft.Roles[at] = Role.Commented;
            }

            from = at + 1;
        }
    }

    /// <summary>Whether each bare autolink will be read with exactly its own characters.</summary>
    public bool BareLinksHold()
    {
        ReadOnlySpan<char> chars = draft.Chars;
        (int scanned, int brackets) = (0, 0);
        foreach ((int start, int end) in draft.BareLinks)
        {
            for (; scanned < start; scanned++)
            {
                brackets = draft.IsBareText(scanned) ? Math.Max(0, brackets + chars[scanned] switch { '[' => 1, ']' => -1, _ => 0 }) : brackets;
            }

            ReadOnlySpan<char> address = chars[start..end];
            int wordEnd = chars[end..].IndexOfAny(" \t\n<") is >= 0 and int rest ? end + rest + 1 : chars.Length;
            bool holds = !draft.HasEscapesIn(Math.Max(0, start - 1), wordEnd) && !(draft.Place == Place.Cell && address.Contains('|'))
                && ((brackets == 0 && (ExtendedAutolinks.ScanWww(chars, start) == end || ExtendedAutolinks.ScanUrl(chars, start) == end)) || IsPlainEmail(start, end));
            if (!holds)
            {
                return false;
            }
        }

        return true;
    }

    private static bool EndsWithScheme(ReadOnlySpan<char> text) => text.EndsWith("http", StringComparison.OrdinalIgnoreCase)
        || text.EndsWith("https", StringComparison.OrdinalIgnoreCase) || text.EndsWith("ftp", StringComparison.OrdinalIgnoreCase);

    private bool IsPlainEmail(int start, int end)
    {
        ReadOnlySpan<char> address = draft.Chars[start..end];
        for (int index = 0; index < address.Length; index++)
        {
            // "_a_@b.c" would start with an emphasis.
            if (address[index] == '_' && !(char.IsAsciiLetterOrDigit(Characters.At(address, index - 1)) && char.IsAsciiLetterOrDigit(Characters.At(address, index + 1))))
            {
                return false;
            }
        }

        return address.IndexOf('@') is > 0 and int at && !address.StartsWith("www.")
            && ExtendedAutolinks.ScanEmail(draft.Chars, start + at, out int found) == end && found == start;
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

    private void Rewind() => _scanned = _linkDepth = 0;

    /// <summary>Positions must be asked for in ascending order.</summary>
    private bool IsInLink(int position)
    {
        ReadOnlySpan<Role> passed = draft.Roles[_scanned..position];
        _linkDepth += passed.Count(Role.LinkOpen) - passed.Count(Role.LinkClose);
        _scanned = position;
        return _linkDepth > 0;
    }
}
