using System.Buffers;

namespace Markwright.Grammar;

/// <summary>Destinations and titles, in inline links and in link reference definitions.</summary>
internal static class LinkSyntax
{
    /// <summary>
    /// How deep parentheses nest in a bare destination. Without a bound, each link of <c>[a](b[a](b…</c> would read to the end.
    /// </summary>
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
        int titleEnd = index > tail.AfterDestination ? ScanTitle(text, index) : 0;
        if (titleEnd > 0)
        {
            tail = tail with { TitleStart = index + 1, TitleEnd = titleEnd - 1 };
            index = Characters.SkipSeparators(text, titleEnd);
        }

        return Characters.At(text, index) == ')' ? index + 1 : 0;
    }

    /// <summary>Whether the text ends inside the <c>(destination "title")</c> that starts it.</summary>
    public static bool IsUnfinishedTail(ReadOnlySpan<char> textAtOpenParen)
    {
        ReadOnlySpan<char> text = textAtOpenParen;
        bool hasDestination = TryScanDestination(text, Characters.SkipSeparators(text, 1), out LinkTail tail);
        if (!hasDestination)
        {
            return tail.DestinationEnd == text.Length;
        }

        int index = Characters.SkipSeparators(text, tail.AfterDestination);
        if (OpensTitle(Characters.At(text, index)))
        {
            int titleEnd = ScanTitle(text, index);
            index = titleEnd > 0 ? Characters.SkipSeparators(text, titleEnd) : SkipTitleText(text, index);
        }

        return index == text.Length;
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
        int titleEnd = index > tail.AfterDestination ? ScanTitle(text, index) : 0;
        if (titleEnd > 0 && EndsLine(text, titleEnd))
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
        if (hasAngleBrackets)
        {
            tail = new(start + 1, SkipBracketedDestination(text, start + 1), HasAngleBrackets: true);
            return Characters.At(text, tail.DestinationEnd) == '>';
        }

        tail = new(start, SkipBareDestination(text, start, out int openParentheses), HasAngleBrackets: false);
        return openParentheses == 0;
    }

    private static int SkipBracketedDestination(ReadOnlySpan<char> text, int index)
    {
        while (index < text.Length && text[index] is not ('>' or '<' or '\n' or '\r'))
        {
            index += Escapes.IsEscape(text, index) ? 2 : 1;
        }

        return index;
    }

    private static int SkipBareDestination(ReadOnlySpan<char> text, int index, out int openParentheses)
    {
        openParentheses = 0;
        while (openParentheses <= MaxParenthesisDepth)
        {
            int skipped = text[index..].IndexOfAny(BareDestinationStops);
            index = skipped < 0 ? text.Length : index + skipped;
            switch (Characters.At(text, index))
            {
                case '\\':
                    index += Escapes.IsEscape(text, index) ? 2 : 1;
                    break;
                case '(':
                    openParentheses++;
                    index++;
                    break;
                case ')' when openParentheses > 0:
                    openParentheses--;
                    index++;
                    break;
                default:
                    return index;
            }
        }

        return index;
    }

    /// <summary>The index after the title whose opening delimiter is at <paramref name="start"/>, or 0.</summary>
    private static int ScanTitle(ReadOnlySpan<char> text, int start)
    {
        if (!OpensTitle(Characters.At(text, start)))
        {
            return 0;
        }

        int end = SkipTitleText(text, start);
        return Characters.At(text, end) == CloserOf(text[start]) ? end + 1 : 0;
    }

    private static int SkipTitleText(ReadOnlySpan<char> text, int start)
    {
        char opener = text[start];
        char closer = CloserOf(opener);
        int index = start + 1;
        while (index < text.Length && text[index] != closer && text[index] != opener)
        {
            index += Escapes.IsEscape(text, index) ? 2 : 1;
        }

        return index;
    }

    private static bool OpensTitle(char c) => c is '"' or '\'' or '(';

    private static char CloserOf(char opener) => opener == '(' ? ')' : opener;
}
