using Markwright.Grammar;

namespace Markwright.Html.Typography;

/// <summary>
/// Curly quotes, dashes and ellipses. A quote without a partner stays straight, since it may mean inches or feet.
/// </summary>
internal sealed class SmartPunctuation
{
    // The replacements that were made for opening quotes, which are curled once their partner comes.
    private readonly Stack<int> _openSingles = [];
    private readonly Stack<int> _openDoubles = [];

    public void Clear()
    {
        _openSingles.Clear();
        _openDoubles.Clear();
    }

    /// <summary>Replaces what starts at this quote, hyphen or full stop, and returns the index to go on from.</summary>
    public int Replace(Prose prose, int index)
    {
        char mark = prose.At(index);
        if (!prose.IsEditable(index, index + 1))
        {
            return index + 1;
        }

        if (mark is '"' or '\'')
        {
            ReplaceQuote(prose, index);
            return index + 1;
        }

        int end = index + 1;
        while (prose.At(end) == mark && prose.Continues(end))
        {
            end++;
        }

        int count = end - index;
        if (mark == '-' && count >= 2)
        {
            prose.Replace(index, end, Dashes(count));
        }
        else if (mark == '.' && count >= 3)
        {
            prose.Replace(index, end, new string('…', count / 3) + new string('.', count % 3));
        }

        return end;
    }

    /// <summary>
    /// As in cmark: all of one kind if that comes out even, and else as many em dashes as leave room for en dashes.
    /// </summary>
    private static string Dashes(int hyphens)
    {
        int enDashes = (hyphens % 3, hyphens % 2) switch
        {
            (0, _) => 0,
            (_, 0) => hyphens / 2,
            (2, _) => 1,
            _ => 2,
        };
        return new string('—', (hyphens - (2 * enDashes)) / 3) + new string('–', enDashes);
    }

    private static bool IsOpeningBracket(char c) => c is '(' or '[' or '{';

    /// <summary>
    /// Chinese and Japanese put no space before a quote, so one between two of their letters may open or close.
    /// </summary>
    private static bool IsSpacedLetter(char c) => Unicode.IsLetterOrDigit(c) && !CjkCharacters.IsCjk(c);

    private void ReplaceQuote(Prose prose, int index)
    {
        bool isSingle = prose.At(index) == '\'';
        char before = prose.At(index - 1);
        char after = prose.At(index + 1);
        bool isInWord = IsSpacedLetter(before) && IsSpacedLetter(after);
        bool canClose = !char.IsWhiteSpace(before) && !IsOpeningBracket(before) && !IsSpacedLetter(after);
        bool canOpen = !char.IsWhiteSpace(after) && !IsSpacedLetter(before);

        Stack<int> open = isSingle ? _openSingles : _openDoubles;
        if (canClose && open.Count > 0)
        {
            prose.Revise(open.Pop(), isSingle ? "‘" : "“");
            prose.Replace(index, index + 1, isSingle ? "’" : "”");
        }
        else if (isSingle && IsApostrophe(prose, index, isInWord))
        {
            prose.Replace(index, index + 1, "’");
        }
        else if (canOpen)
        {
            open.Push(prose.Replace(index, index + 1, isSingle ? "'" : "\""));
        }
    }

    /// <summary>As in <c>it's</c>, <c>dogs'</c> and <c>'90s</c>.</summary>
    private static bool IsApostrophe(Prose prose, int index, bool isInWord)
    {
        char before = prose.At(index - 1);
        bool endsWord = IsSpacedLetter(before) && !Unicode.IsDigit(before);
        bool startsDecade = char.IsAsciiDigit(prose.At(index + 1)) && prose.At(index + 2) == '0' && prose.At(index + 3) == 's';
        bool isHeight = char.IsAsciiDigit(before) && char.IsAsciiDigit(prose.At(index + 1));
        return (isInWord && !isHeight) || endsWord || startsDecade;
    }
}
