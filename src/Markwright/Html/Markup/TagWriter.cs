using System.Runtime.CompilerServices;
using Markwright.Buffers;
using Markwright.Events;
using Markwright.Syntax;

namespace Markwright.Html.Markup;

/// <summary>
/// Spells tags, attributes and text. A start tag goes straight to the buffer, unless attributes may reach it
/// from several places: then they are gathered and merged first.
/// </summary>
/// <param name="buffer">Where the HTML goes.</param>
/// <param name="options">The dialect, and the extra attributes.</param>
/// <param name="escapesLineEndings">Whether text and values stay on one line, as they must in HTML that stands in Markdown.</param>
internal sealed class TagWriter(CharBuffer buffer, HtmlOptions options, bool escapesLineEndings = false)
{
    private readonly bool _isCompact = options.Compact;
    private readonly bool _isXml = options.Dialect == HtmlDialect.Xhtml;
    private readonly bool _escapesMore = escapesLineEndings || options.Dialect == HtmlDialect.Xhtml;
    private readonly ILookup<string, ExtraAttribute>? _extras =
        options.ExtraAttributes.Count == 0 ? null : options.ExtraAttributes.ToLookup(extra => extra.Tag, StringComparer.OrdinalIgnoreCase);

    private List<ExtraAttribute>? _forEvent;
    private List<HtmlAttribute>? _fromDocument;
    private Gathering? _gathering;
    private bool _hasExtras = options.ExtraAttributes.Count > 0;

    /// <summary>The open start tag, if its attributes are being gathered.</summary>
    private string? _gatheredTag;

    public HtmlOptions Options => options;

    /// <summary>Where the value of the open attribute goes.</summary>
    private CharBuffer ValueBuffer => _gatheredTag is null ? buffer : _gathering!.Value;

    public void AddForEvent(ExtraAttribute attribute)
    {
        (_forEvent ??= []).Add(attribute);
        _hasExtras = true;
    }

    public void EndEvent()
    {
        _forEvent?.Clear();
        FindExtras();
    }

    /// <summary>Keeps attributes for the start tag that is closed next, which vets them.</summary>
    public void AddFromDocument(IEnumerable<HtmlAttribute> attributes)
    {
        (_fromDocument ??= []).AddRange(attributes);
        _hasExtras = true;
    }

    /// <summary>Forgets attributes that found no tag, so that they cannot reach that of another node.</summary>
    public void DropFromDocument()
    {
        _fromDocument = null;
        FindExtras();
    }

    public void Reset()
    {
        _fromDocument = null;
        _gathering = null;
        _gatheredTag = null;
        EndEvent();
    }

    /// <summary>Writes a short piece of markup as it is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(string markup) => buffer.Append(markup);

    public void WriteRaw(ReadOnlySpan<char> html) => HtmlEscaper.AppendRaw(buffer, html);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteText(ReadOnlySpan<char> text) => Escape(buffer, text);

    /// <summary>Writes an event's content, which is faster where the source spells it.</summary>
    public void WriteContent(in MarkdownEvent e)
    {
        if (e.Detail is null && !_escapesMore)
        {
            HtmlEscaper.AppendStartOf(buffer, e.Source.AsSpan(e.First.Start), e.First.Length);
        }
        else
        {
            WriteText(e.Content);
        }
    }

    public void WriteNumber(int number) => buffer.AppendNumber(number);

    /// <summary>Starts a new line unless one has just started, or the output is compact.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Line()
    {
        if (buffer.Span is [.., not '\n'] && !_isCompact)
        {
            buffer.Append('\n');
        }
    }

    /// <summary>Writes markup that ends a line.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteLine(string markup)
    {
        buffer.Append(markup);
        if (!_isCompact)
        {
            buffer.Append('\n');
        }
    }

    /// <summary>Writes a start tag that has no attributes of its own. It is given whole, such as <c>&lt;p&gt;</c>, to be copied in one step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Tag(string startTag)
    {
        if (_hasExtras)
        {
            TagWithExtras(startTag);
        }
        else
        {
            buffer.Append(startTag);
        }
    }

    /// <summary>Writes a start tag on a line of its own.</summary>
    public void TagLine(string startTag)
    {
        Line();
        Tag(startTag);
        Line();
    }

    /// <summary>Opens a start tag.</summary>
    /// <param name="tag">The name.</param>
    /// <param name="mayRepeat">Whether the caller may give one attribute twice.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Open(string tag, bool mayRepeat = false)
    {
        buffer.Append('<');
        buffer.Append(tag);
        if (mayRepeat || _hasExtras)
        {
            _gathering ??= new();
            _gatheredTag = tag;
        }
    }

    /// <summary>Adds an attribute that has no value.</summary>
    public void Attribute(string name)
    {
        if (_gatheredTag is null)
        {
            WriteAttribute(name, null);
        }
        else
        {
            _gathering!.Attributes.Add(name, null);
        }
    }

    public void Attribute(string name, ReadOnlySpan<char> value)
    {
        OpenValue(name);
        AppendValue(value);
        CloseValue(name);
    }

    public void Attribute(string name, int value)
    {
        OpenValue(name);
        AppendValue(value);
        CloseValue(name);
    }

    /// <summary>Adds an attribute whose value is a URL that has been vetted.</summary>
    public void UrlAttribute(string name, ReadOnlySpan<char> url)
    {
        OpenValue(name);
        AppendUrlValue(url);
        CloseValue(name);
    }

    /// <summary>Starts an attribute whose value comes in parts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void OpenValue(string name)
    {
        if (_gatheredTag is null)
        {
            buffer.Append(' ');
            buffer.Append(name);
            buffer.Append("=\"");
        }
    }

    public void AppendValue(ReadOnlySpan<char> text) => Escape(ValueBuffer, text);

    public void AppendValue(int number) => ValueBuffer.AppendNumber(number);

    public void AppendUrlValue(ReadOnlySpan<char> url) => HtmlEscaper.AppendUrl(ValueBuffer, url);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CloseValue(string name)
    {
        if (_gatheredTag is null)
        {
            buffer.Append('"');
        }
        else
        {
            _gathering!.Attributes.Add(name, _gathering.TakeValue());
        }
    }

    /// <summary>Ends the open start tag with <c>&gt;</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Close()
    {
        if (_gatheredTag is not null)
        {
            WriteGathered();
        }

        buffer.Append('>');
    }

    /// <summary>Ends the open start tag of an element that has no content and no end tag.</summary>
    public void CloseEmpty()
    {
        if (_gatheredTag is not null)
        {
            WriteGathered();
        }

        buffer.Append(options.Dialect == HtmlDialect.Html ? ">" : " />");
    }

    /// <summary>Ends the open start tag of any element that has no content. Browsers would read <c>&lt;span /&gt;</c> as a start tag.</summary>
    public void CloseChildless(string tag)
    {
        if (_isXml || Vocabulary.IsVoidTag(tag))
        {
            CloseEmpty();
        }
        else
        {
            Close();
            EndTag(tag);
        }
    }

    public void EndTag(string tag)
    {
        buffer.Append("</");
        buffer.Append(tag);
        buffer.Append('>');
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Escape(CharBuffer target, ReadOnlySpan<char> text)
    {
        if (!_escapesMore)
        {
            HtmlEscaper.AppendText(target, text);
        }
        else if (_isXml)
        {
            HtmlEscaper.AppendXmlText(target, text);
        }
        else
        {
            HtmlEscaper.AppendOnOneLine(target, text);
        }
    }

    private void FindExtras() => _hasExtras = _extras is not null || _fromDocument is not null || _forEvent is { Count: > 0 };

    private void TagWithExtras(string startTag)
    {
        Open(startTag[1..^1]);
        Close();
    }

    private void WriteGathered()
    {
        foreach (HtmlAttribute attribute in _fromDocument ?? [])
        {
            DocumentAttributes.AddIfAllowed(this, attribute);
        }

        DropFromDocument();
        string tag = _gatheredTag!;
        _gatheredTag = null;
        foreach (ExtraAttribute extra in _extras?[tag] ?? [])
        {
            Gather(extra, replaces: false);
        }

        foreach (ExtraAttribute extra in _forEvent?.Where(extra => extra.Tag.Equals(tag, StringComparison.OrdinalIgnoreCase)) ?? [])
        {
            Gather(extra, replaces: true);
        }

        foreach ((string name, string? value) in _gathering!.Attributes.Merged)
        {
            WriteAttribute(name, value);
        }

        _gathering.Attributes.Clear();
    }

    private void Gather(ExtraAttribute extra, bool replaces)
    {
        Escape(_gathering!.Value, extra.Value);
        _gathering.Attributes.Add(extra.Name, extra.Value is null ? null : _gathering.TakeValue(), replaces);
    }

    private void WriteAttribute(string name, string? escaped)
    {
        buffer.Append(' ');
        buffer.Append(name);
        if (escaped is not null || _isXml)
        {
            buffer.Append("=\"");
            buffer.Append(escaped);
            buffer.Append('"');
        }
    }

    private sealed class Gathering
    {
        public AttributeList Attributes { get; } = new();

        public CharBuffer Value { get; } = new();

        public string TakeValue()
        {
            string value = Value.ToString();
            Value.Release();
            return value;
        }
    }
}
