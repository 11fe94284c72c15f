using Markwright.Syntax;
using Markwright.Writing.Blocks;

namespace Markwright.Editing.Blocks;

/// <summary>Patches the blocks of a container.</summary>
/// <param name="splice">The pass.</param>
/// <param name="flow">The container's flow, before its first block.</param>
/// <param name="margin">The margin of the blocks.</param>
/// <param name="headEnd">An offset in the line above the first block, if the container has such a line, or else -1.</param>
internal class BlockSequence(Splice splice, Flow flow, Margin margin, int headEnd = -1) : LineSequence(splice, margin.Prefix, headEnd)
{
    /// <summary>The last block, if it stayed. Its ending is worked out only when a change follows it.</summary>
    private (Block Block, Block Original)? _stayed;

    /// <summary>Whether the list around has become tight, so that blank lines must go.</summary>
    public bool ClosesGaps { get; init; }

    public void Run(Node container, Node original) => Run(container.Children, original.Children);

    protected override bool KeepsGap(Node child, Node original)
    {
        if (_stayed is not var (previous, previousOriginal))
        {
            return true;
        }

        return !ClosesGaps
            && (ReferenceEquals(previous, previousOriginal) || SourceEdges.EndingOf(previous) == SourceEdges.EndingOf(previousOriginal))
            && (ReferenceEquals(child, original) || (SourceEdges.MarkerOf(child) == SourceEdges.MarkerOf(original) && SourceEdges.OpeningOf((Block)child) == SourceEdges.OpeningOf((Block)original)));
    }

    protected override Node? TrySeparate(Node child, Node original, string? gap)
    {
        Prepare(gap);
        (Ending above, int indent) = (flow.Ending, margin.IndentOf(original));
        bool isTakenIn = indent > 0 && ((above.Width > 0 && indent >= above.Width) || flow.FollowsMarker);
        if (isTakenIn || (above.Marker == ' ' && child is CodeBlock { IsIndented: true }))
        {
            return null;
        }

        Block block = BlockCopier.ApartFrom(above, (Block)child);
        Splice.Writer.Separator.Begin(flow, block, SourceEdges.OpeningOf(block), SourceEdges.MarkerOf(block), indent);
        return block;
    }

    protected override void Insert(Node child, Node? next, string? gap)
    {
        Prepare(gap);
        flow.Next = (Block?)next;
        Splice.Writer.Write(flow, [(Block)child]);
    }

    protected override void Patch(Node child, Node original)
    {
        _stayed = ((Block)child, (Block)original);
        Splicer.Patch(Splice, (Block)child, (Block)original, margin);
    }

    private void Prepare(string? gap)
    {
        if (_stayed is var (previous, _))
        {
            (flow.Previous, flow.Ending, flow.IsGlued) = (previous, SourceEdges.EndingOf(previous), false);
        }

        (flow.AuthoredGap, _stayed) = (gap, null);
    }
}
