using System.Globalization;
using System.Text;
using Wcwidth;

namespace Markwright.Writing;

/// <summary>How many columns text takes in a monospaced editor.</summary>
internal static class DisplayWidth
{
    private const char ZeroWidthJoiner = '\u200D';

    public static int Of(ReadOnlySpan<char> text) => Ascii.IsValid(text) ? text.Length : OfUnicode(text);

    /// <summary>
    /// The library gives no width to whatever follows a joiner. That holds within an emoji, but Persian and Sinhala
    /// join letters too, so the text is cut at each joiner outside an emoji.
    /// </summary>
    private static int OfUnicode(ReadOnlySpan<char> text)
    {
        int width = 0;
        int start = 0;
        int joiner = text.IndexOf(ZeroWidthJoiner);
        while (joiner >= 0)
        {
            int next = joiner + 1;
            if (!JoinsEmoji(text, joiner))
            {
                width += OfSequence(text[start..joiner]);
                start = next;
            }

            int skipped = text[next..].IndexOf(ZeroWidthJoiner);
            joiner = skipped < 0 ? skipped : next + skipped;
        }

        return width + OfSequence(text[start..]);
    }

    private static bool JoinsEmoji(ReadOnlySpan<char> text, int joiner)
    {
        Rune.DecodeLastFromUtf16(text[..joiner], out Rune before, out _);
        Rune.DecodeFromUtf16(text[(joiner + 1)..], out Rune after, out _);
        const int EmojiPresentation = 0xFE0F;
        return (before.Value == EmojiPresentation || IsPictograph(before)) && IsPictograph(after);
    }

    /// <summary>Emoji are symbols beyond ASCII, or are too new for the runtime's tables.</summary>
    private static bool IsPictograph(Rune rune) =>
        !rune.IsAscii && (Rune.IsSymbol(rune) || Rune.GetUnicodeCategory(rune) == UnicodeCategory.OtherNotAssigned);

    private static int OfSequence(ReadOnlySpan<char> text)
    {
        // The library measures emoji sequences as a whole, but gives up on text with a control character.
        int width = UnicodeCalculator.GetWidth(text);
        if (width >= 0)
        {
            return width;
        }

        width = 0;
        foreach (Rune rune in text.EnumerateRunes())
        {
            width += Math.Abs(UnicodeCalculator.GetWidth(rune));
        }

        return width;
    }
}
