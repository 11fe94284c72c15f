using System.Runtime.CompilerServices;
using Markwright.Buffers;
using Markwright.Events;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing;

/// <summary>
/// The text of one paragraph, heading or cell, and the way back from a position in it to the source. Usually it is a slice
/// of the source. Where prefixes lie between its lines, or a cell holds <c>\|</c>, it is a copy without them.
/// </summary>
internal sealed class LeafText(ParseContext context)
{
    private PooledList<char> _copy = new();
    private PooledList<(int Position, int Source)> _pieces = new();
    private int _start;
    private int _length;

    public ReadOnlySpan<char> Span => IsCopy ? _copy.Span : context.Text.AsSpan(_start, _length);

    public int Length => IsCopy ? _copy.Count : _length;

    private bool IsCopy => _pieces.Count > 0;

    public ReadOnlySpan<char> Load(ReadOnlySpan<Segment> segments)
    {
        Segment first = segments.IsEmpty ? default : segments[0];
        LoadSlice(first.Start, first.End);
        if (segments.Length > 1)
        {
            Copy(segments);
        }

        return Span;
    }

    /// <summary>Loads a cell. Its <c>\|</c> become pipes before anything else is read, so that they work inside code and math.</summary>
    public void LoadCell(int start, int end)
    {
        LoadSlice(start, end);
        if (Span.Contains('|'))
        {
            CopyCell(start, end);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ToSource(int position) => IsCopy ? MapCopy(position) : _start + position;

    /// <summary>Where the source spells a part of the text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Slice SliceOf(int start, int end)
    {
        int sourceStart = ToSource(start);
        return new(sourceStart, ToSource(end) - sourceStart);
    }

    /// <summary>Null if the source spells this part exactly, with line feeds as its only line endings. Otherwise a copy that does.</summary>
    public string? CopyUnlessVerbatim(int start, int end)
    {
        ReadOnlySpan<char> part = Span[start..end];
        return SliceOf(start, end).Length == part.Length && !part.Contains('\r') ? null : Lines.Normalize(part.ToString());
    }

    public MarkdownEvent Event(NodeKind kind, EventType type, int start, int end) =>
        new(context.Source, kind, type, ToSource(start), ToSource(end));

    /// <summary>A leaf whose content is its text without so many characters before and after it.</summary>
    public MarkdownEvent LeafEvent(NodeKind kind, int start, int end, int before = 0, int after = 0) =>
        Event(kind, EventType.Leaf, start, end) with
        {
            ContentSlice = SliceOf(start + before, end - after),
            Decoded = CopyUnlessVerbatim(start + before, end - after),
        };

    public void Clear(bool release)
    {
        _copy.Clear(release);
        _pieces.Clear(release);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Copy(ReadOnlySpan<Segment> segments)
    {
        foreach (Segment segment in segments)
        {
            AddPiece(segment.Start, segment.End, '\n');
        }

        _copy.Count--;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void CopyCell(int start, int end)
    {
        ReadOnlySpan<char> text = context.Text.AsSpan(0, end);
        CellCutter cutter = new(context.Flavor);
        for (int pipe = cutter.NextPipe(text, start); pipe < end; pipe = cutter.NextPipe(text, start))
        {
            AddPiece(start, pipe - 1, '|');
            start = pipe + 1;
        }

        if (IsCopy)
        {
            AddPiece(start, end, '|');
            _copy.Count--;
        }
    }

    private void LoadSlice(int start, int end)
    {
        _pieces.Count = 0;
        _copy.Count = 0;
        _start = start;
        _length = end - start;
    }

    /// <summary>
    /// The separator stands for all of the source up to the next piece, which is always more than one character.
    /// So a part is verbatim exactly if it is as long as its slice.
    /// </summary>
    private void AddPiece(int start, int end, char separator)
    {
        _pieces.Add((_copy.Count, start));
        context.Text.AsSpan(start..end).CopyTo(_copy.Extend(end - start));
        _copy.Add(separator);
    }

    /// <summary>A binary search without branches for the last piece that starts at or before the position.</summary>
    private int MapCopy(int position)
    {
        ReadOnlySpan<(int Position, int Source)> pieces = _pieces.Span;
        int low = 0;
        for (int count = pieces.Length; count > 1; count -= count / 2)
        {
            low += pieces[low + (count / 2)].Position <= position ? count / 2 : 0;
        }

        return pieces[low].Source + position - pieces[low].Position;
    }
}
