using System.Diagnostics;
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
    private readonly EventHolder _holder = new();

    /// <summary>A bit for each kind whose start may need more than to be passed on.</summary>
    private readonly ulong _specialKinds = SpecialKinds(renderer.Options, typesets: session.Typographer is not null);

    /// <summary>The start of a rule's block, until the next event shows whether it has a title.</summary>
    private MarkdownEvent? _beforeTitle;

    /// <summary>The containers that a nested dispatcher has started, so that it can end them after a failure.</summary>
    private Stack<MarkdownEvent>? _open;

    /// <summary>A node that the processors have handed back.</summary>
    private Node? _unprocessed;

    /// <summary>Whether the node that an event carries has its children.</summary>
    private bool _isTree;
    private bool _asksProcessors;

    /// <summary>Whether something other than the renderer may have to write an event's node.</summary>
    private bool _inspectsNodes;

    public bool IsHolding => _holder.IsOpen || _beforeTitle is not null;

    /// <summary>Creates one for nodes that user code renders in the midst of another.</summary>
    public static Dispatcher Nested(Session session, MarkdownRenderer renderer, Node? unprocessed)
    {
        Dispatcher dispatcher = new(session, renderer) { _unprocessed = unprocessed, _open = [] };
        dispatcher.Begin(isTree: true);
        return dispatcher;
    }

    public void Begin(bool isTree)
    {
        _isTree = isTree;
        _asksProcessors = session.Source is Node && _options.Processors.Count > 0;
        _inspectsNodes = _asksProcessors || session.Typographer is not null;
    }

    public void Reset()
    {
        _holder.Reset();
        _beforeTitle = null;
    }

    public void Dispatch(ReadOnlySpan<MarkdownEvent> events)
    {
        int index = IsHolding ? Resume(events) : 0;
        while (index < events.Length)
        {
            ref readonly MarkdownEvent e = ref events[index];
            int used = 1;
            bool isWritten = _inspectsNodes && TryWriteNode(e);
            if (isWritten)
            {
                used = _holder.Skip(events[index..]);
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
            else if ((_specialKinds & Bit(e.Kind)) != 0)
            {
                used = StartSpecial(events[index..]);
            }
            else
            {
                Start(e);
            }

            index += used;
        }
    }

    /// <summary>Renders all the inlines of one block, with emoji and smart punctuation if the options ask for them.</summary>
    public void DispatchInlines(ReadOnlySpan<MarkdownEvent> inlines)
    {
        if (session.Typographer is not { IsInRun: false } typographer)
        {
            Dispatch(inlines);
            return;
        }

        try
        {
            Dispatch(typographer.StartRun(inlines));
        }
        finally
        {
            typographer.EndRun();
        }
    }

    /// <summary>Renders a footnote that was kept. Its links back are due inside its last paragraph, if it ends with one.</summary>
    public void DispatchNote(Note note, ReadOnlySpan<MarkdownEvent> events)
    {
        int backLinksFrom = events.Length - 1;
        bool endsWithParagraph = events[^2].Kind == NodeKind.Paragraph;
        while (endsWithParagraph && events[backLinksFrom] is not { Kind: NodeKind.Paragraph, Type: EventType.Start })
        {
            backLinksFrom--;
        }

        _state.Note = note;
        Start(events[0]);
        Dispatch(events[1..backLinksFrom]);
        note.NeedsBackLinks = true;
        Dispatch(events[backLinksFrom..]);
        _state.Note = null;
    }

    /// <summary>Ends what an exception left open.</summary>
    public void EndOpenContainers()
    {
        while (_open!.TryPeek(out MarkdownEvent start))
        {
            End(start with { Type = EventType.End });
        }
    }

    private static ulong Bit(NodeKind kind) => 1UL << (int)kind;

    private static ulong SpecialKinds(MarkdownOptions options, bool typesets)
    {
        ulong kinds = Bit(NodeKind.Heading) | Bit(NodeKind.FootnoteDefinition) | Bit(NodeKind.CustomBlock) | Bit(NodeKind.CustomInline)
            | Bit(NodeKind.Image) | Bit(NodeKind.ReferenceImage) | Bit(NodeKind.ReferenceLink);
        kinds |= options.Html.Highlighter is null ? 0 : Bit(NodeKind.CodeBlock);
        kinds |= options.Html.GivesHeadingIds ? Bit(NodeKind.HtmlBlock) : 0;
        kinds |= typesets ? Bit(NodeKind.Paragraph) | Bit(NodeKind.TableCell) | Bit(NodeKind.DefinitionTerm) : 0;
        return kinds;
    }

    private void Start(in MarkdownEvent e)
    {
        if (_state.Depth >= _options.Limits.MaxDepth)
        {
            throw _options.Limits.TooDeep(path: session.PathOf(e.ToNode()));
        }

        if (_open is null)
        {
            _state.Enter(e);
            renderer.Start(e);
        }
        else
        {
            StartNested(e);
        }
    }

    /// <summary>A container whose start failed has no end to write, and only leaves the state.</summary>
    private void StartNested(in MarkdownEvent e)
    {
        _state.Enter(e);
        bool hasStarted = false;
        try
        {
            renderer.Start(e);
            _open!.Push(e);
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

    private void AbandonLater(MarkdownEvent start) => session.RepairLater(() =>
    {
        renderer.Abandon(start);
        _state.Leave(start);
    });

    private void End(in MarkdownEvent e)
    {
        if (e.Has(EventFlags.Undefined))
        {
            renderer.Text(UndefinedReferences.TextOf(e));
            return;
        }

        renderer.End(e);
        _state.Leave(e);
        _open?.Pop();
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

    /// <summary>Starts the container that the events begin with, and returns how many of them it has used up.</summary>
    private int StartSpecial(ReadOnlySpan<MarkdownEvent> events)
    {
        ref readonly MarkdownEvent e = ref events[0];
        switch (e.Kind)
        {
            case NodeKind.ReferenceLink or NodeKind.ReferenceImage when e.Has(EventFlags.Undefined):
                renderer.Text(UndefinedReferences.TextOf(e));
                return 1;
            case NodeKind.Heading when !_options.Html.GivesHeadingIds && session.Typographer is null:
                StartHeading(e, HeadingSlugger.OwnId(e));
                return 1;
            case NodeKind.ReferenceLink:
            case NodeKind.CustomBlock or NodeKind.CustomInline when !renderer.WritesCustomNodes:
            case NodeKind.CustomInline when e.Rule is not null:
                Start(e);
                return 1;
            case NodeKind.CustomBlock when e.Rule is not null:
                _beforeTitle = e;
                return 1 + TakeTitle(events[1..]);
            case NodeKind.CustomBlock or NodeKind.CustomInline when _isTree:
                Enclose(e);
                return _holder.Skip(events);
            case NodeKind.FootnoteDefinition when session.Notes.IsClosed:
                return _holder.Skip(events);
            default:
                return Hold(events);
        }
    }

    /// <summary>The rule writes the title itself, so it gets it in its node, and the title's events go no further.</summary>
    private int TakeTitle(ReadOnlySpan<MarkdownEvent> events)
    {
        if (events.IsEmpty)
        {
            return 0;
        }

        if (events[0].Kind == NodeKind.BlockTitle)
        {
            return Hold(events);
        }

        StartRuleBlock(title: default);
        return 0;
    }

    private void StartRuleBlock(ReadOnlySpan<MarkdownEvent> title)
    {
        MarkdownEvent start = _beforeTitle!.Value;
        _beforeTitle = null;
        Start(_isTree ? start : CustomSubtrees.WithTitle(start, title));
    }

    private int Hold(ReadOnlySpan<MarkdownEvent> events)
    {
        int used = _holder.Hold(events, out ReadOnlySpan<MarkdownEvent> whole);
        DispatchWhole(whole);
        return used;
    }

    /// <summary>Goes on with what the batch before left unfinished, and returns how many events that took.</summary>
    private int Resume(ReadOnlySpan<MarkdownEvent> events)
    {
        if (!_holder.IsOpen)
        {
            return TakeTitle(events);
        }

        int used = _holder.Resume(events, out ReadOnlySpan<MarkdownEvent> whole);
        DispatchWhole(whole);
        return used;
    }

    /// <param name="events">A container from its start to its end, or nothing.</param>
    private void DispatchWhole(ReadOnlySpan<MarkdownEvent> events)
    {
        if (events.IsEmpty)
        {
            return;
        }

        ref readonly MarkdownEvent start = ref events[0];
        switch (start.Kind)
        {
            case NodeKind.FootnoteDefinition:
                session.Notes.Keep(events);
                break;
            case NodeKind.BlockTitle:
                StartRuleBlock(events);
                break;
            case NodeKind.Heading:
                bool needsSlug = _options.Html.GivesHeadingIds;
                StartHeading(start, needsSlug ? session.Slugger.Next(events, session.Notes) : HeadingSlugger.OwnId(start));
                DispatchContent(events);
                break;
            case NodeKind.HtmlBlock:
                session.Slugger.CountRawHeadings(InlineText.OfLines(events));
                Start(start);
                Dispatch(events[1..]);
                break;
            case NodeKind.Paragraph or NodeKind.TableCell or NodeKind.DefinitionTerm:
                Start(start);
                DispatchContent(events);
                break;
            case NodeKind.CodeBlock:
                InlineText.Append(events, _state.Content);
                Start(start);
                renderer.Text(_state.Content.Span);
                End(start with { Type = EventType.End });
                break;
            case NodeKind.Image or NodeKind.ReferenceImage:
                InlineText.Append(events, _state.Content);
                Enclose(start);
                break;
            case NodeKind.CustomBlock or NodeKind.CustomInline:
                Enclose(start with { Detail = CustomSubtrees.Build(events) });
                break;
            default:
                throw new UnreachableException($"A {start.Kind} is never held.");
        }
    }

    /// <summary>Renders all of a whole container but its start.</summary>
    private void DispatchContent(ReadOnlySpan<MarkdownEvent> container)
    {
        ReadOnlySpan<MarkdownEvent> content = container[1..^1];
        if (content is [{ Kind: NodeKind first }, ..] && Nesting.IsInline(first))
        {
            DispatchInlines(content);
        }
        else if (_options.Limits.AllowsRecursionTo(_state.Depth))
        {
            // A cell may hold a table, whose cells come here again.
            Dispatch(content);
        }
        else
        {
            throw _options.Limits.TooDeep(path: session.PathOf(container[0].ToNode()));
        }

        End(container[^1]);
    }

    private void StartHeading(in MarkdownEvent heading, string? id)
    {
        string? prefixed = id is null ? null : _options.Html.IdPrefix + id;
        _state.HeadingId = prefixed is "" ? null : prefixed;
        Start(heading);
    }

    /// <summary>Starts and ends a container whose start writes its content too.</summary>
    private void Enclose(in MarkdownEvent start)
    {
        Start(start);
        End(start with { Type = EventType.End });
    }

    /// <summary>Lets a processor write the event's node, or writes the typographer's text for it.</summary>
    private bool TryWriteNode(in MarkdownEvent e)
    {
        if (e.Detail is null || e.Type == EventType.End || e.Node is not { } node)
        {
            return false;
        }

        bool isOffered = _asksProcessors && node is Block or Inline && !ReferenceEquals(node, _unprocessed);
        if (isOffered && renderer.TryProcess(e))
        {
            return true;
        }

        if (session.Typographer is null || !session.Typographer.TryGetText(node, out string? text))
        {
            return false;
        }

        renderer.Text(text);
        return true;
    }
}
