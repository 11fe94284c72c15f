using Markwright.Grammar;

namespace Markwright.Formatting;

/// <summary>A question about the line at an offset, which has a fence with this info string.</summary>
internal delegate bool FenceTest(Page page, int line, ReadOnlySpan<char> info);

/// <summary>Gives a part of a line.</summary>
internal delegate ReadOnlySpan<char> LineFilter(ReadOnlySpan<char> line);

/// <summary>
/// How an engine finds fenced code line by line, without knowing the blocks around it. Where it overlooks an opening
/// fence, it takes the closing one for an opening, and the prose after it for code.
/// </summary>
internal sealed class FenceReading
{
    /// <summary>CommonMark's fences, at any indentation.</summary>
    public static FenceReading Lenient { get; } = new() { EndsWithContainer = true };

    /// <summary>Whether a line with a fence opens a block. By default any does.</summary>
    public FenceTest Opens { get; init; } = (_, _, _) => true;

    /// <summary>
    /// Whether the closing fence must have the opening one's length and column, with no line to their left.
    /// </summary>
    public bool IsExact { get; init; }

    /// <summary>
    /// Whether an unclosed fence ends with its quote or item, and does not pair with one further down.
    /// </summary>
    public bool EndsWithContainer { get; init; }

    /// <summary>What is left of a line when the engine looks for a fence in it.</summary>
    public LineFilter Visible { get; init; } = line => line;

    /// <summary>Where the text of a line begins, after the markers of quotes and items.</summary>
    public static int SkipMarkers(Page page, int lineStart)
    {
        int start = page.SkipPrefix(lineStart);
        while (BlockStarts.ListMarkerLength(HeadOfLine(page, start), interruptsParagraph: false) is > 0 and int length)
        {
            start = page.SkipPrefix(start + length);
        }

        return start;
    }

    /// <summary>Each block of code, from its opening fence to the end of the line that closes it.</summary>
    public List<(int Start, int End)> Find(Page page)
    {
        List<(int Start, int End)> blocks = [];
        int line = page.Start;
        while (line < page.Text.Length)
        {
            int start = IsExact ? page.SkipPrefix(line) : SkipMarkers(page, line);
            ReadOnlySpan<char> text = Visible(page.RestOfLine(start));
            int length = BlockStarts.FenceLength(text);
            if (length > 0 && Opens(page, line, text[length..].Trim(" \t")))
            {
                bool isClosed = TryClose(page, start, text[..length], out line);
                if (isClosed)
                {
                    blocks.Add((start, page.LineEnd(line)));
                }
            }

            line = page.NextLineStart(line);
        }

        return blocks;
    }

    private static ReadOnlySpan<char> HeadOfLine(Page page, int start)
    {
        const int LongestMarker = 11;
        ReadOnlySpan<char> head = page.Text.AsSpan(start, Math.Min(LongestMarker, page.Text.Length - start));
        return head[..Characters.LineEnd(head, 0)];
    }

    /// <summary>
    /// Gives an offset in the line that closes the fence, or in the last one that the engine reads for it.
    /// </summary>
    private bool TryClose(Page page, int opening, ReadOnlySpan<char> fence, out int line)
    {
        int column = page.ColumnOf(opening);
        ReadOnlySpan<char> prefix = page.Text.AsSpan(page.LineStart(opening)..opening);
        int quotes = prefix.Count('>');
        bool startsItem = prefix.TrimEnd(" \t") is [.., not '>'];
        for (line = page.NextLineStart(opening); line < page.Text.Length; line = page.NextLineStart(line))
        {
            int start = page.SkipPrefix(line);
            ReadOnlySpan<char> text = Visible(page.RestOfLine(start)).TrimEnd(" \t");
            int indent = page.ColumnOf(start) - column;
            bool isToTheLeft = indent < 0 && !text.IsEmpty;
            if (IsExact && isToTheLeft)
            {
                return false;
            }

            bool leavesContainer = page.Text.AsSpan(line..start).Count('>') < quotes || (startsItem && isToTheLeft);
            if (EndsWithContainer && leavesContainer)
            {
                line = page.EndOfLineAbove(line);
                return false;
            }

            bool closes = IsExact
                ? indent == 0 && text.SequenceEqual(fence)
                : indent < 4 && BlockStarts.IsClosingFence(text, fence[0], fence.Length);
            if (closes)
            {
                return true;
            }
        }

        return false;
    }
}
