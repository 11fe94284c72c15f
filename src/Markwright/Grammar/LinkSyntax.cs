using System.Buffers;

namespace Markwright.Grammar;

/// <summary>Destinations and titles, in inline links and in link reference definitions.</summary>
internal static class LinkSyntax
{
    /// <summary>How deep parentheses nest in a bare destination. Without a bound, each link of <c>[a](b[a](b[a](b…</c> would read to the end.</summary>
    public const int MaxParenthesisDepth = 32;

    private static readonly SearchValues<char> BareDestinationStops = SearchValues.Create(" \t\n\v\f\r()\\");

    /// <summary>The length of the <c>(destination "title")</c> that starts the text, or 0.</summary>
    public static int ScanTail(ReadOnlySpan<char> textAtOpenParen, out LinkTail tail)
    {
        ReadOnlySpan<char> text = textAtOpenParen;
        tail = default;
        if (!text.StartsWith('(') || !TryScanDestination(text, Characters.SkipSeparators(text, 1), out tail))
        {
            return 0;
        }

        int index = Characters.SkipSeparators(text, tail.AfterDestination);
        if (index > tail.AfterDestination && ScanTitle(text, index) is > 0 and int titleEnd)
        {
            tail = tail with { TitleStart = index + 1, TitleEnd = titleEnd - 1 };
            index = Characters.SkipSeparators(text, titleEnd);
        }

        return Characters.At(text, index) == ')' ? index + 1 : 0;
    }

    /// <summary>Whether a paragraph with this text would begin with a link reference definition.</summary>
    public static bool StartsDefinition(ReadOnlySpan<char> text) => ScanDefinition(text, out _, out _) > 0;

    /// <summary>The length of the definition that starts the text, up to the end of its destination or title, or 0.</summary>
    /// <param name="textAtBracket">The lines of one paragraph.</param>
    /// <param name="labelLength">The length of the label with both brackets.</param>
    /// <param name="tail">Where the destination and the title are.</param>
    public static int ScanDefinition(ReadOnlySpan<char> textAtBracket, out int labelLength, out LinkTail tail)
    {
        ReadOnlySpan<char> text = textAtBracket;
        tail = default;
        labelLength = Labels.Scan(text);
        if (labelLength == 0 || Characters.At(text, labelLength) != ':')
        {
            return 0;
        }

        int start = Characters.SkipSeparators(text, labelLength + 1);
        if (!TryScanDestination(text, start, out tail) || tail.AfterDestination == start)
        {
            return 0;
        }

        int index = Characters.SkipSeparators(text, tail.AfterDestination);
        if (index > tail.AfterDestination && ScanTitle(text, index) is > 0 and int titleEnd && EndsLine(text, titleEnd))
        {
            tail = tail with { TitleStart = index + 1, TitleEnd = titleEnd - 1 };
            return titleEnd;
        }

        return EndsLine(text, tail.AfterDestination) ? tail.AfterDestination : 0;
    }

    private static bool EndsLine(ReadOnlySpan<char> text, int index) =>
        Characters.IsLineEnding(Characters.At(text, Characters.SkipSpaces(text, index)));

    private static bool TryScanDestination(ReadOnlySpan<char> text, int start, out LinkTail tail)
    {
        bool hasAngleBrackets = Characters.At(text, start) == '<';
        int end = hasAngleBrackets ? FindClosingAngleBracket(text, ++start) : FindEndOfBareDestination(text, start);
        tail = new LinkTail(start, end, hasAngleBrackets);
        return end >= 0;
    }

    private static int FindClosingAngleBracket(ReadOnlySpan<char> text, int index)
    {
        for (; index < text.Length; index += Escapes.IsEscape(text, index) ? 2 : 1)
        {
            if (text[index] is '>' or '<' or '\n' or '\r')
            {
                return text[index] == '>' ? index : -1;
            }
        }

        return -1;
    }

    private static int FindEndOfBareDestination(ReadOnlySpan<char> text, int index)
    {
        for (int depth = 0; depth <= MaxParenthesisDepth;)
        {
            int skipped = text[index..].IndexOfAny(BareDestinationStops);
            index = skipped < 0 ? text.Length : index + skipped;
            switch (Characters.At(text, index))
            {
                case '\\':
                    index += Escapes.IsEscape(text, index) ? 2 : 1;
                    break;
                case '(':
                    depth++;
                    index++;
                    break;
                case ')' when depth > 0:
                    depth--;
                    index++;
                    break;
                default:
                    return depth == 0 ? index : -1;
            }
        }

        return -1;
    }

    /// <summary>The index after the title whose opening delimiter is at <paramref name="start"/>, or 0.</summary>
    private static int ScanTitle(ReadOnlySpan<char> text, int start)
    {
        char opener = Characters.At(text, start);
        if (opener is not ('"' or '\'' or '('))
        {
            return 0;
        }

        char closer = opener == '(' ? ')' : opener;
        for (int index = start + 1; index < text.Length; index += Escapes.IsEscape(text, index) ? 2 : 1)
        {
            if (text[index] == closer || text[index] == opener)
            {
                return text[index] == closer ? index + 1 : 0;
            }
        }

        return 0;
    }
}
