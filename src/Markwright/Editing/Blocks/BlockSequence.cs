using Markwright.Syntax;
using Markwright.Writing.Blocks;

namespace Markwright.Editing.Blocks;

/// <summary>Patches the blocks of a container.</summary>
/// <param name="splice">The pass.</param>
/// <param name="originals">The blocks that the source has.</param>
/// <param name="flow">The container's flow, before its first block.</param>
/// <param name="margin">The margin of the blocks.</param>
internal class BlockSequence(Splice splice, Siblings originals, Flow flow, Margin margin)
    : LineSequence(splice, originals, margin.Prefix)
{
    /// <summary>The last block, if it stayed. Its ending is worked out only when a change follows it.</summary>
    private (Block Block, Block Original)? _stayed;

    /// <summary>Whether the list around has become tight, so that blank lines must go.</summary>
    public bool ClosesGaps { get; init; }

    protected override bool KeepsGap(Node child, Node original)
    {
        if (_stayed is not var (previous, previousOriginal))
        {
            return true;
        }

        return !ClosesGaps && EndAlike(previous, previousOriginal) && OpenAlike((Block)child, (Block)original);
    }

    protected override Node? Fit(Node child, Node original, string? gap)
    {
        Prepare(gap);
        int indent = margin.IndentOf(original);
        if (WouldBeTakenIn(child, indent))
        {
            return null;
        }

        Block block = EditingWriter.ApartFrom(flow, (Block)child);
        Writer.Separator.Begin(flow, block, SourceEdges.OpeningOf(block), SourceEdges.MarkerOf(block), indent);
        return block;
    }

    protected override void Insert(Node child, Node? next, string? gap)
    {
        Prepare(gap);
        flow.Next = (Block?)next;
        Writer.Write(flow, [(Block)child]);
    }

    protected override void Patch(Node child, Node original)
    {
        _stayed = ((Block)child, (Block)original);
        Splicer.Patch(Splice, (Block)child, (Block)original, margin);
    }

    private static bool EndAlike(Block block, Block original) =>
        ReferenceEquals(block, original) || SourceEdges.EndingOf(block) == SourceEdges.EndingOf(original);

    private static bool OpenAlike(Block block, Block original)
    {
        if (ReferenceEquals(block, original) || block.Original is null)
        {
            return true;
        }

        return SourceEdges.MarkerOf(block) == SourceEdges.MarkerOf(original)
            && SourceEdges.OpeningOf(block) == SourceEdges.OpeningOf(original);
    }

    /// <summary>
    /// Whether the block's indentation would make it a part of the item or the code above it, or of the marker before
    /// it.
    /// </summary>
    private bool WouldBeTakenIn(Node block, int indent)
    {
        Ending above = flow.Ending;
        bool continuesContainer = above.Width > 0 && indent >= above.Width;
        bool widensMarker = indent > 0 && flow.FollowsMarker;
        bool continuesCode = block is CodeBlock { IsIndented: true } && above.Marker == SourceEdges.MarkerOf(block);
        return continuesContainer || widensMarker || continuesCode;
    }

    /// <summary>Brings the flow up to date before the writer separates a block from the last one.</summary>
    private void Prepare(string? gap)
    {
        if (_stayed is var (previous, _))
        {
            flow.Previous = previous;
            flow.Ending = SourceEdges.EndingOf(previous);
            flow.IsGlued = false;
        }

        _stayed = null;
        Writer.Gaps.Keep(flow, gap);
    }
}
