using Markwright.Buffers;
using Markwright.Events;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing.Inlines;

/// <summary>Code spans.</summary>
internal sealed class CodeSpans
{
    private const int NotIndexed = -1;

    // For each length, from _indexStart on, where the last backtick string of that length starts. It is filled when an
    // opener first finds no closer, so that each string of "` `` ``` ```` …" does not search to the end again.
    private PooledList<int> _lastStarts = new();
    private int _indexStart;

    public static void Emit(LeafText leaf, EventBatch batch, ReadOnlySpan<char> text, in Token span)
    {
        (int start, int end) = (span.Start + span.Data, span.End - span.Data);
        ReadOnlySpan<char> code = text[start..end];
        Slice slice = leaf.SliceOf(start, end);
        if (slice.Length == code.Length && !code.ContainsAny('\n', '\r'))
        {
            int padding = Padding(code);
            batch.AddLeaf(NodeKind.InlineCode, slice.Start - span.Data, slice.End + span.Data, new(slice.Start + padding, slice.Length - (2 * padding)));
            return;
        }

        string oneLine = string.Create(code.Length - code.Count("\r\n"), code, JoinLines);
        batch.Add(leaf.Event(NodeKind.InlineCode, EventType.Leaf, span.Start, span.End) with { Detail = Padding(oneLine) == 0 ? oneLine : oneLine[1..^1] });
    }

    public void Restart() => (_indexStart, _lastStarts.Count) = (NotIndexed, 0);

    public int Read(TokenList tokens, ReadOnlySpan<char> text, int start)
    {
        int contentStart = Characters.SkipRun(text, start, '`');
        int length = contentStart - start;
        if (_indexStart != NotIndexed && (length >= _lastStarts.Count - _indexStart || _lastStarts[_indexStart + length] <= start))
        {
            return contentStart;
        }

        for (int end = contentStart; NextString(text, ref end) is > 0 and int closerLength;)
        {
            if (closerLength == length)
            {
                return tokens.Add(TokenKind.Code, start, end, length);
            }
        }

        Index(text, contentStart);
        return contentStart;
    }

    /// <summary>Sets the index aside while the content of a custom inline is read.</summary>
    public (int Start, int End) EnterScope()
    {
        (int, int) outer = (_indexStart, _lastStarts.Count);
        _indexStart = NotIndexed;
        return outer;
    }

    public void LeaveScope((int Start, int End) outer) => (_indexStart, _lastStarts.Count) = outer;

    public void Clear(bool release) => _lastStarts.Clear(release);

    private static int Padding(ReadOnlySpan<char> code) => code is [' ', .., ' '] && code.ContainsAnyExcept(' ') ? 1 : 0;

    private static void JoinLines(Span<char> joined, ReadOnlySpan<char> code)
    {
        for (int from = 0, to = 0; to < joined.Length; to++)
        {
            (joined[to], from) = Characters.IsLineEnding(code[from]) ? (' ', Characters.SkipLineEnding(code, from)) : (code[from], from + 1);
        }
    }

    /// <summary>Moves past the next backtick string and returns its length, or 0 if there is none.</summary>
    private static int NextString(ReadOnlySpan<char> text, ref int position)
    {
        int skipped = text[position..].IndexOf('`');
        if (skipped < 0)
        {
            return 0;
        }

        int start = position + skipped;
        position = Characters.SkipRun(text, start, '`');
        return position - start;
    }

    private void Index(ReadOnlySpan<char> text, int position)
    {
        _indexStart = _lastStarts.Count;
        while (NextString(text, ref position) is > 0 and int length)
        {
            _lastStarts.Extend(Math.Max(0, _indexStart + length + 1 - _lastStarts.Count)).Clear();
            _lastStarts[_indexStart + length] = position - length;
        }
    }
}
