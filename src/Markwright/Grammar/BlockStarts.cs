namespace Markwright.Grammar;

/// <summary>What starts a block. Each rule takes one line, without its indentation or line ending.</summary>
internal static class BlockStarts
{
    private const int MostListDigits = 9;

    public static bool IsThematicBreak(ReadOnlySpan<char> line) => IsThematicBreak(line, out _);

    /// <summary>Also tells how far the line was read: no thematic break starts within that stretch either.</summary>
    public static bool IsThematicBreak(ReadOnlySpan<char> line, out int read)
    {
        read = 0;
        char marker = Characters.At(line, 0);
        if (marker is not ('*' or '-' or '_'))
        {
            return false;
        }

        int count = 0;
        int index = 0;
        for (; index < line.Length && (line[index] == marker || Characters.IsSpaceOrTab(line[index])); index++)
        {
            count += line[index] == marker ? 1 : 0;
        }

        read = index;
        return index == line.Length && count >= 3;
    }

    /// <summary>The level of the ATX heading on this line, or 0.</summary>
    public static int AtxLevel(ReadOnlySpan<char> line)
    {
        int level = Characters.SkipRun(line, 0, '#');
        return level <= 6 && EndsMarker(line, level) ? level : 0;
    }

    /// <summary>The length of an ATX heading's trimmed text once a closing sequence, as in <c>a ##</c>, is taken off.</summary>
    public static int AtxContentLength(ReadOnlySpan<char> text)
    {
        int end = text.TrimEnd('#').Length;
        return end == 0 || Characters.IsSpaceOrTab(text[end - 1]) ? Characters.SkipSpacesBack(text, 0, end) : text.Length;
    }

    /// <summary>The level of the heading that this line would underline, or 0.</summary>
    public static int SetextLevel(ReadOnlySpan<char> line)
    {
        char marker = Characters.At(line, 0);
        return marker is not ('=' or '-') || !Characters.IsBlank(line[Characters.SkipRun(line, 0, marker)..]) ? 0 : marker == '=' ? 1 : 2;
    }

    /// <summary>The length of the opening code fence on this line, or 0.</summary>
    public static int FenceLength(ReadOnlySpan<char> line)
    {
        char marker = Characters.At(line, 0);
        int length = marker is '`' or '~' ? Characters.SkipRun(line, 0, marker) : 0;
        return length >= 3 && (marker == '~' || !line[length..].Contains('`')) ? length : 0;
    }

    public static bool IsClosingFence(ReadOnlySpan<char> line, char marker, int openingLength)
    {
        int length = Characters.SkipRun(line, 0, marker);
        return length >= openingLength && Characters.IsBlank(line[length..]);
    }

    /// <summary>The length of the bullet, or of the number and its delimiter, that starts a list item on this line, or 0.</summary>
    /// <param name="line">The line.</param>
    /// <param name="interruptsParagraph">Whether a paragraph is open, which neither an empty item nor a number other than 1 interrupts.</param>
    public static int ListMarkerLength(ReadOnlySpan<char> line, bool interruptsParagraph)
    {
        int digits = 0;
        while (digits < MostListDigits && char.IsAsciiDigit(Characters.At(line, digits)))
        {
            digits++;
        }

        char marker = Characters.At(line, digits);
        int length = digits + 1;
        if (!(digits == 0 ? marker is '-' or '+' or '*' : marker is '.' or ')') || !EndsMarker(line, length))
        {
            return 0;
        }

        return interruptsParagraph && (Characters.IsBlank(line[length..]) || (digits > 0 && ListNumber(line[..digits]) != 1)) ? 0 : length;
    }

    /// <summary>The value of the digits of an ordered list marker.</summary>
    public static int ListNumber(ReadOnlySpan<char> digits)
    {
        int number = 0;
        foreach (char digit in digits)
        {
            number = (number * 10) + (digit - '0');
        }

        return number;
    }

    /// <summary>Whether the first line of a list item starts with <c>[ ]</c>, <c>[x]</c> or <c>[X]</c> and then a space or tab.</summary>
    public static bool IsTaskMarker(ReadOnlySpan<char> line) => line is ['[', ' ' or 'x' or 'X', ']', ' ' or '\t', ..];

    public static bool IsFootnoteDefinition(ReadOnlySpan<char> line) =>
        Labels.ScanFootnote(line) is > 0 and int length && Characters.At(line, length) == ':';

    /// <summary>Whether the line starts with the <c>:</c> of a definition in a definition list.</summary>
    public static bool IsDefinitionMarker(ReadOnlySpan<char> line) => line.StartsWith(':') && EndsMarker(line, 1);

    private static bool EndsMarker(ReadOnlySpan<char> line, int index) => index == line.Length || Characters.IsSpaceOrTab(line[index]);
}
