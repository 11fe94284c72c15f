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

    // After so many containers the batch is filled and returned, so that its reader can pause or be cancelled.
    private const int StartsForSink = 2048;

    private PooledList<MarkdownEvent> _events = new();
    private PooledList<MarkdownEvent> _open = new();
    private int _mostEvents;
    private int _mostOpen;

    /// <summary>The <see cref="Sink"/>, until it has had its share of this batch.</summary>
    private EventSink? _sink;
    private int _startsLeftForSink;

    public Span<MarkdownEvent> Events => _events.Span;

    public bool IsFull => _events.Count >= FullCount;

    /// <summary>What takes the first events of each batch as they arise, if anything does.</summary>
    public EventSink? Sink { get; set; }

    public void Restart()
    {
        _mostEvents = Math.Max(_mostEvents, _events.Count);
        _events.Count = 0;
        _sink = Sink;
        _startsLeftForSink = StartsForSink;
    }

    public void Add(in MarkdownEvent e)
    {
        if (_sink is null)
        {
            e.CopyTo(ref _events.Next(), e.Type);
        }
        else
        {
            _sink.Take(e);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddLeaf(NodeKind kind, int start, int end, Slice content = default)
    {
        if (_sink is null)
        {
            _events.Next() = new(context.Source, kind, EventType.Leaf, start, end) { ContentSlice = content };
        }
        else if (!_sink.TryTakeLeaf(kind, context.Source, content))
        {
            Pass(kind, EventType.Leaf, start, end, content);
        }
    }

    /// <summary>Adds text that the source does not spell as it is.</summary>
    public void AddText(string text, int start, int end) =>
        Add(new(context.Source, NodeKind.Text, EventType.Leaf, start, end) { Decoded = text });

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Open(NodeKind kind, int start, int end)
    {
        CountStart(start);
        _open.Next() = new(context.Source, kind, EventType.End, start, end);
        if (_sink is null)
        {
            _events.Next() = new(context.Source, kind, EventType.Start, start, end);
        }
        else if (!_sink.TryTakeStart(kind))
        {
            Pass(kind, EventType.Start, start, end, content: default);
        }
    }

    public void Open(in MarkdownEvent start)
    {
        CountStart(start.SourceStart);
        start.CopyTo(ref _open.Next(), EventType.End);
        Add(start);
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
    public void Close()
    {
        _open.Count--;
        ref readonly MarkdownEvent end = ref _open[_open.Count];
        if (_sink is null)
        {
            end.CopyTo(ref _events.Next(), EventType.End);
        }
        else if (!_sink.TryTakeEnd(end.Kind))
        {
            _sink.Take(end);
        }
    }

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
        Sink = null;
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

    // Inlined, its event would make each caller clear a larger stack frame.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Pass(NodeKind kind, EventType type, int start, int end, Slice content) =>
        _sink!.Take(new(context.Source, kind, type, start, end) { ContentSlice = content });

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CountStart(int offset)
    {
        _startsLeftForSink--;
        if (_startsLeftForSink == 0)
        {
            _sink = null;
        }

        // The limit needs checking only at a depth that has not been reached before.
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
