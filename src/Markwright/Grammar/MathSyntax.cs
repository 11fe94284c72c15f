using Markwright.Buffers;

namespace Markwright.Grammar;

/// <summary>Math spans, as github.com reads them: <c>$x$</c>, <c>$$x$$</c> and <c>$`x`$</c>.</summary>
internal static class MathSyntax
{
    /// <summary>
    /// How deep braces nest in one span. A scan passes another dollar only inside braces, so this bound keeps
    /// <c>${${${…</c> linear without any state between scans.
    /// </summary>
    public const int MaxBraceDepth = 32;

    private const int NoCloser = -1;

    /// <summary>Whether a span may start at this dollar. After an ASCII letter or digit only <c>$`</c> may, so <c>5$-10$</c> is text.</summary>
    public static bool CanOpen(ReadOnlySpan<char> text, int dollar) =>
        !char.IsAsciiLetterOrDigit(Characters.At(text, dollar - 1)) || IsBackticked(text[dollar..]);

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

        int backticked = ScanBackticked(text);
        if (backticked > 0)
        {
            return backticked;
        }

        int delimiter = display ? 2 : 1;
        int closer = FindDollarOutsideBraces(text, delimiter);
        if (closer == NoCloser || closer == text.Length)
        {
            return 0;
        }

        // "$5 or $6" are prices, and "$A/$B" are variables.
        bool closes = display ? Characters.At(text, closer + 1) == '$' : !Characters.IsSeparator(text[closer - 1]);
        return closes && !char.IsAsciiLetterOrDigit(Characters.At(text, closer + delimiter)) ? closer + delimiter : 0;
    }

    /// <summary>The length of the <c>$ x $</c> on one line that starts the text, or 0.</summary>
    public static int ScanSpaced(ReadOnlySpan<char> textAtDollar)
    {
        ReadOnlySpan<char> text = textAtDollar;
        int start = Characters.SkipSpaces(text, 1);
        int closer = start > 1 ? FindDollarOutsideBraces(text, start) : NoCloser;
        if (closer <= start || closer == text.Length || text[..closer].ContainsAny('\n', '\r'))
        {
            return 0;
        }

        char after = Characters.At(text, closer + 1);
        bool closes = Characters.IsSpaceOrTab(text[closer - 1]) && !char.IsAsciiLetterOrDigit(after);
        return closes ? closer + 1 : 0;
    }

    /// <summary>Whether the text ends inside the span that starts it, before anything has shown it to be none.</summary>
    public static bool IsUnfinished(ReadOnlySpan<char> textAtDollar)
    {
        int delimiter = textAtDollar.StartsWith("$$") ? 2 : 1;
        return FindDollarOutsideBraces(textAtDollar, delimiter) >= textAtDollar.Length - (delimiter - 1);
    }

    /// <summary>How many characters at each end of a span that <see cref="Scan"/> found are delimiters.</summary>
    public static int DelimiterLength(ReadOnlySpan<char> span) => span[1] == '$' || IsBackticked(span) ? 2 : 1;

    /// <summary>Whether a span is of the form <c>$`x`$</c>, whose content GitHub takes as it stands.</summary>
    public static bool IsBackticked(ReadOnlySpan<char> span) => ScanBackticked(span) > 0;

    /// <summary>Whether a link or a tag starts or ends inside a span. GitHub reads those first, so there is then no math.</summary>
    /// <param name="text">The paragraph, heading or cell.</param>
    /// <param name="span">The span in it, with its dollars.</param>
    /// <param name="inBracket">Whether a <c>[</c> is open before the span.</param>
    /// <param name="isDefined">Tells whether a label, with its brackets, has a definition.</param>
    /// <param name="missingTerminators">See <see cref="HtmlSyntax.ScanInline"/>.</param>
    /// <param name="literalTags">See <see cref="MarkdownFlavor.LiteralTags"/>.</param>
    public static bool HoldsLinkOrTag(
        ReadOnlySpan<char> text,
        Range span,
        bool inBracket,
        SpanTest isDefined,
        ref int missingTerminators,
        bool literalTags = false)
    {
        int end = span.End.GetOffset(text.Length);
        int openBrackets = 0;
        for (int index = span.Start.GetOffset(text.Length); index < end; index++)
        {
            ReadOnlySpan<char> rest = text[index..];
            bool isRival = rest[0] switch
            {
                '<' when literalTags => Autolinks.Scan(rest, out _) > 0 || LiteralTagSyntax.Scan(rest) > 0,
                '<' => Autolinks.Scan(rest, out _) > 0 || HtmlSyntax.ScanInline(rest, ref missingTerminators) > 0,
                '[' => IsDefinedLabel(rest, isDefined),
                ']' => (inBracket || openBrackets > 0) && LinkSyntax.ScanTail(rest[1..], out _) > 0,
                ':' => rest.StartsWith("://") && ExtendedAutolinks.EndsWithScheme(text[..index]),
                _ => false,
            };
            if (isRival)
            {
                return true;
            }

            openBrackets = Math.Max(0, openBrackets + Characters.BracketStep(rest[0]));
            index += Escapes.IsEscape(text, index) ? 1 : 0;
        }

        return openBrackets > 0 && EndsLinkNext(text[end..]);
    }

    private static bool IsDefinedLabel(ReadOnlySpan<char> textAtBracket, SpanTest isDefined)
    {
        int length = Labels.Scan(textAtBracket);
        return length > 0 && isDefined(textAtBracket[..length]);
    }

    /// <summary>Whether the next bracket ends a link, as in <c>$5 or [6$](url)</c>.</summary>
    private static bool EndsLinkNext(ReadOnlySpan<char> text)
    {
        int bracket = text.IndexOfAny('[', ']');
        return bracket >= 0 && text[bracket] == ']' && LinkSyntax.ScanTail(text[(bracket + 1)..], out _) > 0;
    }

    /// <summary>Between <c>$`</c> and <c>`$</c> anything but a backtick may stand.</summary>
    private static int ScanBackticked(ReadOnlySpan<char> text)
    {
        int length = text.StartsWith("$`") ? text[2..].IndexOf('`') : 0;
        return length > 0 && Characters.At(text, length + 3) == '$' ? length + "$``$".Length : 0;
    }

    /// <summary>The dollar that may close, the length of the text if that ends first, or <see cref="NoCloser"/>.</summary>
    private static int FindDollarOutsideBraces(ReadOnlySpan<char> text, int index)
    {
        // On GitHub code wins, so "$HOME and `$PATH`" holds no math: no dollar closes while a backtick string is open.
        int openBackticks = 0;
        int depth = 0;
        for (; index < text.Length; index++)
        {
            switch (text[index])
            {
                case '$' when depth == 0:
                    return openBackticks == 0 ? index : NoCloser;
                case '`' when depth == 0:
                    int length = Characters.SkipRun(text, index, '`') - index;
                    openBackticks = OpenAfter(length, openBackticks);
                    index += length - 1;
                    break;
                case '\\' when openBackticks == 0 || Characters.At(text, index + 1) != '`':
                    index++;
                    break;
                case '{' when depth == MaxBraceDepth:
                case '}' when depth == 0:
                    return NoCloser;
                case '{':
                    depth++;
                    break;
                case '}':
                    depth--;
                    break;
            }
        }

        return text.Length;
    }

    /// <summary>The length of the backtick string that is open after one of this length, or 0.</summary>
    private static int OpenAfter(int length, int open)
    {
        if (open == 0)
        {
            return length;
        }

        return open == length ? 0 : open;
    }
}
