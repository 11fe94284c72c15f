using Markwright.Syntax;
using Markwright.Writing;
using Markwright.Writing.Blocks;

namespace Markwright.Editing;

/// <summary>
/// A separator that puts the author's blank lines between two blocks, as far as those keep the two apart.
/// </summary>
internal sealed class GapKeeper : Separator
{
    private readonly LineWriter _lines;
    private KeptGap? _kept;

    public GapKeeper(WriteContext context, LineWriter lines)
        : base(context, lines) => _lines = lines;

    /// <summary>Whether blocks that were neighbours in their source get the gap of the style all the same.</summary>
    public bool IgnoresSource { get; set; }

    /// <summary>Sets what goes before the next block of a flow.</summary>
    /// <param name="flow">The flow.</param>
    /// <param name="gap">Blank lines from the source with their margins, which may be none, or null to keep nothing.</param>
    public void Keep(Flow flow, string? gap) => _kept = gap is null ? null : new(flow, flow.Previous, gap);

    protected override int BlankLines(Flow flow, Block block)
    {
        if (flow.IsTight)
        {
            return 0;
        }

        if (KeptFor(flow) is { } gap)
        {
            return gap is "" ? 0 : 1;
        }

        if (IgnoresSource || block.Original is null || !SourceTree.TryCountBlankLines(flow.Previous!, block, out int count))
        {
            return base.BlankLines(flow, block);
        }

        // In a loose item the blank line may be all that makes it loose.
        return flow.Container is NodeKind.ListItem or NodeKind.DefinitionDescription ? Math.Max(count, 1) : count;
    }

    protected override void WriteGap(Flow flow, Block block, int blankLines)
    {
        if (blankLines > 0 && KeptFor(flow) is { Length: > 0 } gap)
        {
            _lines.Output.Append(gap);
        }
        else
        {
            base.WriteGap(flow, block, blankLines);
        }

        _kept = null;
    }

    private string? KeptFor(Flow flow) =>
        _kept is { } kept && kept.Flow == flow && ReferenceEquals(kept.Above, flow.Previous) ? kept.Text : null;

    private readonly record struct KeptGap(Flow Flow, Block? Above, string Text);
}
