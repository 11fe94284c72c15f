using System.Runtime.CompilerServices;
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

    public static void Emit(LeafText leaf, EventBatch batch, in Token span)
    {
        int start = span.Start + span.Backticks;
        int end = span.End - span.Backticks;
        Slice slice = leaf.SliceOf(start, end);
        if (span.Kind == TokenKind.CodeOverLines || slice.Length != end - start)
        {
            EmitCopy(leaf, batch, span);
            return;
        }

        Slice content = IsPadded(leaf.Span[start..end]) ? new(slice.Start + 1, slice.Length - 2) : slice;
        batch.AddLeaf(NodeKind.InlineCode, slice.Start - span.Backticks, slice.End + span.Backticks, content);
    }

    public void Restart() => LeaveScope(new(NotIndexed, 0));

    public int Read(TokenList tokens, ReadOnlySpan<char> text, int start)
    {
        int contentStart = Characters.SkipRun(text, start, '`');
        int length = contentStart - start;
        if (IsKnownToBeLast(start, length))
        {
            return contentStart;
        }

        // Nearly every span ends at the next backtick, on the same line.
        int stop = contentStart + text[contentStart..].IndexOfAny('`', '\n', '\r');
        if (stop >= contentStart && Characters.SkipRun(text, stop, '`') == stop + length)
        {
            return tokens.Add(TokenKind.Code, start, stop + length, length);
        }

        for (Slice closer = NextString(text, contentStart); closer.Length > 0; closer = NextString(text, closer.End))
        {
            if (closer.Length == length)
            {
                bool isOneLine = !text[contentStart..closer.Start].ContainsAny('\n', '\r');
                return tokens.Add(isOneLine ? TokenKind.Code : TokenKind.CodeOverLines, start, closer.End, length);
            }
        }

        Index(text, contentStart);
        return contentStart;
    }

    /// <summary>Sets the index aside while the content of a custom inline is read, and returns what to go back to.</summary>
    public Scope EnterScope()
    {
        Scope outer = new(_indexStart, _lastStarts.Count);
        _indexStart = NotIndexed;
        return outer;
    }

    public void LeaveScope(Scope outer)
    {
        _indexStart = outer.IndexStart;
        _lastStarts.Count = outer.IndexEnd;
    }

    public void Clear(bool release) => _lastStarts.Clear(release);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void EmitCopy(LeafText leaf, EventBatch batch, in Token span)
    {
        string oneLine = Lines.Join(leaf.Span[(span.Start + span.Backticks)..(span.End - span.Backticks)].ToString());
        MarkdownEvent joined = leaf.Event(NodeKind.InlineCode, EventType.Leaf, span.Start, span.End);
        batch.Add(joined with { Decoded = IsPadded(oneLine) ? oneLine[1..^1] : oneLine });
    }

    /// <summary>Readers take one space off each end, unless the code is all spaces.</summary>
    private static bool IsPadded(ReadOnlySpan<char> code) => code is [' ', .., ' '] && code.ContainsAnyExcept(' ');

    /// <summary>The next backtick string, which is empty if there is none.</summary>
    private static Slice NextString(ReadOnlySpan<char> text, int position)
    {
        int skipped = text[position..].IndexOf('`');
        if (skipped < 0)
        {
            return default;
        }

        int start = position + skipped;
        return new(start, Characters.SkipRun(text, start, '`') - start);
    }

    /// <summary>Whether the index says that no string of this length comes after the one at this position.</summary>
    private bool IsKnownToBeLast(int start, int length) =>
        _indexStart != NotIndexed && (_indexStart + length >= _lastStarts.Count || _lastStarts[_indexStart + length] <= start);

    private void Index(ReadOnlySpan<char> text, int position)
    {
        _indexStart = _lastStarts.Count;
        for (Slice found = NextString(text, position); found.Length > 0; found = NextString(text, found.End))
        {
            int slot = _indexStart + found.Length;
            _lastStarts.Extend(Math.Max(0, slot + 1 - _lastStarts.Count)).Clear();
            _lastStarts[slot] = found.Start;
        }
    }

    /// <summary>The part of the list that is the index of one scope.</summary>
    public readonly record struct Scope(int IndexStart, int IndexEnd);
}
