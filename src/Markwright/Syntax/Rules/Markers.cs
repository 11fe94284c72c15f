namespace Markwright.Syntax;

/// <summary>The Markdown around the content of a rule's node. It is written as it is, so it must hold no unchecked text.</summary>
/// <param name="Opening">What precedes an inline's children, or all of an inline without any. For a block, its first line up to the title.</param>
/// <param name="Closing">What follows an inline's children, or a block's last line. Empty if there is none.</param>
public readonly record struct Markers(string Opening, string Closing = "")
{
    /// <summary>The rest of a block's first line, after its title.</summary>
    public string? AfterTitle { get; init; }
}

/// <summary>Where the content of a parsed custom node lies in the source, between its markers.</summary>
/// <param name="OpeningEnd">The end of the opening marker. For a block, the end of its first line without trailing spaces.</param>
/// <param name="ClosingStart">The start of the closing marker, after any indentation, or the node's end if it has none.</param>
internal readonly record struct MarkerLayout(int OpeningEnd, int ClosingStart);
