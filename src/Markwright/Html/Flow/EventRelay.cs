using Markwright.Events;
using Markwright.Syntax;

namespace Markwright.Html.Flow;

/// <summary>Hands single events to a renderer, and keeps its state up to date.</summary>
/// <param name="session">The session.</param>
/// <param name="renderer">The renderer.</param>
/// <param name="isNested">Whether user code has asked for these events, and so may go on after they fail.</param>
internal sealed class EventRelay(Session session, MarkdownRenderer renderer, bool isNested)
{
    private readonly RenderState _state = renderer.RenderState;
    private readonly MarkdownOptions _options = renderer.Options;
    private readonly int _maxDepth = renderer.Options.Limits.MaxDepth;

    /// <summary>The containers that have been started, if they may have to be ended after a failure.</summary>
    private readonly Stack<MarkdownEvent>? _open = isNested ? [] : null;

    public void Start(in MarkdownEvent e)
    {
        if (_state.Depth >= _maxDepth)
        {
            throw _options.Limits.TooDeep(path: session.PathOf(e.ToNode()));
        }

        _state.Enter(e);
        if (_open is null)
        {
            renderer.Start(e);
        }
        else
        {
            StartNested(e, _open);
        }

        AttributeLifter.Drop(session);
    }

    /// <param name="heading">The start.</param>
    /// <param name="id">Its id without the prefix, or null if it has none.</param>
    public void StartHeading(in MarkdownEvent heading, string? id)
    {
        string? prefixed = id is null ? null : _options.Html.IdPrefix + id;
        _state.HeadingId = prefixed is "" ? null : prefixed;
        Start(heading);
    }

    public void End(in MarkdownEvent e)
    {
        if (e.Has(EventFlags.Undefined))
        {
            renderer.Text(UndefinedReferences.TextOf(e));
            return;
        }

        AttributeLifter.Drop(session);
        renderer.End(e);
        _state.Leave(e);
        _open?.Pop();
    }

    /// <summary>Starts and ends a container whose start writes its content too.</summary>
    public void Enclose(in MarkdownEvent start)
    {
        Start(start);
        End(start with { Type = EventType.End });
    }

    public void Leaf(in MarkdownEvent e)
    {
        if (e.Kind != NodeKind.FootnoteReference)
        {
            renderer.Leaf(e);
            AttributeLifter.Drop(session);
        }
        else if (e.Has(EventFlags.Undefined))
        {
            renderer.Text(UndefinedReferences.TextOf(e));
        }
        else
        {
            _state.Cited = session.Notes.Cite(e.Label);
            renderer.Leaf(e);
            _state.Cited = null;
        }
    }

    /// <summary>Ends what an exception left open.</summary>
    public void EndOpenContainers()
    {
        while (_open is { Count: > 0 })
        {
            End(_open.Peek() with { Type = EventType.End });
        }
    }

    private void StartNested(in MarkdownEvent e, Stack<MarkdownEvent> open)
    {
        bool hasStarted = false;
        try
        {
            renderer.Start(e);
            open.Push(e);
            hasStarted = true;
        }
        finally
        {
            if (!hasStarted)
            {
                AbandonLater(e);
            }
        }
    }

    /// <summary>A container whose start failed has no end to write, and only leaves the state.</summary>
    private void AbandonLater(MarkdownEvent start) => session.RepairLater(() =>
    {
        renderer.Abandon(start);
        _state.Leave(start);
    });
}
