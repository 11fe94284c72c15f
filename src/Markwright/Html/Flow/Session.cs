using Markwright.Events;
using Markwright.Syntax;

namespace Markwright.Html.Flow;

/// <summary>The rendering of one document after another: what its dispatchers share, and the steps from start to finish.</summary>
internal sealed class Session
{
    private readonly MarkdownRenderer _renderer;
    private readonly EventReader _reader;
    private readonly Dispatcher _dispatcher;
    private DefinitionIndex? _definitions;
    private NodePaths? _paths;
    private Notes? _notes;
    private HeadingSlugger? _slugger;
    private int _nesting;

    public Session(MarkdownRenderer renderer)
    {
        _renderer = renderer;
        _reader = new(renderer.Options);
        _dispatcher = new(this, renderer);
    }

    /// <summary>The string, node or sequence of events that is being rendered.</summary>
    public object? Source { get; private set; }

    public RenderState State => _renderer.RenderState;

    public Notes Notes => _notes ??= new();

    public HeadingSlugger Slugger => _slugger ??= new();

    public void Begin(object source)
    {
        Source = source;
        _definitions = source is Node root ? (root as Document)?.Definitions ?? new(root) : null;
        _reader.Open(source, _definitions, _renderer.JoinsLines);
        _dispatcher.Begin(source is Node);
        _renderer.Start(new() { Kind = NodeKind.Document, Type = EventType.Start, Detail = source as Document });
    }

    /// <summary>Renders some more, and tells whether anything is left.</summary>
    public bool Step()
    {
        ReadOnlySpan<MarkdownEvent> events = _reader.Read();
        if (!events.IsEmpty)
        {
            _dispatcher.Dispatch(events);
            return true;
        }

        if (_notes is not null)
        {
            foreach (Note note in _notes.Close())
            {
                _dispatcher.DispatchNote(note, _notes.EventsOf(note));
            }
        }

        _renderer.End(new() { Kind = NodeKind.Document, Type = EventType.End, Detail = Source as Document });
        return false;
    }

    /// <summary>Renders a node in the midst of another, for a custom node, a processor or a subclass.</summary>
    /// <param name="node">The node.</param>
    /// <param name="skipsProcessors">Whether the processors are not asked about the node itself.</param>
    public void RenderInside(Node node, bool skipsProcessors)
    {
        // A custom node that writes itself would never end. One level of a tree can come here twice: through a processor, then a custom node.
        if (!_renderer.Options.Limits.AllowsRecursionTo(++_nesting / 2))
        {
            throw _renderer.Options.Limits.TooDeep(path: PathOf(node));
        }

        Dispatcher dispatcher = new(this, _renderer) { Unprocessed = skipsProcessors ? node : null };
        dispatcher.Begin(isTree: true);
        for (TreeWalker walker = new(node, _renderer.Options.Limits, _definitions); walker.TryRead(out MarkdownEvent e);)
        {
            // The definitions of a text or of events are not known here, and a reference that they gave has one.
            if (_definitions is null && e.Kind == NodeKind.FootnoteReference)
            {
                e = e with { Flags = EventFlags.None };
            }

            dispatcher.Dispatch(new(in e));
        }

        _nesting--;
    }

    public string PathOf(Node node) => (Source is Node root ? _paths ??= new(root) : new NodePaths(node)).Of(node);

    public void Reset()
    {
        (Source, _definitions, _paths, _notes, _slugger, _nesting) = (null, null, null, null, null, 0);
        _dispatcher.Reset();
        _reader.Close();
    }
}
