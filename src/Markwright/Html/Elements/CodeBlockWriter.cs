using Markwright.Html.Markup;

namespace Markwright.Html.Elements;

/// <summary>Code blocks: the language's class, backend blocks, line numbers and a highlighter's tokens.</summary>
internal sealed class CodeBlockWriter(TagWriter tags, RawHtmlWriter raw)
{
    private readonly HtmlOptions _options = tags.Options;
    private IReadOnlyList<CodeToken> _tokens = [];
    private int _nextToken;

    // How much of the code has been written, and how many of its lines have been started.
    private int _offset;
    private int _lines;
    private bool _isInLine;

    /// <summary>Whether the text of the open block must go through <see cref="WriteDecorated"/>.</summary>
    public bool IsDecorating { get; private set; }

    public void Reset() => (_tokens, _nextToken, _offset, _lines, _isInLine, IsDecorating) = ([], 0, 0, 0, false, false);

    /// <param name="info">The info string.</param>
    /// <param name="code">The whole code, if there is a highlighter.</param>
    public void Start(ReadOnlySpan<char> info, ReadOnlySpan<char> code)
    {
        ReadOnlySpan<char> language = info.IndexOfAny(" \t\n\r\f") is >= 0 and int end ? info[..end] : info;
        if (_options.BackendBlocks && language is ['=', _, ..])
        {
            StartBackend(language[1..]);
            return;
        }

        language = language.IsEmpty ? _options.DefaultLanguage : language;
        IReadOnlyList<CodeToken>? tokens = language.IsEmpty ? null : _options.Highlighter?.Highlight(code.ToString(), language.ToString());
        (_tokens, IsDecorating) = (tokens ?? [], tokens is not null || _options.LineNumbers);
        tags.Line();
        WriteTag("pre", tokens is null ? default : _options.Highlighter!.BlockStyle);
        tags.Open("code");
        if (!language.IsEmpty && _options.CodeClassPrefix is { } prefix)
        {
            tags.OpenValue("class");
            tags.AppendValue(prefix);
            tags.AppendValue(language);
            tags.CloseValue("class");
        }

        tags.Close();
    }

    public void WriteDecorated(ReadOnlySpan<char> code)
    {
        for (int end; (end = code.IndexOf('\n')) >= 0; code = code[(end + 1)..])
        {
            WriteWithinLine(code[..end]);
            EndLine();
            tags.Write("\n");
            _offset++;
        }

        if (!code.IsEmpty)
        {
            WriteWithinLine(code);
        }
    }

    public void End()
    {
        if (raw.IsOpen)
        {
            raw.EndBlock();
            return;
        }

        EndLine();
        Reset();
        tags.WriteLine("</code></pre>");
    }

    private void StartBackend(ReadOnlySpan<char> format)
    {
        if (format.Equals("html", StringComparison.OrdinalIgnoreCase))
        {
            raw.StartBlock();
        }
        else
        {
            raw.StartDropped();
        }
    }

    private void WriteWithinLine(ReadOnlySpan<char> code)
    {
        if (_options.LineNumbers && !_isInLine)
        {
            _isInLine = true;
            tags.Open("span");
            tags.Attribute("class", "line");
            tags.Attribute("data-line", ++_lines);
            tags.Close();
        }

        while (!code.IsEmpty)
        {
            (int length, CodeStyle style) = NextRun();
            length = Math.Min(length, code.Length);
            if (style == default)
            {
                tags.WriteText(code[..length]);
            }
            else
            {
                WriteTag("span", style);
                tags.WriteText(code[..length]);
                tags.Write("</span>");
            }

            code = code[length..];
            _offset += length;
        }
    }

    /// <summary>How far the style at the current offset goes on.</summary>
    private (int Length, CodeStyle Style) NextRun()
    {
        for (; _nextToken < _tokens.Count; _nextToken++)
        {
            (int start, int length, CodeStyle style) = _tokens[_nextToken];
            if (start + length > _offset)
            {
                return start > _offset ? (start - _offset, default) : (start + length - _offset, style);
            }
        }

        return (int.MaxValue, default);
    }

    private void EndLine()
    {
        if (_isInLine)
        {
            _isInLine = false;
            tags.Write("</span>");
        }
    }

    private void WriteTag(string tag, CodeStyle style)
    {
        tags.Open(tag);
        if (style.Class is not null)
        {
            tags.Attribute("class", style.Class);
        }

        if (style.Css is not null)
        {
            tags.Attribute("style", style.Css);
        }

        tags.Close();
    }
}
