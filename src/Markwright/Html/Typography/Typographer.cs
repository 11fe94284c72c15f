using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices;
using Markwright.Events;
using Markwright.Syntax;

namespace Markwright.Html.Typography;

/// <summary>Puts emoji and smart punctuation into the text events of one run of inlines at a time.</summary>
internal sealed class Typographer
{
    private readonly Prose _prose = new();
    private readonly ProseReader _reader;
    private readonly SmartPunctuation _punctuation = new();
    private readonly SearchValues<char> _triggers;
    private readonly List<MarkdownEvent> _events = [];

    /// <summary>
    /// The new text of a tree's nodes. They stay in their events, since processors and custom nodes hold on to them.
    /// </summary>
    private Dictionary<Node, string>? _textOfNodes;

    private Typographer(HtmlOptions options)
    {
        _reader = new(_prose);
        _triggers = SearchValues.Create((options.Emoji ? ":" : "") + (options.SmartPunctuation ? "\"'-." : ""));
    }

    /// <summary>Whether a run is being rendered. What is rendered inside it has been dealt with as a part of it.</summary>
    public bool IsInRun { get; private set; }

    /// <summary>A typographer, or null if the options leave text as it is.</summary>
    public static Typographer? For(HtmlOptions options) =>
        options.Emoji || options.SmartPunctuation ? new(options) : null;

    /// <summary>The events to render in place of these, valid until <see cref="EndRun"/>.</summary>
    public ReadOnlySpan<MarkdownEvent> StartRun(ReadOnlySpan<MarkdownEvent> inlines)
    {
        IsInRun = true;
        _reader.Read(inlines);
        FindReplacements();
        if (!_prose.HasEdits)
        {
            return inlines;
        }

        _events.AddRange(inlines);
        foreach ((int index, int start, int end) in _reader.Texts)
        {
            if (_prose.Rewrite(start, end) is { } text)
            {
                SetText(index, text);
            }
        }

        return CollectionsMarshal.AsSpan(_events);
    }

    public bool TryGetText(Node node, [NotNullWhen(true)] out string? text)
    {
        text = _textOfNodes?.GetValueOrDefault(node);
        return text is not null;
    }

    public void EndRun()
    {
        IsInRun = false;
        _events.Clear();
        _textOfNodes = null;
    }

    private void FindReplacements()
    {
        _punctuation.Clear();
        for (int index = 0; _prose.Text[index..].IndexOfAny(_triggers) is >= 0 and int distance;)
        {
            index += distance;
            index = _prose.At(index) == ':' ? EmojiShortcodes.Replace(_prose, index) : _punctuation.Replace(_prose, index);
        }
    }

    private void SetText(int index, string text)
    {
        if (_events[index].Node is { } node)
        {
            _textOfNodes ??= new(ReferenceEqualityComparer.Instance);
            _textOfNodes[node] = text;
        }
        else
        {
            _events[index] = _events[index] with { Decoded = text };
        }
    }
}
