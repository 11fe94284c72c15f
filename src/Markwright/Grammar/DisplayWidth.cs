using System.Globalization;
using System.Text;

namespace Markwright.Grammar;

/// <summary>How many columns text takes in a monospaced editor.</summary>
internal static class DisplayWidth
{
    private const int ZeroWidthJoiner = 0x200D;
    private const int EmojiPresentation = 0xFE0F;

    public static int Of(ReadOnlySpan<char> text) => Ascii.IsValid(text) ? text.Length : OfUnicode(text);

    private static int OfUnicode(ReadOnlySpan<char> text)
    {
        int width = 0;
        int beforeLast = 0;
        int last = 0;
        int lastVisible = 0;
        foreach (Rune rune in text.EnumerateRunes())
        {
            int current = rune.Value;

            // Joined emoji are one picture. Persian and Sinhala join letters too, and those keep their width.
            bool isJoined = last == ZeroWidthJoiner && EndsEmoji(beforeLast) && IsPictograph(current);
            int own = isJoined ? 0 : Unicode.WidthOf(current);
            if (current == EmojiPresentation)
            {
                width += Unicode.EmojiWidthOf(lastVisible) - Unicode.WidthOf(lastVisible);
                lastVisible = 0;
            }
            else if (own > 0)
            {
                width += own;
                lastVisible = current;
            }

            (beforeLast, last) = (last, current);
        }

        return width;
    }

    private static bool EndsEmoji(int codePoint) => codePoint == EmojiPresentation || IsPictograph(codePoint);

    /// <summary>Emoji are symbols beyond ASCII, or are too new for our tables.</summary>
    private static bool IsPictograph(int codePoint) =>
        Characters.IsNonAsciiSymbol(codePoint) || Unicode.CategoryOf(codePoint) == UnicodeCategory.OtherNotAssigned;
}
