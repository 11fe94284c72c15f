using System.Text;
using static Markwright.Grammar.GraphemeClass;

namespace Markwright.Grammar;

/// <summary>What a reader takes for one character: the extended grapheme clusters of Unicode's annex 29.</summary>
internal static class Graphemes
{
    public static int Count(ReadOnlySpan<char> text)
    {
        int count = 0;
        for (int start = 0; start < text.Length; start += LengthOfFirst(text[start..]))
        {
            count++;
        }

        return count;
    }

    public static int LengthOfFirst(ReadOnlySpan<char> text)
    {
        Rune.DecodeFromUtf16(text, out Rune rune, out int length);
        GraphemeClass last = Unicode.GraphemeClassOf(rune.Value);
        bool isInEmoji = last == ExtendedPictograph;
        bool isHalfFlag = last == RegionalIndicator;
        while (length < text.Length)
        {
            Rune.DecodeFromUtf16(text[length..], out rune, out int units);
            GraphemeClass next = Unicode.GraphemeClassOf(rune.Value);
            if (!Joins(last, next, isInEmoji, isHalfFlag))
            {
                break;
            }

            isInEmoji = next == ExtendedPictograph || (isInEmoji && last != ZWJ && next is Extend or ZWJ);
            isHalfFlag = next == RegionalIndicator && !isHalfFlag;
            last = next;
            length += units;
        }

        return length;
    }

    private static bool Joins(GraphemeClass last, GraphemeClass next, bool isInEmoji, bool isHalfFlag) =>
        (last, next) switch
        {
            (CR, LF) => true,
            (CR or LF or Control, _) or (_, CR or LF or Control) => false,
            (L, L or V or LV or LVT) or (LV or V, V or T) or (LVT or T, T) => true,
            (_, Extend or ZWJ or SpacingMark) or (Prepend, _) => true,
            (ZWJ, ExtendedPictograph) => isInEmoji,
            (RegionalIndicator, RegionalIndicator) => isHalfFlag,
            _ => false,
        };
}
