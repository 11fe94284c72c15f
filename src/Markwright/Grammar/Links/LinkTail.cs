namespace Markwright.Grammar;

/// <summary>Where a destination and a title lie in the scanned text, without their delimiters and not decoded.</summary>
/// <param name="DestinationStart">The start of the destination, after any <c>&lt;</c>.</param>
/// <param name="DestinationEnd">The end of the destination, before any <c>&gt;</c>.</param>
/// <param name="HasAngleBrackets">Whether the destination is written between <c>&lt;</c> and <c>&gt;</c>.</param>
/// <param name="TitleStart">The start of the title, or 0 if there is none.</param>
/// <param name="TitleEnd">The end of the title, or 0 if there is none.</param>
internal readonly record struct LinkTail(
    int DestinationStart,
    int DestinationEnd,
    bool HasAngleBrackets,
    int TitleStart = 0,
    int TitleEnd = 0)
{
    public bool HasTitle => TitleStart > 0;

    public Range Destination => DestinationStart..DestinationEnd;

    public Range Title => TitleStart..TitleEnd;

    /// <summary>The index after the destination and its closing <c>&gt;</c>, if it has one.</summary>
    public int AfterDestination => HasAngleBrackets ? DestinationEnd + 1 : DestinationEnd;
}
