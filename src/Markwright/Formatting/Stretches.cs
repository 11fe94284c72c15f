using Markwright.Grammar;
using Markwright.Writing;

namespace Markwright.Formatting;

/// <summary>The stretches of a page that formatting must leave alone, gathered into <see cref="KeptParts"/>.</summary>
internal sealed class Stretches(Page page)
{
    private readonly List<(int Start, int End)> _text = [];
    private readonly List<(int Start, int End)> _copied = [];
    private readonly List<(int Start, int End)> _layout = [];

    /// <summary>
    /// Start tags whose end is not looked up yet. That takes a pass over the page, which few pages need.
    /// </summary>
    private readonly List<int> _componentTags = [];
    private (int Start, int End) _furthest = (-1, -1);

    /// <summary>The end of the components that are known to have opened so far.</summary>
    private int _componentEnd;

    public bool IsEmpty => _text.Count == 0 && _layout.Count == 0;

    /// <summary>Whether the copied stretch that reaches furthest holds this range.</summary>
    public bool IsCopied(int start, int end) => _furthest.Start <= start && end <= _furthest.End;

    /// <summary>
    /// Whether an offset below all that was added lies in a component, where indentation means nothing.
    /// </summary>
    public bool IsInComponent(int offset)
    {
        foreach (int tag in _componentTags)
        {
            if (page.Pairs.TryCloseElement(tag, out int closed))
            {
                _componentEnd = Math.Max(_componentEnd, closed);
            }
        }

        _componentTags.Clear();
        return offset < _componentEnd;
    }

    public void Add(IEnumerable<Stretch> stretches)
    {
        foreach (Stretch stretch in stretches)
        {
            Add(stretch);
        }
    }

    public void Add(Stretch stretch)
    {
        (Degree degree, int start, int end) = stretch;
        switch (degree)
        {
            case Degree.Text:
                KeepText(start, end);
                break;
            case Degree.SpacedText:
                KeepText(start, end);
                KeepWhitespaceBefore(start);
                KeepWhitespaceAfter(end);
                break;
            case Degree.Layout:
                _layout.Add((start, end));
                break;
            case Degree.LayoutFromAbove:
                KeepLayoutFromAbove(start, end);
                break;
            case Degree.Region:
                CopyRegion(start, end);
                break;
            case Degree.Lines:
                CopyLines(start, end);
                break;
            case Degree.Component:
                _componentEnd = Math.Max(_componentEnd, end);
                break;
            case Degree.ComponentTag:
                _componentTags.Add(start);
                break;
        }
    }

    public KeptParts ToRanges() => new(new(_text), new(_copied), new(_layout));

    private void KeepText(int start, int end) => _text.Add((start, end));

    private void CopyRegion(int start, int end)
    {
        _text.Add((start, end));
        _copied.Add((start, end));
        _layout.Add((start, end));
        if (end > _furthest.End)
        {
            _furthest = (start <= _furthest.End ? Math.Min(start, _furthest.Start) : start, end);
        }
    }

    private void CopyLines(int start, int end)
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
    private void KeepLayoutFromAbove(int start, int end)
    {
        int lineStart = page.LineStart(start);
        int above = page.EndOfLineAbove(lineStart);
        bool isBelowBlankLine = page.Text.AsSpan(0, above).TrimEnd(" \t") is [] or [.., '\n' or '\r'];
        _layout.Add((isBelowBlankLine ? lineStart : above - 1, end));
    }

    /// <summary>Keeps the spaces before an offset, and the line ending before them if they start a line.</summary>
    private void KeepWhitespaceBefore(int offset)
    {
        int start = page.Text.AsSpan(0, offset).TrimEnd(Page.PrefixCharacters).Length;
        bool startsLine = start > 0 && Characters.IsLineEnding(page.Text[start - 1]);
        KeepText(startsLine ? page.EndOfLineAbove(start) : Characters.SkipSpacesBack(page.Text, 0, offset), offset);
    }

    /// <summary>Keeps the spaces after an offset, and the line ending after them if they end a line.</summary>
    private void KeepWhitespaceAfter(int offset)
    {
        int end = Characters.SkipSpaces(page.Text, offset);
        KeepText(offset, page.EndsLine(end) ? Characters.SkipLineEnding(page.Text, end) : end);
    }
}

/// <summary>The finished <see cref="Stretches"/>.</summary>
/// <param name="Text">What the inline writer leaves alone.</param>
/// <param name="Copied">What comes out byte for byte.</param>
/// <param name="Layout">What makes a top-level block keep its indentation and blank lines.</param>
internal sealed record KeptParts(KeptRanges Text, KeptRanges Copied, KeptRanges Layout)
{
    public static KeptParts None { get; } = new(KeptRanges.None, KeptRanges.None, KeptRanges.None);
}
