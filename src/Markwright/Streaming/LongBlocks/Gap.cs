using Markwright.Html.Flow;
using Markwright.Streaming.Incremental;
using Markwright.Syntax;

namespace Markwright.Streaming.LongBlocks;

/// <summary>Finished lines that the parser no longer gets: children of one node, or lines of its code.</summary>
/// <param name="Start">The first of the lines.</param>
/// <param name="End">The line after the last.</param>
/// <param name="Path">The way to the node in the outline of its top-level block.</param>
/// <param name="Index">How many children of the node, or characters of its code, come before the gap.</param>
internal sealed record Gap(LineStart Start, LineStart End, int[] Path, int Index)
{
    public Growing<Node> Children { get; init; }

    public Growing<char> Code { get; init; }

    /// <summary>Where the code after the gap starts.</summary>
    public CodePlace CodePlace { get; init; }

    /// <summary>The block with all that is in the gaps, which must be in the order of the text.</summary>
    public static Block RestoreAll(Block outline, ReadOnlySpan<Gap> gaps)
    {
        // From the last on, since filling a gap moves the children after it.
        for (int index = gaps.Length - 1; index >= 0; index--)
        {
            Gap gap = gaps[index];
            outline = Spine.Replace(outline, gap.Path, gap.Restore(Spine.EndOf(outline, gap.Path)));
        }

        return outline;
    }

    private Node Restore(Node owner) => owner is CodeBlock block
        ? block with { Code = string.Concat(block.Code.AsSpan(0, Index), Code.Span, block.Code.AsSpan(Index)) }
        : owner.WithChildren([.. owner.Children[..Index], .. Children.Span, .. owner.Children[Index..]]);
}
