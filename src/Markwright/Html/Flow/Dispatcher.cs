using System.Diagnostics;
using System.Runtime.CompilerServices;
using Markwright.Events;
using Markwright.Syntax;

namespace Markwright.Html.Flow;

/// <summary>
/// Decides when each event is rendered. Most go straight through. A container whose start depends on its content,
/// such as an image or a heading that needs an id, is held until it is whole.
/// </summary>
internal sealed class Dispatcher(Session session, MarkdownRenderer renderer, EventRelay relay)
{
    private readonly MarkdownEvent[] _single = new MarkdownEvent[1];
    private readonly RenderState _state = renderer.RenderState;
    private readonly MarkdownOptions _options = renderer.Options;
    private readonly EventHolder _holder = new();

    /// <summary>A bit for each kind whose start may need more than to be passed on.</summary>
    private readonly ulong _kindsForOptions = SpecialKinds(renderer.Options, typesets: session.Typographer is not null);

    /// <summary>The same for what is being rendered. A tree's paragraph may have attributes in any flavor.</summary>
    private ulong _specialKinds;

    /// <summary>The start of a rule's block, until the next event shows whether it has a title.</summary>
    private MarkdownEvent? _beforeTitle;

    /// <summary>Whether the node that an event carries has its children.</summary>
    private bool _isTree;
    private bool _asksProcessors;

    /// <summary>Whether something other than the renderer may have to write an event's node.</summary>
    private bool _inspectsNodes;

    /// <summary>A node that the processors have handed back.</summary>
    public Node? Unprocessed { get; init; }

    /// <summary>
    /// Whether a paragraph's markup needs nothing but its kind, and its text nothing but the usual escapes.
    /// </summary>
    public bool PassesProseOn => (_kindsForOptions & Bit(NodeKind.Paragraph)) == 0
        && _options.Html is { SourceLines: false, Dialect: not HtmlDialect.Xhtml };

    public bool IsHolding => _holder.IsOpen || _beforeTitle is not null;

    public void Begin(bool isTree)
    {
        _isTree = isTree;
        _specialKinds = _kindsForOptions | (isTree ? Bit(NodeKind.Paragraph) : 0);
        _asksProcessors = session.Source is Node && _options.Processors.Count > 0;
        _inspectsNodes = _asksProcessors || session.Typographer is not null;
    }

    public void Reset()
    {
        _holder.Reset();
        _beforeTitle = null;
        _state.WaitingAttributes = null;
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
                relay.End(e);
            }
            else if (e.Type == EventType.Leaf)
            {
                relay.Leaf(e);
            }
            else if (IsSpecial(e))
            {
                used = StartSpecial(events[index..]);
            }
            else
            {
                relay.Start(e);
            }

            index += used;
        }
    }

    /// <summary>Spares most single events of a text the loop, which has a large stack frame to clear.</summary>
    public void DispatchOne(in MarkdownEvent e)
    {
        bool isUsual = !IsHolding && !_inspectsNodes;
        if (isUsual && e.Type == EventType.End)
        {
            relay.End(e);
        }
        else if (isUsual && e.Type == EventType.Start && !IsSpecial(e))
        {
            relay.Start(e);
        }
        else if (isUsual && e.Type == EventType.Leaf && e.Kind != NodeKind.Text)
        {
            relay.Leaf(e);
        }
        else
        {
            e.CopyTo(ref _single[0], e.Type);
            Dispatch(_single);
            _single[0] = default;
        }
    }

    /// <summary>
    /// Renders all the inlines of one block, with emoji and smart punctuation if the options ask for them.
    /// </summary>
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

    /// <summary>
    /// Renders a footnote that was kept. Its links back are due inside its last paragraph, if it ends with one.
    /// </summary>
    public void DispatchNote(Note note, ReadOnlySpan<MarkdownEvent> events)
    {
        int backLinksFrom = events.Length - 1;
        bool endsWithParagraph = events[^2].Kind == NodeKind.Paragraph;
        while (endsWithParagraph && events[backLinksFrom] is not { Kind: NodeKind.Paragraph, Type: EventType.Start })
        {
            backLinksFrom--;
        }

        _state.Note = note;
        relay.Start(events[0]);
        Dispatch(events[1..backLinksFrom]);
        note.NeedsBackLinks = true;
        Dispatch(events[backLinksFrom..]);
        _state.Note = null;
    }

    private static ulong Bit(NodeKind kind) => 1UL << (int)kind;

    private static ulong SpecialKinds(MarkdownOptions options, bool typesets)
    {
        ulong kinds = Bit(NodeKind.Heading) | Bit(NodeKind.FootnoteDefinition) | Bit(NodeKind.CustomBlock) | Bit(NodeKind.CustomInline)
            | Bit(NodeKind.Image) | Bit(NodeKind.ReferenceImage);
        kinds |= options.Html.Highlighter is null ? 0 : Bit(NodeKind.CodeBlock);
        kinds |= options.Html.GivesHeadingIds ? Bit(NodeKind.HtmlBlock) : 0;
        kinds |= typesets ? Bit(NodeKind.Paragraph) | Bit(NodeKind.TableCell) | Bit(NodeKind.DefinitionTerm) : 0;
        kinds |= options.Flavor.BlockAttributes ? Bit(NodeKind.Paragraph) : 0;
        return kinds;
    }

    private bool IsSpecial(in MarkdownEvent start) =>
        (_specialKinds & Bit(start.Kind)) != 0 || start.Has(EventFlags.Undefined);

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
                relay.StartHeading(e, OwnId(e));
                return 1;
            case NodeKind.Paragraph when session.Typographer is null && !AttributeLifter.MayHaveAny(e, _options.Flavor):
            case NodeKind.CustomBlock or NodeKind.CustomInline when !renderer.WritesCustomNodes:
            case NodeKind.CustomInline when e.Rule is not null:
                relay.Start(e);
                return 1;
            case NodeKind.CustomBlock when e.Rule is { RendersChildren: false }:
                _beforeTitle = e;
                return 1 + TakeTitle(events[1..]);
            case NodeKind.CustomBlock or NodeKind.CustomInline when _isTree:
                relay.Enclose(e);
                return _holder.Skip(events);
            case NodeKind.FootnoteDefinition when session.Notes.IsClosed:
                return _holder.Skip(events);
            default:
                return Hold(events);
        }
    }

    /// <summary>
    /// The rule writes the title itself, so it gets it in its node, and the title's events go no further.
    /// </summary>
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
        relay.Start(_isTree ? start : CustomSubtrees.WithTitle(start, title));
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
                string? own = OwnId(start);
                string? id = _options.Html.GivesHeadingIds ? session.Slugger.Next(own, events, session.Notes) : own;
                relay.StartHeading(start, id);
                DispatchContent(events);
                break;
            case NodeKind.HtmlBlock:
                session.Slugger.CountRawHeadings(InlineText.OfLines(events));
                relay.Start(start);
                Dispatch(events[1..]);
                break;
            case NodeKind.Paragraph when AttributeLifter.MayHaveAny(start, _options.Flavor):
                DispatchProse(AttributeLifter.Lift(events, session));
                break;
            case NodeKind.Paragraph or NodeKind.TableCell or NodeKind.DefinitionTerm:
                DispatchProse(events);
                break;
            case NodeKind.CodeBlock:
                InlineText.Append(events, _state.Content);
                relay.Start(start);
                renderer.Text(_state.Content.Span);
                relay.End(start with { Type = EventType.End });
                break;
            case NodeKind.Image or NodeKind.ReferenceImage:
                InlineText.Append(events, _state.Content);
                relay.Enclose(start);
                break;
            case NodeKind.CustomBlock or NodeKind.CustomInline:
                relay.Enclose(start with { Node = CustomSubtrees.Build(events) });
                break;
            default:
                throw new UnreachableException($"A {start.Kind} is never held.");
        }
    }

    private string? OwnId(in MarkdownEvent heading) =>
        HeadingSlugger.OwnId(heading) ?? AttributeLifter.WaitingId(session);

    private void DispatchProse(ReadOnlySpan<MarkdownEvent> container)
    {
        if (!container.IsEmpty)
        {
            relay.Start(container[0]);
            DispatchContent(container);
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

        relay.End(container[^1]);
    }

    /// <summary>Lets a processor write the event's node, or writes the typographer's text for it.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool TryWriteNode(in MarkdownEvent e)
    {
        if (e.IsVerbatim || e.Type == EventType.End || e.Node is not { } node)
        {
            return false;
        }

        bool isOffered = _asksProcessors && node is Block or Inline && !ReferenceEquals(node, Unprocessed);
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
