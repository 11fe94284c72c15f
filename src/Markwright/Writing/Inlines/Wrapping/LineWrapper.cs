using System.Buffers;
using Markwright.Grammar;

namespace Markwright.Writing.Inlines;

/// <summary>
/// Moves the soft breaks of a draft. It breaks only where no block can start, so a wrap never needs an escape.
/// </summary>
internal sealed class LineWrapper(Draft draft, WriteContext context)
{
    /// <summary>
    /// How much of a line is shown to the grammar and the rules, which keeps a paragraph of near misses linear.
    /// </summary>
    private const int LongestExaminedLine = 2 * Labels.MaxLength;

    private static readonly SearchValues<char> UnderlineCharacters = SearchValues.Create("-=*_|:\t");
    private static readonly SearchValues<char> BulletCharacters = SearchValues.Create("-*_+ \t");

    private LinkDepth _links;

    /// <summary>Where the word after an opening <c>[label]:</c> ends, if the text starts so.</summary>
    private int? _destinationEnd;

    /// <summary>Turns soft breaks into spaces. This comes before any escape is chosen.</summary>
    public void Unwrap()
    {
        for (int at = draft.Next('\n', 0); at < draft.Length; at = draft.Next('\n', at + 1))
        {
            if (draft.IsBareText(at) && SafeBreaks.MayJoin(draft.Chars, at, context.Dialect))
            {
                draft.Chars[at] = ' ';
            }
        }
    }

    /// <summary>
    /// Ends lines at the column or after each sentence. This comes after the escapes, which take room too.
    /// </summary>
    /// <param name="firstIndent">The width of the prefixes before the first line.</param>
    /// <param name="indent">That of those before the others.</param>
    public void Wrap(int firstIndent, int indent)
    {
        FreezeCustomNodes();
        _links = new(draft);
        _destinationEnd = FindDestinationEnd();
        int lineStart = 0;
        int column = firstIndent;
        int start = 0;
        while (start < draft.Length)
        {
            int end = NextBreakPoint(start);
            int width = draft.WidthOf(start, end);
            int space = start - 1;
            if (draft.IsLineEnd(space))
            {
                lineStart = start;
                column = start == 0 ? firstIndent : indent;
            }
            else if (WantsBreak(space, column + 1 + width) && MayEndLine(lineStart, space))
            {
                draft.Chars[space] = '\n';
                lineStart = start;
                column = indent;
            }
            else
            {
                column++;
            }

            column += width;
            start = end + 1;
        }
    }

    /// <summary>A rule may not read its node across lines.</summary>
    private void FreezeCustomNodes()
    {
        foreach ((int start, int end) in draft.CustomNodes)
        {
            draft.FreezeWhitespace(start, Math.Min(end, draft.Length));
        }

        foreach (SpelledNode node in draft.SpelledNodes)
        {
            draft.FreezeWhitespace(node.ContentStart, node.ContentEnd);
        }
    }

    private bool WantsBreak(int space, int columnAfterNextWord) => context.Style.Wrap == Wrapping.Sentence
        ? SentenceEnds.EndsAt(draft, space)
        : columnAfterNextWord > context.Style.WrapColumn;

    /// <summary>The next line ending, or space at which a line may end.</summary>
    private int NextBreakPoint(int start)
    {
        int at = start;
        while (!draft.IsLineEnd(at) && !(draft[at] == ' ' && MayBreakAt(at)))
        {
            at++;
        }

        return at;
    }

    private bool MayBreakAt(int space)
    {
        // Beside other whitespace the space would be trimmed or make a hard break, as it would after a backslash.
        bool isLoneSpace = draft.IsBareText(space)
            && !Characters.IsWhitespace(draft[space - 1])
            && !Characters.IsWhitespace(draft[space + 1]);
        if (!isLoneSpace || draft[space - 1] == '\\')
        {
            return false;
        }

        bool isInUnbrokenLink = !context.Style.BreakInLinks && _links.IsInLink(space);
        return !isInUnbrokenLink && MayStartLine(space + 1) && SafeBreaks.MayBreak(draft.Chars, space, context.Dialect);
    }

    /// <summary>Whether a word can start a line, however that line goes on and wherever it ends.</summary>
    private bool MayStartLine(int start)
    {
        if (!LineStarts.IsSuspect(draft[start], context))
        {
            return true;
        }

        ReadOnlySpan<char> rest = draft.Chars[start..Math.Min(draft.Length, start + LongestExaminedLine)];
        ReadOnlySpan<char> line = rest[..Characters.LineEnd(rest, 0)];
        ReadOnlySpan<char> word = line.IndexOf(' ') is >= 0 and int length ? line[..length] : line;
        bool isRuleLine = LineStarts.IsRuleLine(word, continues: true, context)
            || LineStarts.IsRuleLine(line, continues: true, context);
        return !isRuleLine && !MayGrowIntoBlock(word);
    }

    /// <summary>Whether a word starts a built-in block alone, or could with the words after it.</summary>
    private bool MayGrowIntoBlock(ReadOnlySpan<char> word) => LineStarts.BuiltIn(word, continues: false, context) switch
    {
        // A bullet or a "1." is no longer empty with the next word. A year, as in "2020.", never interrupts a
        // paragraph.
        BlockStart.WeakListItem => word[0] is not (>= '2' and <= '9'),
        BlockStart.None or BlockStart.LoneTag => IsPartOfMarker(word),
        _ => true,
    };

    /// <summary>
    /// Part of an underline, a thematic break or a delimiter row, a footnote's label, or a fence whose partner may
    /// move.
    /// </summary>
    private static bool IsPartOfMarker(ReadOnlySpan<char> word) =>
        !word.ContainsAnyExcept(UnderlineCharacters) || word.StartsWith("[^") || word.StartsWith("```");

    /// <summary>Whether the line that would end at a space is still text without what follows.</summary>
    private bool MayEndLine(int lineStart, int space)
    {
        ReadOnlySpan<char> line = draft.Chars[lineStart..space];
        bool isFirst = lineStart == 0;
        bool isSyntaxAlone = line.Length <= LongestExaminedLine
            && ((isFirst && IsSyntaxAsFirstLine(line)) || LineStarts.IsRuleLine(line, continues: !isFirst, context));
        return !isSyntaxAlone && !WouldEndDefinition(space);
    }

    /// <summary>
    /// A first line such as <c>---</c>, <c>&lt;a&gt;</c> or <c>[!NOTE]</c> is text only while more follows on it.
    /// </summary>
    private bool IsSyntaxAsFirstLine(ReadOnlySpan<char> line) => line[0] switch
    {
        '[' => AdmonitionSyntax.ScanMarker(line) == line.Length || line is [_, _, ']'],
        '<' or '`' or '~' => LineStarts.BuiltIn(line, continues: false, context) != BlockStart.None,

        // With the markers of the items around it, even one of these can make a thematic break or an empty item.
        _ => !line.ContainsAnyExcept(BulletCharacters),
    };

    private int? FindDestinationEnd()
    {
        ReadOnlySpan<char> chars = draft.Chars;
        int colon = draft[0] == '[' && !draft.HasEscapeAt(0) ? Labels.Scan(chars) : 0;
        if (colon == 0 || draft[colon] != ':')
        {
            return null;
        }

        int start = Characters.SkipSeparators(chars, colon + 1);
        int length = chars[start..].IndexOfAny(" \t\n");
        return length < 0 ? chars.Length : start + length;
    }

    /// <summary><c>[a]: b "c" d</c> is text only as long as no line ends after the destination or the title.</summary>
    private bool WouldEndDefinition(int space) =>
        _destinationEnd is int end && (space <= end || draft[space - 1] is '"' or '\'' or ')' or '>');
}
