namespace Markwright.Syntax;

/// <summary>
/// How the author wrote a divided block or one of its parts. The range of a part also covers the text of the parts
/// beside it, so the nodes in it cannot be copied by their ranges.
/// </summary>
/// <param name="Text">The whole source.</param>
/// <param name="Content">
/// The pieces of lines that its children were read from. There are none if those are parts.
/// </param>
internal sealed record DividedSource(string Text, Range[] Content)
{
    /// <summary>All the lines of the block, without their margins. A part has none.</summary>
    public Range[] Whole { get; init; } = [];

    /// <summary>The children as they were parsed.</summary>
    public NodeList<Block> Blocks { get; init; }

    /// <summary>The text of these pieces, joined by line feeds.</summary>
    public string Join(Range[] lines) => string.Join('\n', lines.Select(line => Text[line]));
}
