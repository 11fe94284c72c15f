namespace Markwright.Syntax;

/// <summary>Where a node stands in the text that it was parsed from.</summary>
/// <param name="Start">Its first character.</param>
/// <param name="End">The place just past its last character.</param>
public readonly record struct SourcePosition(SourcePoint Start, SourcePoint End)
{
    /// <summary>The offsets, for slicing the source.</summary>
    public Range Range => Start.Offset..End.Offset;
}

/// <summary>A place in a text. Offsets and columns count UTF-16 code units.</summary>
/// <param name="Offset">The index in the string, from 0.</param>
/// <param name="Line">The line, from 1.</param>
/// <param name="Column">The column, from 1.</param>
public readonly record struct SourcePoint(int Offset, int Line, int Column);
