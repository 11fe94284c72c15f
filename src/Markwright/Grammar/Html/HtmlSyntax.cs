using System.Buffers;

namespace Markwright.Grammar;

/// <summary>Inline HTML: tags with their attributes, comments and the like.</summary>
internal static class HtmlSyntax
{
    private const string LettersAndDigits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";

    private static readonly SearchValues<char> TagNameCharacters = SearchValues.Create(LettersAndDigits + "-");
    private static readonly SearchValues<char> AttributeNameCharacters = SearchValues.Create(LettersAndDigits + "_.:-");
    private static readonly SearchValues<char> UnquotedValueStops = SearchValues.Create(" \t\n\r\"'=<>`");

    public static bool IsTagName(ReadOnlySpan<char> name) => !name.IsEmpty && SkipTagName(name, 0) == name.Length;

    public static bool IsAttributeName(ReadOnlySpan<char> name) => !name.IsEmpty && SkipAttributeName(name, 0) == name.Length;

    /// <summary>The length of the tag, comment, processing instruction, declaration or CDATA section that starts the text, or 0.</summary>
    /// <param name="textAtLessThan">The rest of the text.</param>
    /// <param name="missingTerminators">
    /// Starts as 0 and remembers which terminators the text lacks, so that <c>&lt;!-- &lt;!-- &lt;!--…</c> is searched once.
    /// </param>
    public static int ScanInline(ReadOnlySpan<char> textAtLessThan, ref int missingTerminators)
    {
        HtmlBlockKind kind = HtmlBlockSyntax.MarkupKindOf(textAtLessThan);
        if (kind == HtmlBlockKind.None)
        {
            return ScanTag(textAtLessThan);
        }

        int bit = 1 << (int)kind;
        if ((missingTerminators & bit) != 0)
        {
            return 0;
        }

        // Searching from the third character lets "<!-->" be a whole comment.
        string terminator = HtmlBlockSyntax.Terminator(kind, textAtLessThan);
        int found = textAtLessThan[2..].IndexOf(terminator);
        if (found < 0)
        {
            missingTerminators |= bit;
            return 0;
        }

        return 2 + found + terminator.Length;
    }

    /// <summary>The length of the start or end tag that starts the text, or 0.</summary>
    public static int ScanTag(ReadOnlySpan<char> textAtLessThan)
    {
        ReadOnlySpan<char> text = textAtLessThan;
        bool isEndTag = Characters.At(text, 1) == '/';
        int nameStart = isEndTag ? 2 : 1;
        int nameEnd = SkipTagName(text, nameStart);
        if (nameEnd == nameStart)
        {
            return 0;
        }

        int index = Characters.SkipSeparators(text, isEndTag ? nameEnd : SkipAttributes(text, nameEnd));
        if (!isEndTag && Characters.At(text, index) == '/')
        {
            index++;
        }

        return Characters.At(text, index) == '>' ? index + 1 : 0;
    }

    /// <summary>The index after the tag name at <paramref name="index"/>, or that index if there is none.</summary>
    public static int SkipTagName(ReadOnlySpan<char> text, int index) =>
        char.IsAsciiLetter(Characters.At(text, index)) ? SkipAll(text, index, TagNameCharacters) : index;

    private static int SkipAttributes(ReadOnlySpan<char> text, int index)
    {
        for (int end = ScanAttribute(text, index); end > 0; end = ScanAttribute(text, index))
        {
            index = end;
        }

        return index;
    }

    /// <summary>The index after the whitespace and the attribute at <paramref name="index"/>, or 0.</summary>
    private static int ScanAttribute(ReadOnlySpan<char> text, int index)
    {
        int nameStart = Characters.SkipSeparators(text, index);
        int nameEnd = SkipAttributeName(text, nameStart);
        if (nameStart == index || nameEnd == nameStart)
        {
            return 0;
        }

        int equals = Characters.SkipSeparators(text, nameEnd);
        if (Characters.At(text, equals) != '=')
        {
            return nameEnd;
        }

        int value = Characters.SkipSeparators(text, equals + 1);
        if (Characters.At(text, value) is '"' or '\'')
        {
            int quoted = text[(value + 1)..].IndexOf(text[value]);
            return quoted >= 0 ? value + quoted + 2 : 0;
        }

        int length = text[value..].IndexOfAny(UnquotedValueStops);
        return length > 0 ? value + length : 0;
    }

    private static int SkipAttributeName(ReadOnlySpan<char> text, int index)
    {
        char first = Characters.At(text, index);
        return char.IsAsciiLetter(first) || first is '_' or ':' ? SkipAll(text, index, AttributeNameCharacters) : index;
    }

    private static int SkipAll(ReadOnlySpan<char> text, int index, SearchValues<char> allowed)
    {
        int length = text[index..].IndexOfAnyExcept(allowed);
        return length >= 0 ? index + length : text.Length;
    }
}
