using System.Buffers;
using Markwright.Grammar;

namespace Markwright.Formatting;

/// <summary>
/// How an engine finds fenced code line by line, without knowing the blocks around it. Where it overlooks an opening fence,
/// it takes the closing one for an opening, and the prose after it for code.
/// </summary>
/// <param name="acceptsInfo">Whether an info string lets its line open a fence.</param>
/// <param name="isExact">Whether the closing fence must have the opening one's length and column, with no line to the left of them.</param>
internal sealed class FenceReading(Func<ReadOnlySpan<char>, bool> acceptsInfo, bool isExact = false)
{
    private static readonly SearchValues<char> LanguageCharacters =
        SearchValues.Create("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_#.+-");

    /// <summary>CommonMark's fences, at any indentation.</summary>
    public static FenceReading Lenient { get; } = new(_ => true);

    /// <summary>The readings that a page must survive. SuperFences takes options such as a title only if Pygments is on.</summary>
    public static FenceReading[] For(SiteEngine engine) => engine switch
    {
        SiteEngine.MkDocs => [new(IsLanguageOrAttributes, isExact: true), new(IsLanguageWithOptions, isExact: true)],
        SiteEngine.Jekyll => [new(info => !info.ContainsAny(' ', '\t'))],
        SiteEngine.Docusaurus => [Lenient],
        _ => [],
    };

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
            int start = isExact ? page.SkipPrefix(line) : SkipMarkers(page, line);
            ReadOnlySpan<char> text = WithoutLiquid(page, page.RestOfLine(start));
            int length = BlockStarts.FenceLength(text);
            if (length > 0 && acceptsInfo(text[length..].Trim(" \t")) && !IsJoinedToLineAbove(page, line))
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

    /// <summary>Liquid removes <c>{% raw %}</c> from a fence's line before kramdown sees it.</summary>
    private static ReadOnlySpan<char> WithoutLiquid(Page page, ReadOnlySpan<char> line)
    {
        if (page.Engine != SiteEngine.Jekyll)
        {
            return line;
        }

        line = line.StartsWith("{%") ? line[(line.IndexOf("%}") + 2)..] : line;
        return line.IndexOf("{%") is >= 0 and int tag ? line[..tag] : line;
    }

    private static bool IsJoinedToLineAbove(Page page, int line) =>
        page.Engine == SiteEngine.Jekyll && page.Text.AsSpan(0, line).TrimEnd().EndsWith("-%}");

    private static bool IsLanguageOrAttributes(ReadOnlySpan<char> info) =>
        info is ['{', .. var attributes, '}'] ? !attributes.Contains('}') : !info.ContainsAnyExcept(LanguageCharacters);

    private static bool IsLanguageWithOptions(ReadOnlySpan<char> info)
    {
        while (info is [.. var rest, ('"' or '\'') and var quote] && rest.LastIndexOf(['=', quote]) is > 0 and int equals)
        {
            ReadOnlySpan<char> name = rest[(rest[..equals].LastIndexOf(' ') + 1)..equals];
            if (name is not ("title" or "hl_lines" or "linenums"))
            {
                return false;
            }

            info = rest[..(equals - name.Length)].TrimEnd(' ');
        }

        return IsLanguageOrAttributes(info);
    }

    /// <summary>Gives an offset in the line that closes the fence, or in the last one that the engine reads for it.</summary>
    private bool TryClose(Page page, int opening, ReadOnlySpan<char> fence, out int line)
    {
        int column = page.ColumnOf(opening);
        ReadOnlySpan<char> prefix = page.Text.AsSpan(page.LineStart(opening)..opening);
        int quotes = prefix.Count('>');
        bool startsItem = prefix.TrimEnd(" \t") is [.., not '>'];
        for (line = page.NextLineStart(opening); line < page.Text.Length; line = page.NextLineStart(line))
        {
            int start = page.SkipPrefix(line);
            ReadOnlySpan<char> text = WithoutLiquid(page, page.RestOfLine(start)).TrimEnd(" \t");
            int indent = page.ColumnOf(start) - column;
            if (isExact && indent < 0 && !text.IsEmpty)
            {
                return false;
            }

            // In CommonMark an unclosed fence ends with its quote or item, and does not pair with one further down.
            bool leavesContainer = page.Text.AsSpan(line..start).Count('>') < quotes || (startsItem && indent < 0 && !text.IsEmpty);
            if (this == Lenient && leavesContainer)
            {
                line = page.EndOfLineAbove(line);
                return false;
            }

            bool closes = isExact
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
