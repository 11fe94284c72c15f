namespace Markwright.Grammar;

/// <summary>The classes of characters under the CJK-friendly amendments to CommonMark.</summary>
internal static class CjkCharacters
{
    /// <summary>Whether it is Hangul, or wide, full-width or half-width without being an emoji. Gaps within a block count too.</summary>
    public static bool IsCjk(int codePoint) => codePoint switch
    {
        < 0x1100 => false,
        <= 0x11FF => true, // Hangul Jamo
        0x20A9 or 0x2329 or 0x232A => true, // the won sign and angle brackets
        (>= 0x2630 and <= 0x2637) or (>= 0x268A and <= 0x268F) => true, // trigrams and monograms
        0x303F or (>= 0x3248 and <= 0x324F) => false, // the narrow and ambiguous ones within the next range
        >= 0x2E80 and <= 0xA4C6 => true, // radicals, punctuation, kana, Bopomofo, ideographs and Yi
        (>= 0xA960 and <= 0xA97C) or (>= 0xAC00 and <= 0xD7FB) => true, // Hangul
        >= 0xF900 and <= 0xFAFF => true, // compatibility ideographs
        (>= 0xFE10 and <= 0xFE19) or (>= 0xFE30 and <= 0xFE6B) or (>= 0xFF01 and <= 0xFFEE) => true, // vertical, small and wide forms
        (>= 0x16FE0 and <= 0x1B2FB) or (>= 0x1D300 and <= 0x1D376) => true, // Tangut, Khitan, kana, Nushu and Tai Xuan Jing
        0x1F201 or 0x1F21A or 0x1F22F or (>= 0x1F232 and <= 0x1F236) or (>= 0x1F238 and <= 0x1F23A) => false, // emoji
        (>= 0x1F200 and <= 0x1F248) or (>= 0x1F260 and <= 0x1F265) => true, // enclosed ideographs
        _ => codePoint is >= 0x20000 and <= 0x3FFFD, // the ideographic planes
    };

    public static CharClass Classify(int codePoint)
    {
        CharClass plain = Characters.Classify(codePoint);
        if (plain == CharClass.Whitespace || !IsCjk(codePoint))
        {
            return plain;
        }

        return plain == CharClass.Punctuation ? CharClass.CjkPunctuation : CharClass.CjkLetter;
    }

    /// <summary>The class of what ends just before <paramref name="index"/>. A variation selector takes that of its base.</summary>
    public static CharClass ClassifyBefore(ReadOnlySpan<char> text, int index)
    {
        int last = Characters.CodePointBefore(text, index);
        if (IsIdeographicSelector(last))
        {
            return CharClass.CjkLetter;
        }

        if (!IsTextSelector(last))
        {
            return Classify(last);
        }

        int varied = Characters.CodePointBefore(text, index - 1);
        bool isFullWidthQuote = last == 0xFE01 && varied is '‘' or '’' or '“' or '”';
        return isFullWidthQuote ? CharClass.CjkPunctuation : Classify(varied);
    }

    private static bool IsIdeographicSelector(int codePoint) => codePoint is >= 0xE0100 and <= 0xE01EF;

    // U+FE0F, which is left out, asks for an emoji.
    private static bool IsTextSelector(int codePoint) => codePoint is >= 0xFE00 and <= 0xFE0E;
}
