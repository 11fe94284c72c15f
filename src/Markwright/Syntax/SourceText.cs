namespace Markwright.Syntax;

/// <summary>The text that a tree was parsed from, shared by all of its nodes.</summary>
internal sealed class SourceText(string text)
{
    private int[]? _lineStarts;

    public string Text { get; } = text;

    /// <summary>What it was parsed with. Null if only loose events came from it.</summary>
    public MarkdownOptions? Options { get; init; }

    /// <summary>The whole tree, as parsed.</summary>
    public Document? Root { get; set; }

    /// <summary>
    /// In ascending order, where the content begins on each continuation line of a paragraph, heading or term,
    /// for those lines on which a prefix or indentation comes before it.
    /// </summary>
    public int[] ContinuationStarts { get; set; } = [];

    /// <summary>The first line ending, or null if there is none.</summary>
    public string? LineEnding => Text.AsSpan().IndexOfAny('\r', '\n') switch
    {
        < 0 => null,
        int at when Text[at] == '\n' => "\n",
        int at => Text.AsSpan(at).StartsWith("\r\n") ? "\r\n" : "\r",
    };

    /// <summary>Where the content begins on the continuation line that starts at an offset.</summary>
    public int ContentStartOfLine(int lineStart)
    {
        int found = Array.BinarySearch(ContinuationStarts, lineStart);
        int index = found >= 0 ? found : ~found;
        return index < ContinuationStarts.Length && Text.AsSpan(lineStart..ContinuationStarts[index]).IndexOfAny('\n', '\r') < 0 ? ContinuationStarts[index] : lineStart;
    }

    public SourcePosition PositionOf(int start, int end) => new(PointAt(start), PointAt(end));

    public SourcePoint PointAt(int offset)
    {
        int[] starts = _lineStarts ??= FindLineStarts();
        int found = Array.BinarySearch(starts, offset);
        int line = Math.Max(0, found >= 0 ? found : ~found - 1);
        return new(offset, line + 1, Math.Max(0, offset - starts[line]) + 1);
    }

    private int[] FindLineStarts()
    {
        List<int> starts = [Text.StartsWith('\uFEFF') ? 1 : 0];
        for (int at = 0, next; (next = Text.AsSpan(at).IndexOfAny('\r', '\n')) >= 0;)
        {
            at += next;
            at += Text.AsSpan(at).StartsWith("\r\n") ? 2 : 1;
            starts.Add(at);
        }

        return [.. starts];
    }
}
