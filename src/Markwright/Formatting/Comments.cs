using Markwright.Syntax;

namespace Markwright.Formatting;

/// <summary>Follows the comments that turn formatting off, and returns what each comment protects.</summary>
internal sealed class Comments(Page page)
{
    /// <summary>
    /// A comment says within so many characters what it applies to. Translators keep whole paragraphs in comments.
    /// </summary>
    private const int LongestMark = 40;

    /// <summary>Each comment that turns formatting off, with the one that turns it on again.</summary>
    private static readonly (string Off, string On)[] Switches =
    [
        ("markwright off", "markwright on"),
        ("prettier-ignore-start", "prettier-ignore-end"),
        ("dprint-ignore-start", "dprint-ignore-end"),
        ("deno-fmt-ignore-start", "deno-fmt-ignore-end"),
    ];

    private static readonly string[] NextBlock =
        ["markwright ignore", "prettier-ignore", "dprint-ignore", "deno-fmt-ignore", "oxfmt-ignore"];

    /// <summary>
    /// Parts of the comments with which linters, test runners, slides and tables of contents mark the next line.
    /// </summary>
    private static readonly string[] NextLine =
        ["-next-line", "disable-next", "eslint-skip", "omit in toc", "omit from toc", "pytest", "phmdoctest",
            ".element:", "$MDX"];

    /// <summary>The comment that is awaited while formatting is off.</summary>
    private string? _on;
    private int _offStart;

    /// <summary>Where the comment stands that applies to the next block, if one does.</summary>
    private int? _ignoring;

    /// <param name="start">Where the comment starts.</param>
    /// <param name="end">Where it ends.</param>
    /// <param name="leaf">The block that holds it.</param>
    /// <param name="top">
    /// The top-level block. A switch applies to all of it, since its lines share their indentation.
    /// </param>
    /// <param name="isCopied">Whether the comment lies in what is copied already.</param>
    public Stretch? Read(int start, int end, Node leaf, Block top, bool isCopied)
    {
        // That of "{/*", "*/}" and "-->". The last dash of "<!--" is trimmed with any that follow it.
        const int DelimiterLength = 3;
        ReadOnlySpan<char> text =
            page.Text.AsSpan((start + DelimiterLength)..(end - DelimiterLength)).TrimStart('-').Trim();
        if (_on is not null)
        {
            return text.SequenceEqual(_on) ? TurnOn(top.SourceEnd) : null;
        }

        foreach ((string off, string on) in Switches)
        {
            if (text.SequenceEqual(off))
            {
                _on = on;
                _offStart = page.LineStart(top.SourceStart);
            }
        }

        bool mayBeMark = page.IsOneLine(start, end) && !isCopied;
        return mayBeMark ? ReadMark(text[..Math.Min(text.Length, LongestMark)], start, end, leaf) : null;
    }

    /// <summary>Call for each block and item, before any comment in it is read.</summary>
    public Stretch? Enter(Node block)
    {
        int? start = _ignoring;
        _ignoring = null;
        return start is null ? null : new(Degree.Region, start.Value, page.LineEnd(block.SourceEnd));
    }

    /// <summary>The rest of the page, if formatting is still off.</summary>
    public Stretch? Finish() => _on is null ? null : TurnOn(page.Text.Length);

    private static bool IsOneOf(ReadOnlySpan<char> text, string[] names)
    {
        foreach (string name in names)
        {
            if (text.SequenceEqual(name))
            {
                return true;
            }
        }

        return false;
    }

    private static bool ContainsAny(ReadOnlySpan<char> text, string[] parts)
    {
        foreach (string part in parts)
        {
            if (text.Contains(part, StringComparison.Ordinal))
            {
                return true;
            }
        }

        return false;
    }

    private Stretch? ReadMark(ReadOnlySpan<char> text, int start, int end, Node leaf)
    {
        if (IsOneOf(text, NextBlock))
        {
            // Under a line of HTML, or in braces, it is part of the block that it applies to.
            _ignoring = page.LineEnd(end) >= leaf.SourceEnd ? start : null;
            return new(Degree.Region, leaf.SourceStart, page.LineEnd(leaf.SourceEnd));
        }

        if (leaf is not Heading && ContainsAny(text, NextLine))
        {
            return Stretch.Lines(start, page.NextLineStart(end));
        }

        bool marksOwnLine = text.Contains("disable-line", StringComparison.Ordinal);
        return marksOwnLine ? Stretch.Lines(Math.Max(leaf.SourceStart, page.LineStart(start)), end) : null;
    }

    private Stretch TurnOn(int end)
    {
        _on = null;
        return new(Degree.Region, _offStart, page.Text.AsSpan(0, page.LineEnd(end)).TrimEnd("\r\n").Length);
    }
}
