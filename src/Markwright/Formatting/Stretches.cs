using Markwright.Grammar;
using Markwright.Writing;

namespace Markwright.Formatting;

/// <summary>The stretches of a page that formatting must leave alone, in three degrees.</summary>
internal sealed class Stretches(Page page)
{
    private readonly List<(int Start, int End)> _text = [];
    private readonly List<(int Start, int End)> _copied = [];
    private readonly List<(int Start, int End)> _layout = [];
    private (int Start, int End) _furthest = (-1, -1);

    public bool IsEmpty => _text.Count == 0 && _layout.Count == 0;

    /// <summary>Whether the copied stretch that reaches furthest holds this range.</summary>
    public bool IsCopied(int start, int end) => _furthest.Start <= start && end <= _furthest.End;

    /// <summary>Keeps characters of a paragraph, heading or cell. The prefixes of its lines may still change.</summary>
    public void KeepText(int start, int end) => _text.Add((start, end));

    /// <summary>Keeps the indentation and the blank lines of the top-level blocks that the range touches.</summary>
    public void KeepLayout(int start, int end) => _layout.Add((start, end));

    /// <summary>Keeps every character, and the layout.</summary>
    public void CopyRegion(int start, int end)
    {
        _text.Add((start, end));
        _copied.Add((start, end));
        _layout.Add((start, end));
        if (end > _furthest.End)
        {
            _furthest = (start <= _furthest.End ? Math.Min(start, _furthest.Start) : start, end);
        }
    }

    /// <summary>Keeps every character from an offset to the end of a line, and whether those lines touch their neighbours.</summary>
    public void CopyLines(int start, int end)
    {
        // Many tags on one long line would each search for its ends.
        if (IsCopied(start, end))
        {
            return;
        }

        end = page.LineEnd(end);
        int below = Characters.SkipLineEnding(page.Text, end);
        CopyRegion(start, end);
        KeepText(end, below);
        KeepLayoutFromAbove(start, page.EndsLine(below) ? end : below + 1);
        KeepWhitespaceBefore(start);
    }

    /// <summary>
    /// Keeps the layout of a range and of the line above it, unless that is blank. Ranges that met in the blank lines
    /// between two blocks would keep those lines or not by their length.
    /// </summary>
    public void KeepLayoutFromAbove(int start, int end)
    {
        int lineStart = page.LineStart(start);
        int above = page.EndOfLineAbove(lineStart);
        bool isBelowBlankLine = page.Text.AsSpan(0, above).TrimEnd(" \t") is [] or [.., '\n' or '\r'];
        KeepLayout(isBelowBlankLine ? lineStart : above - 1, end);
    }

    /// <summary>Keeps the spaces before an offset, and the line ending before them if they start a line.</summary>
    public void KeepWhitespaceBefore(int offset)
    {
        int start = page.Text.AsSpan(0, offset).TrimEnd(Page.PrefixCharacters).Length;
        bool startsLine = start > 0 && Characters.IsLineEnding(page.Text[start - 1]);
        KeepText(startsLine ? page.EndOfLineAbove(start) : Characters.SkipSpacesBack(page.Text, 0, offset), offset);
    }

    /// <summary>Keeps the spaces after an offset, and the line ending after them if they end a line.</summary>
    public void KeepWhitespaceAfter(int offset)
    {
        int end = Characters.SkipSpaces(page.Text, offset);
        KeepText(offset, page.EndsLine(end) ? Characters.SkipLineEnding(page.Text, end) : end);
    }

    public KeptParts ToRanges() => new(new(_text), new(_copied), new(_layout));
}

/// <summary>The finished <see cref="Stretches"/>.</summary>
/// <param name="Text">What the inline writer leaves alone.</param>
/// <param name="Copied">What comes out byte for byte.</param>
/// <param name="Layout">What makes a top-level block keep its indentation and blank lines.</param>
internal sealed record KeptParts(KeptRanges Text, KeptRanges Copied, KeptRanges Layout)
{
    public static KeptParts None { get; } = new(KeptRanges.None, KeptRanges.None, KeptRanges.None);
}
