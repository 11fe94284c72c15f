using Markwright.Syntax;

namespace Markwright.Formatting;

/// <summary>Follows the comments that turn formatting off, or that apply to what stands beside them.</summary>
internal sealed class Comments(Page page, Stretches stretches)
{
    /// <summary>A comment says within so many characters what it applies to. Translators keep whole paragraphs in comments.</summary>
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

    /// <summary>Parts of the comments with which linters, test runners, slides and tables of contents mark the next line.</summary>
    private static readonly string[] NextLine =
        ["-next-line", "disable-next", "eslint-skip", "omit in toc", "omit from toc", "pytest", "phmdoctest", ".element:", "$MDX"];

    /// <summary>The comment that is awaited while formatting is off.</summary>
    private string? _on;
    private int _offStart;

    /// <summary>Where the comment stands that applies to the next block, if one does.</summary>
    private int? _ignoring;

    /// <param name="start">Where the comment starts.</param>
    /// <param name="end">Where it ends.</param>
    /// <param name="leaf">The block that holds it.</param>
    /// <param name="top">The top-level block. A switch applies to all of it, since its lines share their indentation.</param>
    public void Read(int start, int end, Node leaf, Block top)
    {
        const int DelimiterLength = 3;
        ReadOnlySpan<char> text = page.Text.AsSpan((start + DelimiterLength)..(end - DelimiterLength)).TrimStart('-').Trim();
        if (_on is not null)
        {
            if (text.SequenceEqual(_on))
            {
                TurnOn(top.SourceEnd);
            }

            return;
        }

        foreach ((string off, string on) in Switches)
        {
            if (text.SequenceEqual(off))
            {
                _on = on;
                _offStart = page.LineStart(top.SourceStart);
            }
        }

        if (page.IsOneLine(start, end) && !stretches.IsCopied(start, end))
        {
            ReadMark(text[..Math.Min(text.Length, LongestMark)], start, end, leaf);
        }
    }

    /// <summary>Call for each block and item, before any comment in it is read.</summary>
    public void Enter(Node block)
    {
        if (_ignoring is { } start)
        {
            stretches.CopyRegion(start, page.LineEnd(block.SourceEnd));
            _ignoring = null;
        }
    }

    public void Finish()
    {
        if (_on is not null)
        {
            TurnOn(page.Text.Length);
        }
    }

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

    private void ReadMark(ReadOnlySpan<char> text, int start, int end, Node leaf)
    {
        if (IsOneOf(text, NextBlock))
        {
            // Under a line of HTML, or as an MDX comment, it is part of the block that it applies to.
            stretches.CopyRegion(leaf.SourceStart, page.LineEnd(leaf.SourceEnd));
            _ignoring = page.LineEnd(end) >= leaf.SourceEnd ? start : null;
        }
        else if (leaf is not Heading && ContainsAny(text, NextLine))
        {
            stretches.CopyLines(start, page.NextLineStart(end));
        }
        else if (text.Contains("disable-line", StringComparison.Ordinal))
        {
            stretches.CopyLines(Math.Max(leaf.SourceStart, page.LineStart(start)), end);
        }
    }

    private void TurnOn(int end)
    {
        stretches.CopyRegion(_offStart, page.Text.AsSpan(0, page.LineEnd(end)).TrimEnd("\r\n").Length);
        _on = null;
    }
}
