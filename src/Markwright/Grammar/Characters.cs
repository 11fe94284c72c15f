using System.Globalization;
using System.Runtime.CompilerServices;

namespace Markwright.Grammar;

/// <summary>The specification's classes of characters, and the small scans over them that every rule needs.</summary>
internal static class Characters
{
    /// <summary>Classifies by the rule of CommonMark 0.31, in which symbols such as <c>€</c> are punctuation.</summary>
    public static CharClass Classify(int codePoint)
    {
        if (codePoint < 0x80)
        {
            return (char)codePoint switch
            {
                char c when IsAsciiPunctuation(c) => CharClass.Punctuation,
                char c when IsWhitespace(c) => CharClass.Whitespace,
                _ => CharClass.Other,
            };
        }

        return Unicode.CategoryOf(codePoint) switch
        {
            UnicodeCategory.SpaceSeparator => CharClass.Whitespace,
            >= UnicodeCategory.ConnectorPunctuation and <= UnicodeCategory.OtherSymbol => CharClass.Punctuation,
            _ => CharClass.Other,
        };
    }

    /// <summary>Whether this is a symbol beyond ASCII, which CommonMark 0.29, and so GitHub, does not count as punctuation.</summary>
    public static bool IsNonAsciiSymbol(int codePoint) => codePoint >= 0x80 && Unicode.IsSymbol(codePoint);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsAsciiPunctuation(char c) => c is >= '!' and <= '~' && !char.IsAsciiLetterOrDigit(c);

    /// <summary>Unicode whitespace: category Zs, tab, line feed, form feed and carriage return.</summary>
    public static bool IsWhitespace(char c) =>
        c < 0x80 ? c is ' ' or '\t' or '\n' or '\f' or '\r' : Unicode.CategoryOf(c) == UnicodeCategory.SpaceSeparator;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsSpaceOrTab(char c) => c is ' ' or '\t';

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsLineEnding(char c) => c is '\n' or '\r';

    /// <summary>A space, a tab or a line ending: what may separate the parts of a link or a tag.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsSeparator(char c) => c is ' ' or '\t' or '\n' or '\r';

    /// <summary>The code point that ends just before <paramref name="index"/>, or a line feed at the start.</summary>
    public static int CodePointBefore(ReadOnlySpan<char> text, int index)
    {
        if (index <= 0)
        {
            return '\n';
        }

        char last = text[index - 1];
        bool endsPair = char.IsLowSurrogate(last) && char.IsHighSurrogate(At(text, index - 2));
        return endsPair ? char.ConvertToUtf32(text[index - 2], last) : last;
    }

    /// <summary>The code point that starts at <paramref name="index"/>, or a line feed at the end.</summary>
    public static int CodePointAt(ReadOnlySpan<char> text, int index)
    {
        if (index >= text.Length)
        {
            return '\n';
        }

        char first = text[index];
        bool startsPair = char.IsHighSurrogate(first) && char.IsLowSurrogate(At(text, index + 1));
        return startsPair ? char.ConvertToUtf32(first, text[index + 1]) : first;
    }

    /// <summary>The character at <paramref name="index"/>, or a line feed beyond either edge.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static char At(ReadOnlySpan<char> text, int index) => (uint)index < (uint)text.Length ? text[index] : '\n';

    /// <summary>The first index from <paramref name="index"/> on that does not hold <paramref name="c"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int SkipRun(ReadOnlySpan<char> text, int index, char c)
    {
        while ((uint)index < (uint)text.Length && text[index] == c)
        {
            index++;
        }

        return index;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int SkipSpaces(ReadOnlySpan<char> text, int index)
    {
        while ((uint)index < (uint)text.Length && IsSpaceOrTab(text[index]))
        {
            index++;
        }

        return index;
    }

    public static int SkipSeparators(ReadOnlySpan<char> text, int index)
    {
        while ((uint)index < (uint)text.Length && IsSeparator(text[index]))
        {
            index++;
        }

        return index;
    }

    /// <summary>Moves <paramref name="end"/> back over spaces and tabs, but not past <paramref name="start"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int SkipSpacesBack(ReadOnlySpan<char> text, int start, int end)
    {
        while (end > start && IsSpaceOrTab(text[end - 1]))
        {
            end--;
        }

        return end;
    }

    /// <summary>The index after the LF, CRLF or CR at <paramref name="index"/>, or the length of the text at its end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int SkipLineEnding(ReadOnlySpan<char> text, int index)
    {
        if ((uint)index >= (uint)text.Length)
        {
            return text.Length;
        }

        bool isCrLf = text[index] == '\r' && index + 1 < text.Length && text[index + 1] == '\n';
        return isCrLf ? index + 2 : index + 1;
    }

    /// <summary>The index of the next line ending, or the length of the text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int LineEnd(ReadOnlySpan<char> text, int index)
    {
        int length = text[index..].IndexOfAny('\n', '\r');
        return length < 0 ? text.Length : index + length;
    }

    /// <summary>What a character adds to the number of open square brackets.</summary>
    public static int BracketStep(char c) => c switch
    {
        '[' => 1,
        ']' => -1,
        _ => 0,
    };

    public static bool IsBlank(ReadOnlySpan<char> line) => SkipSpaces(line, 0) == line.Length;
}
