using System.Runtime.InteropServices;
using Markwright.Events;
using Markwright.Parsing;
using Markwright.Syntax;

namespace Markwright.Html.Flow;

/// <summary>Reads a text, a tree or a caller's events as well-nested events, some at a time.</summary>
internal sealed class EventReader(MarkdownOptions options)
{
    private EventParser? _parser;
    private TreeWalker? _walker;
    private IEnumerator<MarkdownEvent>? _events;
    private EventChecker? _checker;
    private MarkdownEvent _current;

    /// <summary>
    /// What gets the events of a text at once, if anything does. They come before those that are read.
    /// </summary>
    public EventSink? Sink { get; set; }

    /// <summary>Reads the next event of a tree. In lenient mode a node of an unknown type is left out.</summary>
    public static bool TryRead(TreeWalker walker, MarkdownOptions options, out MarkdownEvent e)
    {
        while (true)
        {
            try
            {
                return walker.TryRead(out e);
            }
            catch (MarkdownWriteException failure) when (options.Writer.Lenient && failure.Code == ErrorCodes.UnknownNode)
            {
                failure.ThrowUnlessLenient(options);
            }
        }
    }

    /// <param name="source">A string, a node or a sequence of events.</param>
    /// <param name="definitions">For a node, those of its whole tree.</param>
    /// <param name="joinsLines">For a string, whether soft breaks may come as line feeds in text.</param>
    public void Open(object source, DefinitionIndex? definitions = null, bool joinsLines = false)
    {
        switch (source)
        {
            case string markdown:
                _parser = EventParser.Rent(markdown, options);
                if (joinsLines)
                {
                    _parser.JoinLines();
                }

                if (Sink is not null)
                {
                    _parser.PassTo(Sink);
                }

                break;
            case Node node:
                _walker = new(node, options.Limits, definitions);
                break;
            default:
                _checker = new(options.Limits);
                _events = ((IEnumerable<MarkdownEvent>)source).GetEnumerator();
                break;
        }
    }

    /// <summary>The next events, valid until the next call. Empty at the end.</summary>
    public ReadOnlySpan<MarkdownEvent> Read()
    {
        if (_parser is not null)
        {
            return _parser.ReadBatch();
        }

        bool hasEvent = _walker is null ? ReadChecked() : TryRead(_walker, options, out _current);
        return hasEvent ? MemoryMarshal.CreateReadOnlySpan(in _current, 1) : default;
    }

    public void Close()
    {
        IDisposable? open = (IDisposable?)_parser ?? _events;
        _parser = null;
        _walker = null;
        _events = null;
        _checker = null;
        _current = default;
        open?.Dispose();
    }

    private bool ReadChecked()
    {
        if (!_events!.MoveNext())
        {
            _checker!.CheckEnd();
            return false;
        }

        _current = _events.Current;
        _checker!.Check(_current);
        return true;
    }
}
