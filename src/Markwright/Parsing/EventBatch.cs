using System.Runtime.CompilerServices;
using Markwright.Buffers;
using Markwright.Events;
using Markwright.Syntax;

namespace Markwright.Parsing;

/// <summary>The events that are handed out together, and the containers that are open among them.</summary>
internal sealed class EventBatch(ParseContext context)
{
    // Small enough to stay in the first-level cache between being written and being read.
    private const int FullCount = 128;

    private PooledList<MarkdownEvent> _events = new();
    private PooledList<MarkdownEvent> _open = new();
    private int _mostEvents;
    private int _mostOpen;

    public Span<MarkdownEvent> Events => _events.Span;

    public bool IsFull => _events.Count >= FullCount;

    public void Restart()
    {
        _mostEvents = Math.Max(_mostEvents, _events.Count);
        _events.Count = 0;
    }

    public void Add(in MarkdownEvent leaf) => _events.Add(leaf);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddLeaf(NodeKind kind, int start, int end, Slice content = default) =>
        _events.Next() = new(context.Source, kind, EventType.Leaf, start, end) { First = content };

    /// <summary>Adds text that the source does not spell as it is.</summary>
    public void AddText(string text, int start, int end) =>
        _events.Next() = new(context.Source, NodeKind.Text, EventType.Leaf, start, end) { Detail = text };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Open(NodeKind kind, int start, int end) => Open(new(context.Source, kind, EventType.Start, start, end));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Open(in MarkdownEvent start)
    {
        if (_open.Count == _mostOpen && ++_mostOpen > context.Limits.MaxDepth)
        {
            _mostOpen--;
            throw context.TooDeep(start.SourceStart);
        }

        _events.Add(start);
        _open.Next() = start with { Type = EventType.End };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Close() => _events.Add(_open[--_open.Count]);

    public void CloseTo(int depth)
    {
        while (_open.Count > depth)
        {
            Close();
        }
    }

    /// <summary>Also wipes every slot that was used, so that none keeps the source alive.</summary>
    public void Clear(bool release)
    {
        Restart();
        (_events.Count, _open.Count) = (_mostEvents, _mostOpen);
        _events.Span.Clear();
        _open.Span.Clear();
        _events.Clear(release);
        _open.Clear(release);
        _mostEvents = _mostOpen = 0;
    }
}
