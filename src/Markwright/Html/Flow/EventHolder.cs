using System.Runtime.InteropServices;
using Markwright.Events;

namespace Markwright.Html.Flow;

/// <summary>
/// Follows a container to its end across batches of events, and either keeps its events or passes over them.
/// </summary>
internal sealed class EventHolder
{
    private const int MostEventsKept = 256;

    private List<MarkdownEvent>? _held;
    private bool _keeps;
    private int _openContainers;

    /// <summary>Whether the container's end is still to come.</summary>
    public bool IsOpen => _openContainers > 0;

    public void Reset()
    {
        // A short list serves the next document too. A long one would pin its memory.
        _held = _held?.Capacity <= MostEventsKept ? _held : null;
        _held?.Clear();
        _openContainers = 0;
    }

    /// <summary>Passes over the container that the events start with, and returns how many of them belong to it.</summary>
    public int Skip(ReadOnlySpan<MarkdownEvent> events)
    {
        _keeps = false;
        return Count(events);
    }

    /// <summary>Keeps the container that the events start with, and returns how many of them belong to it.</summary>
    /// <param name="events">The rest of a batch.</param>
    /// <param name="whole">The container from its start to its end, or nothing if its end is still to come.</param>
    public int Hold(ReadOnlySpan<MarkdownEvent> events, out ReadOnlySpan<MarkdownEvent> whole)
    {
        _keeps = true;
        int count = Count(events);
        whole = IsOpen ? default : events[..count];
        if (IsOpen)
        {
            _held ??= [];
            _held.Clear();
            _held.AddRange(events);
        }

        return count;
    }

    /// <summary>Goes on with the next batch, as <see cref="Skip"/> or <see cref="Hold"/> began.</summary>
    public int Resume(ReadOnlySpan<MarkdownEvent> events, out ReadOnlySpan<MarkdownEvent> whole)
    {
        int count = Count(events);
        if (_keeps)
        {
            _held!.AddRange(events[..count]);
        }

        whole = _keeps && !IsOpen ? CollectionsMarshal.AsSpan(_held) : default;
        return count;
    }

    /// <summary>The number of events up to the container's end, or all of them if it stays open.</summary>
    private int Count(ReadOnlySpan<MarkdownEvent> events)
    {
        for (int index = 0; index < events.Length; index++)
        {
            _openContainers += events[index].Type switch { EventType.Start => 1, EventType.End => -1, EventType.Leaf => 0 };
            if (_openContainers == 0)
            {
                return index + 1;
            }
        }

        return events.Length;
    }
}
