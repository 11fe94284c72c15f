using System.Runtime.CompilerServices;
using Markwright.Buffers;
using Markwright.Events;
using Markwright.Grammar;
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
    private readonly AddedAttributes _added = new(options);
    private GatheredTag? _spare;

    /// <summary>Whether every start tag must be gathered, because it may get more attributes or be left out.</summary>
    private bool _gathersAll = options.ExtraAttributes.Count > 0;

    /// <summary>The open start tag, if its attributes are being gathered.</summary>
    private GatheredTag? _gathered;

    public HtmlOptions Options => options;

    /// <summary>What gives links within the page their prefixes, if any need one.</summary>
    public FragmentLinks? Fragments { get; init; }

    /// <summary>
    /// Whether links lose their tags, because they lie inside one of raw HTML. A browser would end the outer one.
    /// </summary>
    public bool MutesLinks
    {
        get;
        set
        {
            field = value;
            UpdateGathering();
        }
    }

    /// <summary>Whether user code has started a link, and not ended it yet.</summary>
    public bool IsInExtensionLink { get; set; }

    /// <summary>Where the value of the open attribute goes.</summary>
    private CharBuffer ValueBuffer => _gathered?.Value ?? buffer;

    public static bool IsLink(string tag) => tag is "a" or "A";

    public void AddForEvent(ExtraAttribute attribute)
    {
        _added.AddForEvent(attribute);
        UpdateGathering();
    }

    public void EndEvent()
    {
        _added.EndEvent();
        UpdateGathering();
    }

    /// <summary>Keeps attributes for the start tag that is closed next, which vets them.</summary>
    public void AddFromDocument(IEnumerable<HtmlAttribute> attributes)
    {
        _added.AddFromDocument(attributes);
        UpdateGathering();
    }

    /// <summary>Forgets attributes that found no tag, so that they cannot reach that of another node.</summary>
    public void DropFromDocument()
    {
        _added.TakeFromDocument();
        UpdateGathering();
    }

    public void Reset()
    {
        _added.EndEvent();
        _added.TakeFromDocument();
        Fragments?.Reset();
        _spare?.Value.Release();
        _spare = null;
        _gathered = null;
        IsInExtensionLink = false;
        MutesLinks = false;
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
        if (e.IsVerbatim && !_escapesMore)
        {
            HtmlEscaper.AppendStartOf(buffer, e.Source.AsSpan(e.ContentSlice.Start), e.ContentSlice.Length);
        }
        else
        {
            WriteText(e.Content);
        }
    }

    /// <summary>Writes a piece of a block's text, and holds a line ending at its end back until more text comes.</summary>
    public void WriteTextButLastLineEnding(ReadOnlySpan<char> text, ref bool owesLineEnding)
    {
        if (text.IsEmpty)
        {
            return;
        }

        Write(owesLineEnding ? "\n" : "");
        owesLineEnding = text[^1] == '\n';
        WriteText(owesLineEnding ? text[..^1] : text);
    }

    /// <summary>Keeps the words on both sides apart, even in compact output.</summary>
    public void PartWords()
    {
        if (buffer.Span is [.., not '\n'])
        {
            buffer.Append('\n');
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

    /// <summary>
    /// Writes a start tag without attributes. It is given whole, such as <c>&lt;p&gt;</c>, to be copied in one step.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Tag(string startTag)
    {
        if (_gathersAll)
        {
            TagGathered(startTag);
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
        if (mayRepeat || _gathersAll)
        {
            StartGathering(tag);
            return;
        }

        buffer.Append('<');
        buffer.Append(tag);
    }

    /// <summary>Adds an attribute that has no value.</summary>
    public void Attribute(string name)
    {
        if (_gathered is null)
        {
            buffer.Append(' ');
            buffer.Append(name);
            buffer.Append(_isXml ? "=\"\"" : "");
        }
        else
        {
            _gathered.Add(name, hasValue: false);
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

    /// <summary>Adds a URL that the document gave, and that may so lead to one of its ids.</summary>
    public void DocumentUrlAttribute(string name, ReadOnlySpan<char> url)
    {
        bool needsPrefix = Fragments is not null && url is ['#', _, ..] && name == "href";
        UrlAttribute(name, needsPrefix ? Fragments!.Follow(url) : url);
    }

    /// <summary>Starts an attribute whose value comes in parts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void OpenValue(string name)
    {
        if (_gathered is null)
        {
            buffer.Append(' ');
            buffer.Append(name);
            buffer.Append("=\"");
        }
    }

    public void AppendValue(ReadOnlySpan<char> text) => Escape(ValueBuffer, text);

    public void AppendValue(int number) => ValueBuffer.AppendNumber(number);

    public void AppendUrlValue(ReadOnlySpan<char> url) => UrlEncoder.Append(ValueBuffer, url);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CloseValue(string name)
    {
        if (_gathered is null)
        {
            buffer.Append('"');
        }
        else
        {
            _gathered.Add(name, hasValue: true);
        }
    }

    /// <summary>Ends the open start tag with <c>&gt;</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Close()
    {
        if (_gathered is null)
        {
            buffer.Append('>');
        }
        else
        {
            CloseGathered(_gathered, ">");
        }
    }

    /// <summary>Ends the open start tag of an element that has no content and no end tag.</summary>
    public void CloseEmpty()
    {
        string end = options.Dialect == HtmlDialect.Html ? ">" : " />";
        if (_gathered is null)
        {
            buffer.Append(end);
        }
        else
        {
            CloseGathered(_gathered, end);
        }
    }

    /// <summary>
    /// Ends the open start tag of any element without content. To a browser <c>&lt;span /&gt;</c> is a start tag.
    /// </summary>
    public void CloseChildless(string tag)
    {
        if (_isXml || HtmlTag.IsVoid(tag))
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
        if (IsLink(tag))
        {
            IsInExtensionLink = false;
            if (MutesLinks)
            {
                return;
            }
        }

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

    private void UpdateGathering() => _gathersAll = MutesLinks || _added.HasAny;

    private void TagGathered(string startTag)
    {
        Open(startTag[1..^1]);
        Close();
    }

    private void StartGathering(string tag)
    {
        _spare ??= new();
        _spare.Name = tag;
        _gathered = _spare;
    }

    private void CloseGathered(GatheredTag tag, string end)
    {
        foreach (HtmlAttribute attribute in _added.TakeFromDocument())
        {
            DocumentAttributes.AddIfAllowed(this, attribute);
        }

        foreach ((ExtraAttribute extra, bool replaces) in _added.For(tag.Name))
        {
            AppendValue(extra.Value);
            tag.Add(extra.Name, hasValue: extra.Value is not null, replaces);
        }

        _gathered = null;
        UpdateGathering();
        if (!MutesLinks || !IsLink(tag.Name))
        {
            tag.WriteTo(buffer, _isXml);
            buffer.Append(end);
        }

        tag.Clear();
    }
}
