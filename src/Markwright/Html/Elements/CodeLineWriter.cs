using Markwright.Html.Markup;

namespace Markwright.Html.Elements;

/// <summary>The lines of a code block, with their numbers and a highlighter's tokens.</summary>
internal sealed class CodeLineWriter(TagWriter tags)
{
    private IReadOnlyList<CodeToken> _tokens = [];
    private int _nextToken;

    // How much of the code has been written, and how many of its lines have been started.
    private int _offset;
    private int _lines;
    private bool _isInLine;

    public void Start(IReadOnlyList<CodeToken> tokens, int linesBefore)
    {
        _tokens = tokens;
        _nextToken = 0;
        _offset = 0;
        _lines = linesBefore;
        _isInLine = false;
    }

    public void Write(ReadOnlySpan<char> code)
    {
        while (code.IndexOf('\n') is >= 0 and int end)
        {
            WriteWithinLine(code[..end]);
            EndLine();
            tags.Write("\n");
            _offset++;
            code = code[(end + 1)..];
        }

        if (!code.IsEmpty)
        {
            WriteWithinLine(code);
        }
    }

    public void EndLine()
    {
        if (_isInLine)
        {
            _isInLine = false;
            tags.Write("</span>");
        }
    }

    public void WriteTag(string tag, CodeStyle style)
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

    private void WriteWithinLine(ReadOnlySpan<char> code)
    {
        if (tags.Options.LineNumbers && !_isInLine)
        {
            _isInLine = true;
            _lines++;
            tags.Open("span");
            tags.Attribute("class", "line");
            tags.Attribute("data-line", _lines);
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
}
