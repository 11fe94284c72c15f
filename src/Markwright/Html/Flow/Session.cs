using System.Runtime.InteropServices;
using Markwright.Events;
using Markwright.Html.Typography;
using Markwright.Syntax;

namespace Markwright.Html.Flow;

/// <summary>
/// The rendering of one document after another: what its dispatchers share, and the steps from start to finish.
/// </summary>
internal sealed class Session
{
    private readonly MarkdownRenderer _renderer;
    private readonly MarkdownOptions _options;
    private readonly EventReader _reader;
    private readonly Dispatcher _dispatcher;
    private DefinitionIndex? _definitions;
    private NodePaths? _paths;
    private Notes? _notes;
    private HeadingSlugger? _slugger;
    private List<Action>? _repairs;
    private int _nesting;

    /// <param name="renderer">The renderer.</param>
    /// <param name="typographer">What changes the text of inlines, if anything does.</param>
    public Session(MarkdownRenderer renderer, Typographer? typographer)
    {
        _renderer = renderer;
        _options = renderer.Options;
        Typographer = typographer;
        _reader = new(_options);
        _dispatcher = new(this, renderer, new EventRelay(this, renderer, isNested: false));
    }

    /// <summary>The string, node or sequence of events that is being rendered, or null between documents.</summary>
    public object? Source { get; private set; }

    public RenderState State => _renderer.RenderState;

    public Typographer? Typographer { get; }

    /// <summary>Where changes to heading ids and footnotes are recorded, if they may have to be undone.</summary>
    public Journal? Journal { get; set; }

    /// <summary>What is known of the code blocks, if they are rendered more than once.</summary>
    public CodeMemory? Code { get; set; }

    public Notes Notes => _notes ??= new(Journal);

    public HeadingSlugger Slugger => _slugger ??= new(_options.Html, Journal);

    /// <summary>Has the commonest nodes of a text written without events, where the options allow it.</summary>
    public void WriteDirectly(Elements.ElementWriter elements) =>
        _reader.Sink = _dispatcher.PassesProseOn ? new DirectHtml(_dispatcher, elements, _renderer) : null;

    public void Begin(object source)
    {
        BeginPart(source, source is Node root ? DefinitionIndex.Of(root) : null);
        _reader.Open(source, _definitions, _renderer.JoinsLines);
        _renderer.Start(new() { Kind = NodeKind.Document, Type = EventType.Start, Node = source as Document });
        if (Typographer is not null && source is Inline)
        {
            RenderLoneInline();
        }
    }

    /// <summary>Sets what is being rendered, without starting a document. Heading ids and footnotes carry on.</summary>
    public void BeginPart(object source, DefinitionIndex? definitions)
    {
        Source = source;
        _definitions = definitions;
        _paths = null;
        _dispatcher.Begin(isTree: source is Node);
    }

    /// <summary>Renders some more, and tells whether anything is left.</summary>
    public bool Step()
    {
        ReadOnlySpan<MarkdownEvent> events = _reader.Read();
        if (events.IsEmpty)
        {
            RenderNotes();
            _renderer.End(new() { Kind = NodeKind.Document, Type = EventType.End, Node = Source as Document });
            return false;
        }

        _dispatcher.Dispatch(events);
        return true;
    }

    /// <summary>Renders the footnotes that have been cited.</summary>
    public void RenderNotes()
    {
        if (_notes is null)
        {
            return;
        }

        foreach (Note note in _notes.Close())
        {
            _dispatcher.DispatchNote(note, _notes.EventsOf(note));
        }
    }

    /// <summary>Renders nodes in the midst of another, for a rule, a custom node, a processor or a subclass.</summary>
    /// <param name="nodes">Blocks or inlines.</param>
    /// <param name="skipsProcessors">Whether the processors are not asked about the first node itself.</param>
    public void RenderInside(ReadOnlySpan<Node> nodes, bool skipsProcessors)
    {
        if (nodes.IsEmpty)
        {
            return;
        }

        // A custom node that writes itself would never end. One level of a tree can come here twice: through a processor,
        // then a custom node.
        if (!_options.Limits.AllowsRecursionTo((_nesting + 1) / 2))
        {
            throw _options.Limits.TooDeep(path: PathOf(nodes[0]));
        }

        EventRelay relay = new(this, _renderer, isNested: true);
        Dispatcher dispatcher = new(this, _renderer, relay) { Unprocessed = skipsProcessors ? nodes[0] : null };
        dispatcher.Begin(isTree: true);
        bool isRendered = false;
        _nesting++;
        try
        {
            Walk(nodes, dispatcher);
            isRendered = true;
        }
        finally
        {
            _nesting--;
            if (!isRendered)
            {
                RepairLater(relay.EndOpenContainers);
            }
        }
    }

    /// <summary>
    /// Keeps work that finishes what an exception has cut short. It is done only if someone catches the exception and
    /// goes on, so that nothing is written while the stack unwinds.
    /// </summary>
    public void RepairLater(Action repair) => (_repairs ??= []).Add(repair);

    /// <summary>Does the work that was kept, innermost first.</summary>
    public void Repair()
    {
        if (_repairs is { } repairs)
        {
            _repairs = null;
            repairs.ForEach(repair => repair());
        }
    }

    /// <summary>Throws, or in lenient mode returns, and the caller repairs the node.</summary>
    public void Report(string code, string reason, in MarkdownEvent e) =>
        Report(new MarkdownWriteException(code, reason) { Path = PathOf(e.ToNode()) }, e);

    /// <inheritdoc cref="Report(string, string, in MarkdownEvent)"/>
    public void Report(MarkdownWriteException failure, in MarkdownEvent e)
    {
        // A node from text has no ancestors to make a path of. Finding each line would be quadratic in lenient mode.
        if (e.Source is not null && !_options.Writer.Lenient)
        {
            SourcePoint point = new SourceText(e.Source).PointAt(e.SourceStart);
            failure.SetPosition(point.Line, point.Column);
        }

        failure.ThrowUnlessLenient(_options);
    }

    public string PathOf(Node node)
    {
        if (Source is not Node root)
        {
            return new NodePaths(node).Of(node);
        }

        _paths ??= new(root);
        return _paths.Of(node);
    }

    public void Reset()
    {
        Source = null;
        _definitions = null;
        _paths = null;
        _notes = null;
        _slugger = null;
        _repairs = null;
        Journal = null;
        Code = null;
        _dispatcher.Reset();
        _reader.Close();
    }

    /// <summary>
    /// An inline that is rendered by itself has no block to gather its events, and ends where any footnotes start.
    /// </summary>
    private void RenderLoneInline()
    {
        List<MarkdownEvent> inlines = [];
        ReadOnlySpan<MarkdownEvent> next = _reader.Read();
        while (next is [{ Kind: not NodeKind.FootnoteDefinition }, ..])
        {
            inlines.AddRange(next);
            next = _reader.Read();
        }

        _dispatcher.DispatchInlines(CollectionsMarshal.AsSpan(inlines));
        _dispatcher.Dispatch(next);
    }

    private void Walk(ReadOnlySpan<Node> nodes, Dispatcher dispatcher)
    {
        List<MarkdownEvent>? run = nodes[0] is Inline && Typographer is { IsInRun: false } ? [] : null;
        foreach (Node node in nodes)
        {
            // With an index of its own, the walker adds no footnotes from the node's document.
            TreeWalker walker = new(node, _options.Limits, _definitions ?? new(node));
            while (EventReader.TryRead(walker, _options, out MarkdownEvent e))
            {
                // The definitions of a text or of events are not known here, and a reference that they gave has one.
                if (_definitions is null && e.Kind == NodeKind.FootnoteReference)
                {
                    e = e with { Flags = EventFlags.None };
                }

                if (run is null)
                {
                    dispatcher.Dispatch(MemoryMarshal.CreateReadOnlySpan(in e, 1));
                }
                else
                {
                    run.Add(e);
                }
            }
        }

        if (run is not null)
        {
            dispatcher.DispatchInlines(CollectionsMarshal.AsSpan(run));
        }
    }
}
