using Markwright.Events;
using Markwright.Syntax;

namespace Markwright.Parsing.Blocks;

/// <summary>One block. Records are kept in document order, so <see cref="Depth"/> alone gives the shape of the tree.</summary>
internal struct BlockRecord
{
    public NodeKind Kind;

    /// <summary>Whether it was the blank line before this block that made its list loose.</summary>
    public bool LoosenedList;

    /// <summary>Whether a line of this paragraph ends with a space or tab, so that its line endings need reading.</summary>
    public bool HasTrailingSpaces;

    public EventFlags Flags;

    /// <summary>The number of containers around it.</summary>
    public int Depth;

    public int Start;
    public int End;
    public int FirstSegment;
    public int SegmentCount;

    /// <summary>A heading's level, a list's or item's number, a table's columns, or the index of a link definition.</summary>
    public int Value;

    /// <summary>An info string, a footnote's label, or the lines of front matter.</summary>
    public Slice Content;

    /// <summary>Which of the tree's details is this block's, counted from 1, or 0.</summary>
    public int Detail;
}
