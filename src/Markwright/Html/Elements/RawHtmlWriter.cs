using System.Buffers;
using Markwright.Buffers;
using Markwright.Html.Markup;
using Markwright.Html.Sanitizing;

namespace Markwright.Html.Elements;

/// <summary>Omits, escapes, sanitizes or passes raw HTML, and applies GFM's tag filter to what passes.</summary>
internal sealed class RawHtmlWriter(TagWriter tags, Sanitizer? sanitizer, MarkdownOptions options)
{
    private const string Omitted = "<!-- raw HTML omitted -->";

    // A '<' is no end of a name to a browser, but stopping there keeps "<a<a<a…" linear, and filters no less.
    private static readonly SearchValues<char> NameEnds = SearchValues.Create(" \t\n\r\f/><");

    private readonly RawHtml _mode = options.Html.RawHtml;

    /// <summary>The lines of the open block, if it is to be sanitized. A tag may span them.</summary>
    private readonly CharBuffer _lines = new();

    /// <summary>What becomes of the open block, or null outside one.</summary>
    private RawHtml? _block;

    // The last line ending of an escaped block must not come before its "</p>".
    private bool _owesLineEnding;

    public bool IsOpen => _block is not null;

    public void Reset()
    {
        _block = null;
        _owesLineEnding = false;
        if (sanitizer is not null)
        {
            _lines.Release();
        }
    }

    /// <summary>Whether an element of this name may be written.</summary>
    public bool Permits(string tag) => !options.FiltersTag(tag) && (_mode == RawHtml.Allow || Vocabulary.IsSafeTag(tag));

    public void WriteInline(ReadOnlySpan<char> html)
    {
        if (_mode == RawHtml.Allow)
        {
            WriteFiltered(html);
        }
        else if (sanitizer is not null)
        {
            sanitizer.Write(html);
        }
        else
        {
            WriteRefused(html);
        }
    }

    public void WriteRefused(ReadOnlySpan<char> html)
    {
        if (_mode == RawHtml.Omit)
        {
            tags.Write(Omitted);
        }
        else if (_mode == RawHtml.Escape)
        {
            tags.WriteText(html);
        }
    }

    public void StartBlock()
    {
        _block = _mode;
        tags.Line();
        if (_mode == RawHtml.Omit)
        {
            tags.WriteLine(Omitted);
        }
        else if (_mode == RawHtml.Escape)
        {
            tags.Tag("<p>");
        }
    }

    /// <summary>Starts a block that leaves no trace.</summary>
    public void StartDropped() => _block = RawHtml.Omit;

    public void WriteLines(ReadOnlySpan<char> html)
    {
        if (_block == RawHtml.Allow)
        {
            WriteFiltered(html);
        }
        else if (_block == RawHtml.Escape)
        {
            tags.WriteTextButLastLineEnding(html, ref _owesLineEnding);
        }
        else if (_block == RawHtml.Sanitize)
        {
            _lines.Append(html);
        }
    }

    public void EndBlock()
    {
        if (_block == RawHtml.Escape)
        {
            tags.WriteLine("</p>");
        }
        else if (_block == RawHtml.Sanitize)
        {
            sanitizer!.Write(_lines.Span.TrimEnd('\n'));
            tags.PartWords();
        }

        Reset();
    }

    /// <summary>The name of the start or end tag whose <c>&lt;</c> stands before the text.</summary>
    private static ReadOnlySpan<char> NameAt(ReadOnlySpan<char> text)
    {
        text = text.StartsWith('/') ? text[1..] : text;
        return text.IndexOfAny(NameEnds) is >= 0 and int end ? text[..end] : text;
    }

    private void WriteFiltered(ReadOnlySpan<char> html)
    {
        int written = 0;
        int searched = options.Flavor.TagFilter ? 0 : html.Length;
        while (html[searched..].IndexOf('<') is >= 0 and int distance)
        {
            int tagStart = searched + distance;
            searched = tagStart + 1;
            if (options.FiltersTag(NameAt(html[searched..])))
            {
                tags.WriteRaw(html[written..tagStart]);
                tags.Write("&lt;");
                written = searched;
            }
        }

        tags.WriteRaw(html[written..]);
    }
}
