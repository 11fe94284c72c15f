using System.Runtime.InteropServices;
using Markwright.Events;
using Markwright.Syntax;

namespace Markwright.Html.Flow;

/// <summary>
/// Hands events to a renderer and keeps its state. Most go straight through. A container whose start depends on its content,
/// such as an image or a heading that needs an id, is held until it is whole.
/// </summary>
internal sealed class Dispatcher(Session session, MarkdownRenderer renderer)
{
    private readonly RenderState _state = renderer.RenderState;
    private readonly MarkdownOptions _options = renderer.Options;
    private List<MarkdownEvent>? _held;

    // The containers still open among the events being held, or being skipped.
    private int _openHeld;
    private int _openSkipped;

    // In a tree, the node that an event carries has its children.
    private bool _isTree;
    private bool _asksProcessors;

    /// <summary>A node that the processors have handed back.</summary>
    public Node? Unprocessed { get; init; }

    public void Begin(bool isTree) => (_isTree, _asksProcessors) = (isTree, session.Source is Node && _options.Processors.Count > 0);

    public void Reset() => (_held, _openHeld, _openSkipped) = (null, 0, 0);

    public void Dispatch(ReadOnlySpan<MarkdownEvent> events)
    {
        for (int index = _openHeld + _openSkipped > 0 ? Resume(events) : 0; index < events.Length; index++)
        {
            ref readonly MarkdownEvent e = ref events[index];
            if (_asksProcessors && IsProcessed(e))
            {
                index += e.Type == EventType.Start ? Skip(events[(index + 1)..], 1) : 0;
            }
            else if (e.Kind == NodeKind.Text)
            {
                renderer.Text(e);
            }
            else if (e.Type == EventType.End)
            {
                End(e);
            }
            else if (e.Type == EventType.Leaf)
            {
                Leaf(e);
            }
            else if (MayBeSpecial(e.Kind))
            {
                index += StartSpecial(events[index..]);
            }
            else
            {
                Start(e);
            }
        }
    }

    /// <summary>Renders a footnote that was kept, and tells it when its links back are due: inside its last paragraph, if it ends with one.</summary>
    public void DispatchNote(Note note, ReadOnlySpan<MarkdownEvent> events)
    {
        int lastParagraph = events.Length - 1;
        while (events[^2].Kind == NodeKind.Paragraph && events[lastParagraph] is not { Kind: NodeKind.Paragraph, Type: EventType.Start })
        {
            lastParagraph--;
        }

        _state.Note = note;
        Start(events[0]);
        Dispatch(events[1..lastParagraph]);
        note.NeedsBackLinks = true;
        Dispatch(events[lastParagraph..]);
        _state.Note = null;
    }

    private static bool MayBeSpecial(NodeKind kind) => kind is NodeKind.Heading or NodeKind.CodeBlock or NodeKind.FootnoteDefinition
        or NodeKind.CustomBlock or NodeKind.Image or NodeKind.ReferenceImage or NodeKind.ReferenceLink or NodeKind.CustomInline;

    /// <summary>The number of events it takes to close the open containers, or all of them if some stay open.</summary>
    private static int CountToClose(ReadOnlySpan<MarkdownEvent> events, ref int open)
    {
        int count = 0;
        for (; count < events.Length && open > 0; count++)
        {
            open += events[count].Type switch { EventType.Start => 1, EventType.End => -1, _ => 0 };
        }

        return count;
    }

    private void Start(in MarkdownEvent e)
    {
        if (_state.Depth >= _options.Limits.MaxDepth)
        {
            throw _options.Limits.TooDeep(path: session.PathOf(e.ToNode()));
        }

        _state.Enter(e);
        renderer.Start(e);
    }

    private void End(in MarkdownEvent e)
    {
        if (e.Has(EventFlags.Undefined))
        {
            renderer.Text(UndefinedReferences.TextOf(e));
            return;
        }

        renderer.End(e);
        _state.Leave(e);
    }

    private void Leaf(in MarkdownEvent e)
    {
        if (e.Kind != NodeKind.FootnoteReference)
        {
            renderer.Leaf(e);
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

    /// <summary>Starts the container that the events begin with, and returns how many of those after its start it has used up.</summary>
    private int StartSpecial(ReadOnlySpan<MarkdownEvent> events)
    {
        ref readonly MarkdownEvent e = ref events[0];
        switch (e.Kind)
        {
            case NodeKind.ReferenceLink or NodeKind.ReferenceImage when e.Has(EventFlags.Undefined):
                renderer.Text(UndefinedReferences.TextOf(e));
                return 0;
            case NodeKind.Heading when !_options.Html.GivesHeadingIds:
                _state.HeadingId = HeadingSlugger.OwnId(e) is { } id ? _options.Html.IdPrefix + id : null;
                Start(e);
                return 0;
            case NodeKind.ReferenceLink:
            case NodeKind.CodeBlock when _options.Html.Highlighter is null:
            case NodeKind.CustomBlock or NodeKind.CustomInline when !renderer.WritesCustomNodes:
                Start(e);
                return 0;
            case NodeKind.CustomBlock or NodeKind.CustomInline when _isTree:
                Enclose(e);
                return Skip(events[1..], 1);
            case NodeKind.FootnoteDefinition when session.Notes.IsClosed:
                return Skip(events[1..], 1);
            default:
                return Hold(events);
        }
    }

    private int Skip(ReadOnlySpan<MarkdownEvent> events, int open)
    {
        _openSkipped = open;
        return CountToClose(events, ref _openSkipped);
    }

    private int Hold(ReadOnlySpan<MarkdownEvent> events)
    {
        _openHeld = 1;
        int count = CountToClose(events[1..], ref _openHeld);
        if (_openHeld == 0)
        {
            DispatchWhole(events[..(count + 1)]);
        }
        else
        {
            (_held ??= []).AddRange(events);
        }

        return count;
    }

    /// <summary>Goes on holding or skipping, and returns how many events that took.</summary>
    private int Resume(ReadOnlySpan<MarkdownEvent> events)
    {
        if (_openSkipped > 0)
        {
            return Skip(events, _openSkipped);
        }

        int count = CountToClose(events, ref _openHeld);
        _held!.AddRange(events[..count]);
        if (_openHeld == 0)
        {
            DispatchWhole(CollectionsMarshal.AsSpan(_held));
            _held!.Clear();
        }

        return count;
    }

    private void DispatchWhole(ReadOnlySpan<MarkdownEvent> events)
    {
        switch (events[0].Kind)
        {
            case NodeKind.FootnoteDefinition:
                session.Notes.Keep(events);
                break;
            case NodeKind.Heading:
                string id = _options.Html.IdPrefix + session.Slugger.Next(events);
                _state.HeadingId = id.Length > 0 ? id : null;
                Start(events[0]);
                Dispatch(events[1..]);
                break;
            case NodeKind.CodeBlock:
                InlineText.Append(events, _state.Content);
                Start(events[0]);
                renderer.Text(_state.Content.Span);
                End(events[0] with { Type = EventType.End });
                break;
            case NodeKind.Image or NodeKind.ReferenceImage:
                InlineText.Append(events, _state.Content);
                Enclose(events[0]);
                break;
            default:
                Enclose(events[0] with { Detail = CustomSubtrees.Build(events) });
                break;
        }
    }

    /// <summary>Starts and ends a container whose start writes its content too.</summary>
    private void Enclose(in MarkdownEvent start)
    {
        Start(start);
        End(start with { Type = EventType.End });
    }

    private bool IsProcessed(in MarkdownEvent e) =>
        e.Type != EventType.End && e.Node is (Block or Inline) and { } node && !ReferenceEquals(node, Unprocessed) && renderer.TryProcess(node);
}
