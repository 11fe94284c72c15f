using Markwright.Grammar;
using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright.Editing.Blocks;

/// <summary>The parsed children of a container that each take whole lines, and the gaps between them.</summary>
/// <param name="text">Their source.</param>
/// <param name="parent">The parsed container.</param>
internal sealed class Siblings(string text, Node parent)
{
    /// <summary>
    /// How many children are on the container's own lines, as a table's header is, and so are none of these.
    /// </summary>
    public int Skipped { get; init; }

    /// <summary>
    /// An offset in the container's own line above the first child, such as <c>&gt; [!NOTE]</c>, if it has one.
    /// </summary>
    public int? Head { get; init; }

    public ReadOnlySpan<Node> Nodes => parent.Children[Skipped..];

    public int Count => Nodes.Length;

    public Node this[int index] => Nodes[index];

    /// <summary>Whether a line of the container lies above the child. Otherwise the child is on its first line.</summary>
    public bool HasLineAbove(int index) => index > 0 || Head is not null;

    /// <summary>Whether no marker of the container stands before the child on its line.</summary>
    public bool StartsLine(int index) => (HasLineAbove(index) || parent is Document) && !SharesLine(index);

    /// <summary>
    /// Whether the child is on the line of the one before it. That takes two footnotes, as in <c>[^a]: [^b]: c</c>, or
    /// a rule's closing marker.
    /// </summary>
    public bool SharesLine(int index) =>
        index > 0
        && index < Count
        && this[index - 1] is (FootnoteDefinition or RuleBlock) and var previous
        && this[index].SourceStart < Characters.LineEnd(text, previous.SourceEnd);

    /// <summary>
    /// Where the gap before a child starts, which is before a line ending. The child must have a line above it.
    /// </summary>
    public int EndBefore(int index)
    {
        int end = index == 0 ? Head!.Value : this[index - 1].SourceEnd;
        return SharesLine(index) ? end : Characters.LineEnd(text, end);
    }

    /// <summary>The blank lines before a child, which may be none, or null if there is no place for any.</summary>
    public string? GapBefore(int index)
    {
        if (index == Count || !HasLineAbove(index) || SharesLine(index))
        {
            return null;
        }

        int start = Characters.SkipLineEnding(text, EndBefore(index));
        return text[start..Math.Max(start, Columns.LineStart(text, this[index].SourceStart))];
    }
}
