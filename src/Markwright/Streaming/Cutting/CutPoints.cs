using System.Globalization;
using System.Text;
using Markwright.Grammar;

namespace Markwright.Streaming.Cutting;

/// <summary>
/// A place to cut: after the first <paramref name="Length"/> characters of a leaf. The default is the very start.
/// </summary>
/// <param name="Leaf">The last node that is kept.</param>
/// <param name="Length">How much of its text is kept.</param>
/// <param name="Characters">How many graphemes readers see up to there.</param>
/// <param name="Words">How many words they see.</param>
internal readonly record struct CutPoint(VisibleLeaf? Leaf, int Length, int Characters, int Words);

/// <summary>Finds where a text may be cut.</summary>
internal static class CutPoints
{
    private enum Kind
    {
        Space,
        Placeholder,
        Punctuation,

        /// <summary>An opening bracket or quotation mark, which belongs to what follows.</summary>
        Opening,

        /// <summary>A letter of a script that has no spaces between its words.</summary>
        Unspaced,
        Letter,
    }

    /// <summary>In order: the start, each grapheme of the first word, and then the end of each word.</summary>
    public static IEnumerable<CutPoint> In(VisibleText visible)
    {
        yield return default;
        string text = visible.Text;
        int leaf = 0;
        int characters = 0;
        int words = 0;
        bool isInWord = false;
        bool isFirstWord = true;
        bool isLineVisible = false;
        Kind lastVisible = Kind.Space;
        for (int start = 0, end; start < text.Length; start = end)
        {
            end = start + Graphemes.LengthOfFirst(text.AsSpan(start));
            Kind kind = KindAt(text, start);

            // The line ending after a block that shows nothing is no character either.
            bool isBreak = text[start] == '\n';
            bool isEmptyBlock = isBreak && !isLineVisible && start > 0 && text[start - 1] == VisibleText.Placeholder;
            if (kind != Kind.Placeholder && !isEmptyBlock)
            {
                characters++;
                isLineVisible = !isBreak;
                lastVisible = kind;
            }

            bool startsWord = kind == Kind.Unspaced || (kind == Kind.Letter && !isInWord);
            words += startsWord ? 1 : 0;
            isInWord = kind == Kind.Letter || (isInWord && kind is not (Kind.Space or Kind.Unspaced));
            if (kind == Kind.Space)
            {
                continue;
            }

            while (leaf + 1 < visible.Leaves.Count && visible.Leaves[leaf].End < end)
            {
                leaf++;
            }

            bool endsWord = EndsWord(text, end, kind, lastVisible);
            if ((endsWord || isFirstWord) && CanCut(visible.Leaves[leaf], end))
            {
                isFirstWord &= !endsWord || words == 0;
                yield return new(visible.Leaves[leaf], end - visible.Leaves[leaf].Start, characters, words);
            }
        }
    }

    private static bool CanCut(VisibleLeaf leaf, int offset) =>
        offset == leaf.End || (leaf.IsDivisible && offset > leaf.Start);

    private static bool EndsWord(string text, int end, Kind last, Kind lastVisible)
    {
        Kind next = end == text.Length ? Kind.Space : KindAt(text, end);
        return next switch
        {
            Kind.Space => true,
            Kind.Punctuation or Kind.Placeholder => false,
            _ when last == Kind.Opening => false,
            Kind.Unspaced => true,
            _ => lastVisible == Kind.Unspaced || IsFullWidthPunctuation(text[end - 1]),
        };
    }

    private static Kind KindAt(string text, int offset)
    {
        Rune.DecodeFromUtf16(text.AsSpan(offset), out Rune rune, out _);
        UnicodeCategory category = Unicode.CategoryOf(rune.Value);
        return rune.Value switch
        {
            VisibleText.Placeholder => Kind.Placeholder,

            // No-break spaces hold their neighbours together.
            0xA0 or 0x2007 or 0x202F => Kind.Punctuation,
            _ when Rune.IsWhiteSpace(rune) || rune.Value == 0x200B => Kind.Space,
            _ when category is UnicodeCategory.OpenPunctuation or UnicodeCategory.InitialQuotePunctuation => Kind.Opening,
            _ when Unicode.IsPunctuation(rune.Value) => Kind.Punctuation,
            _ => IsUnspaced(rune.Value) ? Kind.Unspaced : Kind.Letter,
        };
    }

    private static bool IsFullWidthPunctuation(char character) =>
        Unicode.IsPunctuation(character) && character is (>= '\u3000' and <= '\u303F') or (>= '\uFF00' and <= '\uFF65');

    private static bool IsUnspaced(int codePoint) => codePoint
        is (>= 0x0E00 and <= 0x109F) // Thai, Lao, Tibetan and Myanmar
        or (>= 0x1780 and <= 0x17FF) // Khmer
        or (>= 0x2E80 and <= 0x312F) // radicals, kana and Bopomofo
        or (>= 0x3190 and <= 0xA4CF) // Han and Yi
        or (>= 0xF900 and <= 0xFAFF) // compatibility Han
        or (>= 0xFF66 and <= 0xFF9F) // half-width kana
        or (>= 0x20000 and <= 0x3FFFF); // rare Han
}
