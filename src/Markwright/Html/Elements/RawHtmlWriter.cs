using System.Buffers;
using Markwright.Html.Markup;

namespace Markwright.Html.Elements;

/// <summary>Omits, escapes or passes raw HTML, and applies GFM's tag filter to what passes.</summary>
internal sealed class RawHtmlWriter(TagWriter tags, MarkdownOptions options)
{
    private const string Omitted = "<!-- raw HTML omitted -->";

    // A '<' is no end of a name to a browser, but stopping there keeps "<a<a<a…" linear, and filters no less.
    private static readonly SearchValues<char> NameEnds = SearchValues.Create(" \t\n\r\f/><");

    private readonly RawHtml _mode = options.Html.RawHtml;

    /// <summary>What becomes of the open block, or null outside one.</summary>
    private RawHtml? _block;

    // The last line ending of an escaped block must not come before its "</p>".
    private bool _owesNewline;

    public bool IsOpen => _block is not null;

    public void Reset() => (_block, _owesNewline) = (null, false);

    /// <summary>Whether an element of this name may be written.</summary>
    public bool Permits(string tag) => !options.FiltersTag(tag) && (_mode == RawHtml.Allow || Vocabulary.IsSafeTag(tag));

    public void WriteInline(ReadOnlySpan<char> html)
    {
        if (_mode == RawHtml.Allow)
        {
            WriteFiltered(html);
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
        else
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
        else if (_block == RawHtml.Escape && !html.IsEmpty)
        {
            tags.Write(_owesNewline ? "\n" : "");
            _owesNewline = html[^1] == '\n';
            tags.WriteText(_owesNewline ? html[..^1] : html);
        }
    }

    public void EndBlock()
    {
        if (_block == RawHtml.Escape)
        {
            tags.WriteLine("</p>");
        }

        Reset();
    }

    private void WriteFiltered(ReadOnlySpan<char> html)
    {
        int written = 0;
        for (int index = 0; options.Flavor.TagFilter && html[index..].IndexOf('<') is >= 0 and int distance;)
        {
            index += distance + 1;
            ReadOnlySpan<char> rest = html[index..] is ['/', .. var afterSlash] ? afterSlash : html[index..];
            if (options.FiltersTag(rest.IndexOfAny(NameEnds) is >= 0 and int end ? rest[..end] : rest))
            {
                tags.WriteRaw(html[written..(index - 1)]);
                tags.Write("&lt;");
                written = index;
            }
        }

        tags.WriteRaw(html[written..]);
    }
}
