using Markwright.Events;
using Markwright.Syntax;

namespace Markwright.Parsing.Blocks;

/// <summary>One block. Records are kept in document order, so <see cref="Depth"/> alone gives the shape of the tree.</summary>
internal struct BlockRecord
{
    public const int NoNumber = -1;

    public NodeKind Kind;

    /// <summary>Whether it was the blank line before this block that made its list loose.</summary>
    public bool LoosenedList;

    /// <summary>Whether a line of this paragraph ends with a space or tab, so that its line endings need reading.</summary>
    public bool HasTrailingSpaces;

    /// <summary>Whether this is the last leaf of a text that is still arriving, and may go on.</summary>
    public bool IsUnfinished;

    public EventFlags Flags;

    /// <summary>The number of containers around it.</summary>
    public int Depth;

    public int Start;
    public int End;
    public int FirstSegment;
    public int SegmentCount;

    /// <summary>An info string, a footnote's label, or the lines of front matter.</summary>
    public Slice Content;

    /// <summary>Which of the tree's details is this block's, counted from 1, or 0.</summary>
    public int Detail;

    // No kind needs more than one of the properties below, so they share their storage.
    private int _value;

    public int HeadingLevel { readonly get => _value; set => _value = value; }

    /// <summary>The number of an ordered list or item, or <see cref="NoNumber"/>.</summary>
    public int Number { readonly get => _value; set => _value = value; }

    /// <summary>How many cells a table's rows have.</summary>
    public int Columns { readonly get => _value; set => _value = value; }

    /// <summary>Which of the document's link definitions this is.</summary>
    public int DefinitionIndex { readonly get => _value; set => _value = value; }
}
