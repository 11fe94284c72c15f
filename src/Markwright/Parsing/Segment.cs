namespace Markwright.Parsing;

/// <summary>Lines of a leaf block that follow each other in the source with no prefix between them.</summary>
/// <param name="Start">The first character.</param>
/// <param name="End">The end of the last line, before its line ending.</param>
/// <param name="Padding">How many spaces come first, left over from a tab that a container took a part of.</param>
internal record struct Segment(int Start, int End, int Padding = 0)
{
    public readonly string PaddingText => Padding switch
    {
        0 => "",
        1 => " ",
        2 => "  ",
        _ => "   ",
    };
}
