using System.Runtime.CompilerServices;
using Markwright.Grammar;

namespace Markwright.Parsing.Blocks;

/// <summary>
/// A cursor over the lines of the source. Containers take their prefixes off the current line in columns, since one may take
/// half a tab.
/// </summary>
internal ref struct Line(ReadOnlySpan<char> text, ReadOnlySpan<int> lineEnds, int start)
{
    public const int CodeIndent = 4;

    private const int TabStop = 4;

    private readonly ReadOnlySpan<int> _lineEnds = lineEnds;
    private int _endIndex;
    private int _column;
    private int _contentColumn;
    private bool _isInsideTab;

    /// <summary>The source, at least to the end of the line. All positions index it.</summary>
    public ReadOnlySpan<char> Text { get; private set; } = text;

    /// <summary>The first character that no container has taken whole.</summary>
    public int Position { get; private set; }

    /// <summary>The first character from <see cref="Position"/> on that is no space or tab.</summary>
    public int ContentStart { get; private set; }

    /// <summary>The line ending, or the end of the source.</summary>
    public int End { get; private set; }

    /// <summary>Where the next line starts.</summary>
    public int Next { get; private set; } = start;

    /// <summary>The columns between <see cref="Position"/> and the content.</summary>
    public readonly int Indent => _contentColumn - _column;

    public readonly bool IsBlank => ContentStart == End;

    public readonly char First => Characters.At(Text, ContentStart);

    public readonly ReadOnlySpan<char> Content => Text[ContentStart..End];

    /// <summary>The end without trailing spaces and tabs.</summary>
    public readonly int ContentEnd => Characters.SkipSpacesBack(Text, ContentStart, End);

    public readonly ReadOnlySpan<char> TrimmedContent => Text[ContentStart..ContentEnd];

    /// <summary>The rest of the line with its indentation, for a code or HTML block.</summary>
    public readonly Segment Rest => _isInsideTab ? new(Position + 1, End, TabStop - (_column % TabStop)) : new(Position, End);

    /// <summary>A piece of a line that is read as a line of its own.</summary>
    public static Line Of(ReadOnlySpan<char> text, int start, int end)
    {
        Line line = new(text[..end], default, end) { End = end };
        line.MoveTo(start, 0);
        return line;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        if (Next >= Text.Length)
        {
            return false;
        }

        do
        {
            End = _lineEnds[_endIndex++];
        }
        while (End < Next);

        MoveTo(Next, 0);
        Next = Characters.SkipLineEnding(Text, End);
        return true;
    }

    /// <summary>Takes the indentation and the first characters of the content.</summary>
    public void SkipMarker(int length) => MoveTo(ContentStart + length, _contentColumn + length);

    /// <summary>Takes up to this many columns of the indentation.</summary>
    public void SkipColumns(int count)
    {
        for (int target = Math.Min(_column + count, _contentColumn); _column < target;)
        {
            int after = ColumnAfter(Text[Position], _column);
            _isInsideTab = after > target;
            _column = Math.Min(after, target);
            Position += _isInsideTab ? 0 : 1;
        }
    }

    /// <summary>Takes a container's indentation if the line has it or is blank, and tells whether it did.</summary>
    public bool TrySkipMargin(int columns)
    {
        if (!IsBlank && Indent < columns)
        {
            return false;
        }

        SkipColumns(columns);
        return true;
    }

    /// <summary>Lets the line end early, and be the last.</summary>
    public void CutAt(int end)
    {
        End = end;
        Text = Text[..end];
    }

    /// <summary>Takes the marker of an item or description with the spaces that belong to it, and returns its margin.</summary>
    public int SkipItemMarker(int length)
    {
        int width = Indent + length;
        SkipMarker(length);

        // In "-     a" one space belongs to the marker and four start indented code.
        int spaces = IsBlank || Indent > CodeIndent ? 1 : Indent;
        SkipColumns(spaces);
        return width + spaces;
    }

    private static int ColumnAfter(char space, int column) => space == '\t' ? (column | (TabStop - 1)) + 1 : column + 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void MoveTo(int position, int column)
    {
        Position = position;
        _column = column;
        _isInsideTab = false;
        ReadOnlySpan<char> text = Text;
        while ((uint)position < (uint)text.Length && Characters.IsSpaceOrTab(text[position]))
        {
            column = ColumnAfter(text[position], column);
            position++;
        }

        ContentStart = position;
        _contentColumn = column;
    }
}
