using Markwright.Buffers;
using Markwright.Syntax;

namespace Markwright.Html.Markup;

/// <summary>
/// The lines of plain text: the gaps between blocks, the indentation under markers, and cells that stay on their row.
/// </summary>
internal sealed class TextLayout(CharBuffer buffer) : IWordSink
{
    /// <summary>Lines deep inside lists get no more indentation than this, so that it cannot multiply the input.</summary>
    private const int MaxIndent = 32;

    private readonly Stack<int> _outerIndents = [];
    private int _indent;

    /// <summary>Line endings are owed until there is text to follow them, so that empty blocks leave no gaps.</summary>
    private int _owedLineEndings;

    /// <summary>Whether a bullet or a cell has just started, and its first block goes on the same line.</summary>
    private bool _isAfterMarker;
    private int _openCells;

    public void Reset()
    {
        _outerIndents.Clear();
        _indent = 0;
        _owedLineEndings = 0;
        _isAfterMarker = false;
        _openCells = 0;
    }

    public void Write(ReadOnlySpan<char> text)
    {
        while (text.IndexOf('\n') is >= 0 and int end)
        {
            WriteWithinLine(text[..end]);
            BreakLine();
            text = text[(end + 1)..];
        }

        WriteWithinLine(text);
    }

    public void BreakLine() => _owedLineEndings++;

    public void PartBlocks() => Part(1);

    /// <summary>Asks for at least this many line endings before the next text.</summary>
    public void Part(int lineEndings)
    {
        if (!_isAfterMarker)
        {
            _owedLineEndings = Math.Max(_owedLineEndings, lineEndings);
        }
    }

    public void WriteMarker(string marker)
    {
        Write(marker);
        _isAfterMarker = true;
    }

    public void StartIndented(string marker)
    {
        WriteMarker(marker);
        _outerIndents.Push(_indent);
        _indent = Math.Min(_indent + marker.Length, MaxIndent);
    }

    public void EndIndented()
    {
        _indent = _outerIndents.Pop();
        _isAfterMarker = false;
    }

    public void StartCell(int column)
    {
        WriteMarker(column > 0 ? "\t" : "");
        _openCells++;
    }

    public void EndCell()
    {
        // An empty first cell has not yet paid the line ending before its row.
        if (!_isAfterMarker)
        {
            _owedLineEndings = 0;
        }

        _isAfterMarker = false;
        _openCells--;
    }

    public void Finish()
    {
        if (buffer.Length > 0)
        {
            buffer.Append('\n');
        }
    }

    private void WriteWithinLine(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty)
        {
            return;
        }

        if (_owedLineEndings > 0 && buffer.Length > 0)
        {
            StartLine();
        }

        _owedLineEndings = 0;
        _isAfterMarker = false;
        HtmlEscaper.AppendRaw(buffer, text);
    }

    private void StartLine()
    {
        // The blocks of a cell stay on its row.
        if (_openCells > 0 && !_isAfterMarker)
        {
            buffer.Append(' ');
            return;
        }

        buffer.Append('\n', _owedLineEndings);
        buffer.Append(' ', _indent);
    }
}
