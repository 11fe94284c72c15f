using Markwright.Buffers;
using Markwright.Syntax;

namespace Markwright.Events;

/// <summary>Turns well-nested events into nodes.</summary>
/// <param name="parsed">
/// The source, if the events are all of the parser's, so that every node is spelled by its range. Otherwise only text keeps
/// its spelling, since a container's range may cover events that were dropped.
/// </param>
internal sealed class TreeBuilder(SourceText? parsed = null)
{
    private const int NoText = -1;

    private readonly SourceText? _parsed = parsed;
    private readonly CharBuffer _text = new();
    private PooledList<Node> _nodes = new();
    private PooledList<(MarkdownEvent Start, int FirstChild)> _open = new();
    private SourceText? _textSource = parsed;
    private int _textStart;
    private int _textEnd = NoText;
    private bool _inLiteral;

    /// <summary>How many divided blocks and parts of them are open.</summary>
    private int _openParts;

    /// <summary>The number of finished nodes at the innermost open level.</summary>
    public int Count => _nodes.Count - (_open.Count == 0 ? 0 : _open.Last.FirstChild);

    /// <summary>Whether text events are waiting to become one node.</summary>
    private bool HasPendingText => _textEnd != NoText;

    public void Add(ReadOnlySpan<MarkdownEvent> events)
    {
        for (int index = 0; index < events.Length; index++)
        {
            ref readonly MarkdownEvent e = ref events[index];

            // Most text is one event between two others, and needs no trip through the buffer.
            if (_parsed is not null && IsLoneText(events, index) && SpellsItself(e))
            {
                Push(new Text(_parsed, e.SourceStart, e.SourceEnd));
            }
            else
            {
                Add(e);
            }
        }
    }

    public void Add(in MarkdownEvent e)
    {
        if (e.Kind == NodeKind.Text && (_inLiteral || e.Source is not null))
        {
            BufferText(e);
            return;
        }

        if (HasPendingText)
        {
            FlushText();
        }

        switch (e.Type)
        {
            case EventType.Start:
                ref (MarkdownEvent Start, int FirstChild) open = ref _open.Next();
                e.CopyTo(ref open.Start, EventType.Start);
                open.FirstChild = _nodes.Count;
                _openParts += IsPart(e) ? 1 : 0;
                _inLiteral = e.Kind is NodeKind.CodeBlock or NodeKind.HtmlBlock;
                break;
            case EventType.End:
                Close();
                break;
            default:
                AddNode(EventNodes.Create(e, default, null), e);
                break;
        }
    }

    /// <summary>Removes and returns the finished nodes at the innermost open level.</summary>
    public NodeList<T> Take<T>()
        where T : Node
    {
        if (HasPendingText)
        {
            FlushText();
        }

        int first = _nodes.Count - Count;
        NodeList<T> nodes = NodeList<T>.Cast(_nodes.Span[first..]);
        _nodes.Count = first;
        return nodes;
    }

    /// <summary>Removes the finished blocks of the top level, whatever is open after them.</summary>
    public void MoveTopLevelTo(List<Block> blocks)
    {
        int count = _open.Count == 0 ? _nodes.Count : _open[0].FirstChild;
        if (count == 0)
        {
            return;
        }

        foreach (Node node in _nodes.Span[..count])
        {
            blocks.Add((Block)node);
        }

        _nodes.Span[count..].CopyTo(_nodes.Span);
        _nodes.Count -= count;
        foreach (ref (MarkdownEvent Start, int FirstChild) open in _open.Span)
        {
            open.FirstChild -= count;
        }
    }

    /// <summary>Adds a finished node. A store through a span is spared the type check of a store in an array.</summary>
    public void Push(Node node) => _nodes.Extend(1)[0] = node;

    /// <summary>Gives the pooled arrays back.</summary>
    public void Release()
    {
        _text.Release();
        _nodes.Release();
        _open.Release();
    }

    /// <summary>Whether the text is all of its range, with no backslash before it.</summary>
    private static bool SpellsItself(in MarkdownEvent e) =>
        e.Source is not null && e.IsVerbatim && e.ContentSlice.Length == e.SourceEnd - e.SourceStart;

    private static bool IsPart(in MarkdownEvent e) =>
        e.Kind == NodeKind.CustomBlock && e.Detail is CustomBlock { Divided.Value: not null };

    /// <summary>Inside a divided block, only a range within one line is sure to hold nothing else.</summary>
    private static bool IsInlineOnOneLine(in MarkdownEvent e) =>
        Nesting.IsInline(e.Kind)
            && !e.Source.AsSpan(e.SourceStart, e.SourceEnd - e.SourceStart).ContainsAny('\n', '\r');

    private bool IsLoneText(ReadOnlySpan<MarkdownEvent> events, int index) =>
        events[index].Kind == NodeKind.Text && !_inLiteral && !HasPendingText
        && index + 1 < events.Length && events[index + 1].Kind != NodeKind.Text;

    private void Close()
    {
        ref (MarkdownEvent Start, int FirstChild) open = ref _open.Last;
        string? literal = null;
        if (_inLiteral)
        {
            ReadOnlySpan<char> lines = _text.Span;
            literal = (open.Start.Kind == NodeKind.HtmlBlock && lines is [.., '\n'] ? lines[..^1] : lines).ToString();
            _text.Length = 0;
            _inLiteral = false;
        }

        Node node = EventNodes.Create(open.Start, _nodes.Span[open.FirstChild..], literal);
        _nodes.Count = open.FirstChild;
        _openParts -= IsPart(open.Start) ? 1 : 0;
        AddNode(node, open.Start);
        _open.Count--;
    }

    private void AddNode(Node node, in MarkdownEvent e)
    {
        if (_parsed is not null && e.Source is not null)
        {
            if (_openParts == 0 || IsInlineOnOneLine(e))
            {
                node.SetSource(_parsed, e.SourceStart, e.SourceEnd);
            }
            else
            {
                node.SetPosition(_parsed, e.SourceStart, e.SourceEnd);
            }
        }
        else if (e.Kind == NodeKind.Autolink && e.Source is not null)
        {
            // An author's autolink may stand where a built one is refused, as in "[<ab:c>](d)".
            _textSource = SourceOf(e);
            node.SetSource(_textSource, e.SourceStart, e.SourceEnd);
        }

        Push(node);
    }

    private SourceText SourceOf(in MarkdownEvent e) => ReferenceEquals(e.Source, _textSource?.Text) ? _textSource! : new(e.Source!);

    private void BufferText(in MarkdownEvent e)
    {
        if (!_inLiteral)
        {
            bool continuesText = e.SourceStart == _textEnd && ReferenceEquals(e.Source, _textSource!.Text);
            if (HasPendingText && !continuesText)
            {
                FlushText();
            }

            if (!HasPendingText)
            {
                _textSource = SourceOf(e);
                _textStart = e.SourceStart;
            }

            _textEnd = e.SourceEnd;
        }

        _text.Append(e.Content);
    }

    private void FlushText()
    {
        Text text = new(_text.ToString());
        text.SetSource(_textSource!, _textStart, _textEnd);
        Push(text);
        _text.Length = 0;
        _textEnd = NoText;
    }
}
