namespace Markwright.Grammar;

/// <summary>Math spans: <c>$x$</c>, <c>$$x$$</c>, and GitHub's <c>$`x`$</c>.</summary>
internal static class MathSyntax
{
    /// <summary>
    /// How deep braces nest in one span. A scan passes another dollar only inside braces, so this bound keeps
    /// <c>${${${…</c> linear without any state between scans.
    /// </summary>
    public const int MaxBraceDepth = 32;

    /// <summary>The length of the math span that starts the text, with its delimiters, or 0.</summary>
    public static int Scan(ReadOnlySpan<char> textAtDollar, out bool display)
    {
        ReadOnlySpan<char> text = textAtDollar;
        char first = Characters.At(text, 1);
        display = first == '$';
        if (Characters.IsSeparator(first))
        {
            return 0;
        }

        if (ScanBackticked(text) is > 0 and int length)
        {
            return length;
        }

        int closer = FindDollarOutsideBraces(text, display ? 2 : 1);
        if (closer < 0)
        {
            return 0;
        }

        if (display)
        {
            return Characters.At(text, closer + 1) == '$' ? closer + 2 : 0;
        }

        // "$5 or $6" and "$5-$6" are prices.
        return Characters.IsSeparator(text[closer - 1]) || char.IsAsciiDigit(Characters.At(text, closer + 1)) ? 0 : closer + 1;
    }

    /// <summary>How many characters at each end of a span that <see cref="Scan"/> found are delimiters.</summary>
    public static int DelimiterLength(ReadOnlySpan<char> span) => span[1] == '$' || ScanBackticked(span) > 0 ? 2 : 1;

    /// <summary>Between <c>$`</c> and <c>`$</c> anything but a backtick may stand.</summary>
    private static int ScanBackticked(ReadOnlySpan<char> text) =>
        text[1] == '`' && text[2..].IndexOf('`') is > 0 and int length && Characters.At(text, length + 3) == '$' ? length + 4 : 0;

    private static int FindDollarOutsideBraces(ReadOnlySpan<char> text, int index)
    {
        // On GitHub code wins, so "$HOME and `$PATH`" holds no math: no dollar closes while a backtick string is open.
        int openBackticks = 0;
        for (int depth = 0; index < text.Length && depth is >= 0 and <= MaxBraceDepth; index++)
        {
            switch (text[index])
            {
                case '$' when depth == 0:
                    return openBackticks == 0 ? index : -1;
                case '`' when depth == 0:
                    int length = Characters.SkipRun(text, index, '`') - index;
                    openBackticks = openBackticks == 0 ? length : openBackticks == length ? 0 : openBackticks;
                    index += length - 1;
                    break;
                case '\\' when openBackticks == 0 || Characters.At(text, index + 1) != '`':
                    index++;
                    break;
                case '{':
                    depth++;
                    break;
                case '}':
                    depth--;
                    break;
            }
        }

        return -1;
    }
}
