using Markwright.Grammar;

namespace Markwright.Writing;

/// <summary>
/// Where wrapping may end a line or join two, as far as other tools and readers go. CommonMark is the wrapper's affair.
/// </summary>
internal static class SafeBreaks
{
    /// <summary>How much of the text on each side is looked at, which keeps wrapping linear.</summary>
    private const int Reach = 200;

    /// <summary>Markup that readers do not see between two characters.</summary>
    private const string Unseen = "*_~[";

    /// <summary>Whether the space at an index of a paragraph's text may become a line ending.</summary>
    public static bool MayBreak(ReadOnlySpan<char> text, int space, Dialect dialect) =>
        MayJoin(text, space, dialect) && !dialect.Foreign.StartsLine(After(text, space));

    /// <summary>Whether the line ending at an index of a paragraph's text may become a space.</summary>
    public static bool MayJoin(ReadOnlySpan<char> text, int lineEnd, Dialect dialect)
    {
        ReadOnlySpan<char> before = text[Math.Max(0, lineEnd - Reach)..lineEnd];
        ReadOnlySpan<char> after = After(text, lineEnd);
        if (dialect.ShowsSoftBreaks || IsBetweenIdeographs(before, after))
        {
            return false;
        }

        return !IsForbidden(dialect.Breaks, before, after) && (!dialect.IsSite || StartsAsText(after, dialect));
    }

    private static ReadOnlySpan<char> After(ReadOnlySpan<char> text, int index) =>
        text.Slice(index + 1, Math.Min(Reach, text.Length - index - 1));

    /// <summary>
    /// Browsers show a space between Chinese or Japanese characters, but may show nothing for a line ending.
    /// </summary>
    private static bool IsBetweenIdeographs(ReadOnlySpan<char> before, ReadOnlySpan<char> after)
    {
        before = before.TrimEnd(Unseen);
        if (before.IsEmpty || char.IsAscii(Characters.At(after.TrimStart(Unseen), 0)))
        {
            return false;
        }

        // The text of "[文](url)" ends before its destination.
        int linkTextEnd = before[^1] == ')' ? before.LastIndexOf("](") : before.TrimEnd(']').Length;
        before = before[..Math.Max(0, linkTextEnd)];
        return IsWrittenWithoutSpaces(Characters.CodePointBefore(before, before.Length))
            && IsWrittenWithoutSpaces(Characters.CodePointAt(after.TrimStart(Unseen), 0));
    }

    /// <summary>Korean has spaces between its words.</summary>
    private static bool IsWrittenWithoutSpaces(int codePoint)
    {
        bool isHangul = codePoint is (>= 0x1100 and <= 0x11FF) or (>= 0x3130 and <= 0x318F)
            or (>= 0xA960 and <= 0xD7FF);
        return CjkCharacters.IsCjk(codePoint) && !isHangul;
    }

    /// <summary>
    /// Engines differ in what starts a block, so on a site a line starts only with what none of them takes for one.
    /// </summary>
    private static bool StartsAsText(ReadOnlySpan<char> line, Dialect dialect) => line switch
    {
        [] => false,
        [>= '0' and <= '9', ..] =>
            line.TrimStart("0123456789") is not (['.' or ')'] or ['.' or ')', ' ' or '\t' or '\n', ..]),
        ['*' or '_' or '~', ..] =>
            line.TrimStart("*_~") is [not (' ' or '\n'), ..] && BlockStarts.FenceLength(line) == 0,
        ['`', ..] => !line.StartsWith("```"),
        ['<', ..] => dialect.HasAngleAutolinks && line.StartsWith("<http"),
        ['!', ..] => line is [_, '[', ..],
        ['#' or '>' or '-' or '+' or '=' or ':' or '|' or '{' or '}' or '^' or '%' or '?' or ';', ..] => false,
        ['$' or '\\', ..] => !(line.StartsWith("$$") || line.StartsWith("\\[") || line.StartsWith("\\begin")),
        _ => true,
    };

    private static bool IsForbidden(BreakRule[] rules, ReadOnlySpan<char> before, ReadOnlySpan<char> after)
    {
        foreach (BreakRule rule in rules)
        {
            if (rule.Applies(before, after))
            {
                return true;
            }
        }

        return false;
    }
}
