using System.Buffers;

namespace Markwright.Html.Typography;

/// <summary>GitHub's shortcodes, such as <c>:tada:</c>.</summary>
internal static class EmojiShortcodes
{
    private static readonly SearchValues<char> NameCharacters = SearchValues.Create("abcdefghijklmnopqrstuvwxyz0123456789_+-");

    /// <summary>
    /// Replaces the shortcode that starts at this colon, if one does, and returns the index to go on from.
    /// </summary>
    public static int Replace(Prose prose, int colon)
    {
        ReadOnlySpan<char> rest = prose.Text[(colon + 1)..];
        int nameLength = rest.IndexOfAnyExcept(NameCharacters);
        if (nameLength <= 0 || rest[nameLength] != ':')
        {
            return colon + 1;
        }

        int end = colon + nameLength + 2;
        bool mayBeShortcode = prose.IsEditable(colon, end) && !IsInsideWord(prose, colon, end);
        if (!mayBeShortcode || !TryFind(rest[..nameLength], out ReadOnlySpan<char> emoji))
        {
            return colon + 1;
        }

        prose.Replace(colon, end, emoji.ToString());
        return end;
    }

    // "1:100:5" is a ratio and "a::x::b" a path, although "100" and "x" are names.
    private static bool IsInsideWord(Prose prose, int start, int end)
    {
        bool followsShortcode = prose.LastEditEnd == start;
        return !followsShortcode && JoinsWords(prose.At(start - 1)) && JoinsWords(prose.At(end));
    }

    private static bool JoinsWords(char c) => c == ':' || char.IsAsciiLetterOrDigit(c);

    private static bool TryFind(ReadOnlySpan<char> name, out ReadOnlySpan<char> emoji)
    {
        ReadOnlySpan<ushort> starts = EmojiTable.Starts;
        int low = 0;
        int high = starts.Length - 2;
        while (low <= high)
        {
            int middle = (low + high) / 2;
            ReadOnlySpan<char> entry = EmojiTable.Entries.AsSpan(starts[middle]..starts[middle + 1]);
            int colon = entry.IndexOf(':');
            switch (name.SequenceCompareTo(entry[..colon]))
            {
                case < 0:
                    high = middle - 1;
                    break;
                case > 0:
                    low = middle + 1;
                    break;
                default:
                    emoji = entry[(colon + 1)..];
                    return true;
            }
        }

        emoji = default;
        return false;
    }
}
