using Markwright.Syntax;

namespace Markwright.Streaming.Incremental;

/// <summary>
/// Finds the lines before which all blocks are finished, and from which the rest reads the same on its own.
/// </summary>
internal static class Boundaries
{
    /// <summary>Whether there is such a line between two neighbouring top-level blocks, whatever text comes next.</summary>
    public static bool TryFind(ArrivingText text, Block previous, Block next, out int lineStart)
    {
        int start = StretchParser.OffsetOf(next);
        lineStart = text.StartOfLine(start);

        // A footnote in a footnote is a top-level block too, but "[^a]: [^b]: c" has no line for it, and "    [^b]: c"
        // alone is code.
        bool startsLine = text.Span[lineStart..start] is "" or " " or "  " or "   ";

        // A paragraph after a definition list joins that list as soon as a ":" follows.
        if (!startsLine || previous is DefinitionList)
        {
            return false;
        }

        char first = text.Span[lineStart];
        bool followsBlankLine = FollowsBlankLine(text, lineStart);
        if (lineStart >= text.LastLineStart)
        {
            return followsBlankLine && !MayJoin(previous, first);
        }

        // Lines that were cut from one paragraph depend on it: in "[a]: b\n    c" the second is no code, and in
        // "[a]: b\n'c" it may be a title.
        bool shareParagraph = !followsBlankLine && previous is Paragraph or LinkDefinition or MathBlock && StartsAsParagraph(next);
        return !shareParagraph || (first == '[' && next is LinkDefinition);
    }

    /// <summary>Whether a line that has only begun may yet belong to the block above, as "1" may become an item.</summary>
    private static bool MayJoin(Block previous, char first) => first switch
    {
        ' ' or '\t' or ':' => true,
        '-' or '+' or '*' or (>= '0' and <= '9') => previous is ListBlock,
        _ => previous is OrderedList { Numerals: not ListNumerals.Digits },
    };

    private static bool StartsAsParagraph(Block block) =>
        block is Paragraph or LinkDefinition or MathBlock or Table or DefinitionList
            or Heading { Style: HeadingStyle.Setext } or RuleBlock { Rule.RendersChildren: true };

    private static bool FollowsBlankLine(ArrivingText text, int lineStart)
    {
        ReadOnlySpan<char> before = text.Span[..lineStart];
        int lineEnding = before.EndsWith("\r\n") ? 2 : 1;
        return before[..^lineEnding].TrimEnd(" \t") is [.., '\n' or '\r'];
    }
}
