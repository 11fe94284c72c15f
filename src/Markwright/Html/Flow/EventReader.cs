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

        return (_walker?.TryRead(out _current) ?? ReadChecked()) ? new ReadOnlySpan<MarkdownEvent>(in _current) : default;
    }

    public void Close()
    {
        IDisposable? open = (IDisposable?)_parser ?? _events;
        (_parser, _walker, _events, _checker, _current) = (null, null, null, null, default);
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
