using System.Buffers;
using Markwright.Grammar;

namespace Markwright.Writing.Inlines;

/// <summary>Moves the soft breaks of a draft. It breaks only where the next word cannot start a block, so a wrap never needs an escape.</summary>
internal sealed class LineWrapper(Draft draft, WriteContext context)
{
    private static readonly SearchValues<char> RuleCharacters = SearchValues.Create("-*_+ \t");
    private static readonly SearchValues<char> UnderlineCharacters = SearchValues.Create("-=*_|:\t");

    /// <summary>Turns soft breaks into spaces. This comes before any escape is chosen.</summary>
    public void Unwrap()
    {
        Span<char> chars = draft.Chars;
        for (int at = 0, skipped; (skipped = chars[at..].IndexOf('\n')) >= 0; at++)
        {
            at += skipped;
            chars[at] = draft.IsBareText(at) ? ' ' : '\n';
        }
    }

    /// <summary>Fills lines up to the column. This comes after the escapes, which take room too.</summary>
    public void Wrap(int firstIndent, int indent)
    {
        Span<char> chars = draft.Chars;
        (int column, int space, bool firstLine) = (firstIndent, -1, true);
        int destinationEnd = FindDestinationEnd();
        for (int start = 0, end; start < chars.Length; start = end + 1)
        {
            for (end = start; end < chars.Length && !draft.IsLineEnd(end) && !CanBreakAt(end);)
            {
                end++;
            }

            int width = draft.WidthOf(start, end);
            if (space >= 0 && column + 1 + width > context.Style.WrapColumn && !(firstLine && WouldBeSyntaxAlone(chars[..space])) && !WouldEndDefinition(space, destinationEnd))
            {
                chars[space] = '\n';
                (column, firstLine) = (indent, false);
            }
            else if (space >= 0)
            {
                column++;
            }

            column += width;
            (space, column, firstLine) = draft.IsLineEnd(end) ? (-1, indent, false) : (end, column, firstLine);
        }
    }

    /// <summary>A first line such as <c>---</c>, <c>&lt;a&gt;</c> or <c>[!NOTE]</c> is text only while more follows on it.</summary>
    private static bool WouldBeSyntaxAlone(ReadOnlySpan<char> line) => line.Length <= 2 * Labels.MaxLength && line[0] switch
    {
        '[' => AdmonitionSyntax.ScanMarker(line) == line.Length || line is [_, _, ']'],
        '<' => HtmlSyntax.BlockStart(line) > 0,
        '`' or '~' => BlockStarts.FenceLength(line) > 0,
        _ => !line.ContainsAnyExcept(RuleCharacters),
    };

    /// <summary>Where the word after an opening <c>[label]:</c> ends, or -1 if the text does not start so.</summary>
    private int FindDestinationEnd()
    {
        ReadOnlySpan<char> chars = draft.Chars;
        if (draft[0] != '[' || draft.RoleAt(0) == Role.Escaped || Labels.Scan(chars) is not (> 0 and int colon) || draft[colon] != ':')
        {
            return -1;
        }

        int start = Characters.SkipSeparators(chars, colon + 1);
        return chars[start..].IndexOfAny(" \t\n") is >= 0 and int length ? start + length : chars.Length;
    }

    /// <summary><c>[a]: b "c" d</c> is text only as long as no line ends after the destination or the title.</summary>
    private bool WouldEndDefinition(int space, int destinationEnd) =>
        destinationEnd >= 0 && (space <= destinationEnd || draft[space - 1] is '"' or '\'' or ')' or '>');

    private bool CanBreakAt(int at)
    {
        if (draft[at] != ' ' || !draft.IsBareText(at) || Characters.IsWhitespace(draft[at - 1]) || Characters.IsWhitespace(draft[at + 1]) || draft[at - 1] == '\\')
        {
            return false;
        }

        ReadOnlySpan<char> word = draft.Chars[(at + 1)..];
        word = word.IndexOfAny(' ', '\n') is >= 0 and int end ? word[..end] : word;
        return !LineGuard.IsSuspect(word[0]) || !(
            LineGuard.FindMarker(word, continues: false, context.Flavor) >= 0 && word is not [>= '2' and <= '9', ..] and not ['<', ..]
            || !word.ContainsAnyExcept(UnderlineCharacters)
            || word is ['[', '^', ..] or ['`', '`', '`', ..]
            || (word[0] == '<' && HtmlSyntax.BlockStart(word) is > 0 and < 7));
    }
}
