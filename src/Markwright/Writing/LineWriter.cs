using Markwright.Buffers;
using Markwright.Syntax;

namespace Markwright.Writing;

/// <summary>Writes lines, each after the prefixes of the open containers.</summary>
internal sealed class LineWriter(CharBuffer output, string lineEnding)
{
    private readonly Stack<string> _outerPrefixes = [];
    private string _prefix = "";

    /// <summary>
    /// What the next line starts with instead of the prefix, while a container's marker is still to be written.
    /// </summary>
    private string? _markers;

    public CharBuffer Output { get; } = output;

    public string LineEnding { get; } = lineEnding;

    /// <summary>What leads from one line to the next, if that is not blank.</summary>
    public string LineBreak => _prefix.Length == 0 ? LineEnding : LineEnding + _prefix;

    /// <summary>
    /// What lines start with, and what the next one starts with instead, if anything. Set it to go on in a copied line.
    /// </summary>
    public (string Prefix, string? Markers) Prefixes
    {
        get => (_prefix, _markers);
        set => (_prefix, _markers) = value;
    }

    public int PrefixWidth => _prefix.Length;

    public int FirstPrefixWidth => (_markers ?? _prefix).Length;

    public static string LineEndingFor(WriterOptions style, SourceText? source) => style.LineEnding switch
    {
        Writing.LineEnding.Keep => source?.LineEnding ?? "\n",
        Writing.LineEnding.Lf => "\n",
        Writing.LineEnding.CrLf => "\r\n",
        _ => "\r",
    };

    public static string Spaces(int count) =>
        count switch { 1 => " ", 2 => "  ", 3 => "   ", 4 => "    ", _ => new(' ', count) };

    /// <summary>Opens a container at the start of a line.</summary>
    public void Push(string marker, string continuation)
    {
        _markers = (_markers ?? _prefix) + marker;
        _outerPrefixes.Push(_prefix);
        _prefix += continuation;
    }

    /// <summary>Opens a container that has no marker of its own.</summary>
    public void Push(string prefix)
    {
        _markers = _markers is null ? null : _markers + prefix;
        _outerPrefixes.Push(_prefix);
        _prefix += prefix;
    }

    /// <summary>Closes a container. An empty one gets a line for its marker.</summary>
    public void Pop()
    {
        if (_markers is not null)
        {
            WriteBlankLine();
        }

        _prefix = _outerPrefixes.Pop();
    }

    /// <summary>
    /// Lets a block go on in the unfinished last line of the output. What stands there becomes the markers of its first
    /// line, so that wrapping knows the column.
    /// </summary>
    public void ResumeCopiedLine(string prefix)
    {
        int lineStart = Output.Span.LastIndexOfAny('\n', '\r') + 1;
        _prefix = prefix;
        _markers = Output.Span[lineStart..].TrimStart('\uFEFF').ToString();
        Output.Length -= _markers.Length;
    }

    /// <summary>
    /// Ends what <see cref="ResumeCopiedLine"/> began, so that copying goes on in the block's last line.
    /// </summary>
    public void ReopenLastLine()
    {
        _prefix = "";
        _markers = null;
        TakeBackLineEnding();
    }

    /// <summary>
    /// Removes the line ending at the end of the output, if it has one. A copied one may be of any kind.
    /// </summary>
    public void TakeBackLineEnding() => Output.Length -= Output.Span switch
    {
        [.., '\r', '\n'] => 2,
        [.., '\r' or '\n'] => 1,
        _ => 0,
    };

    public void StartLine()
    {
        Output.Append(_markers ?? _prefix);
        _markers = null;
    }

    public void EndLine() => Output.Append(LineEnding);

    public void WriteBlankLine()
    {
        Output.Append((_markers ?? _prefix).AsSpan().TrimEnd(' '));
        _markers = null;
        EndLine();
    }

    public void WriteLine(ReadOnlySpan<char> line)
    {
        if (line.IsEmpty)
        {
            WriteBlankLine();
            return;
        }

        StartLine();
        Output.Append(line);
        EndLine();
    }

    /// <summary>Writes lines that are joined by <c>\n</c>.</summary>
    public void WriteLines(ReadOnlySpan<char> lines)
    {
        if (_prefix.Length == 0 && _markers is null && LineEnding is "\n")
        {
            WriteLine(lines);
            return;
        }

        foreach (Range line in lines.Split('\n'))
        {
            WriteLine(lines[line]);
        }
    }
}
