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
        _events.Next() = new(context.Source, kind, EventType.Leaf, start, end) { ContentSlice = content };

    /// <summary>Adds text that the source does not spell as it is.</summary>
    public void AddText(string text, int start, int end) =>
        _events.Next() = new(context.Source, NodeKind.Text, EventType.Leaf, start, end) { Decoded = text };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Open(NodeKind kind, int start, int end)
    {
        CheckDepth(start);
        _events.Next() = new(context.Source, kind, EventType.Start, start, end);
        _open.Next() = new(context.Source, kind, EventType.End, start, end);
    }

    public void Open(in MarkdownEvent start)
    {
        CheckDepth(start.SourceStart);
        _events.Add(start);
        _open.Next() = start with { Type = EventType.End };
    }

    public void OpenOrAdd(in MarkdownEvent e)
    {
        if (e.Type == EventType.Start)
        {
            Open(e);
        }
        else
        {
            Add(e);
        }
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
        _events.Count = _mostEvents;
        _open.Count = _mostOpen;
        _events.Span.Clear();
        _open.Span.Clear();
        _events.Clear(release);
        _open.Clear(release);
        _mostEvents = 0;
        _mostOpen = 0;
    }

    /// <summary>The limit needs checking only at a depth that has not been reached before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CheckDepth(int offset)
    {
        if (_open.Count == _mostOpen)
        {
            GoDeeper(offset);
        }
    }

    private void GoDeeper(int offset)
    {
        if (_mostOpen == context.Limits.MaxDepth)
        {
            throw context.TooDeep(offset);
        }

        _mostOpen++;
    }
}
