using Markwright.Syntax;

namespace Markwright.Formatting;

/// <summary>What is kept of a block that an engine may read otherwise than we do.</summary>
internal enum Keep
{
    /// <summary>The delimiters of its emphasis.</summary>
    Delimiters,

    /// <summary>The spelling of its hard breaks.</summary>
    HardBreaks,

    /// <summary>Its images.</summary>
    Images,

    /// <summary>The indentation and blank lines of its top-level block.</summary>
    Layout,

    /// <summary>Those, and the list markers there.</summary>
    Markers,

    /// <summary>Its layout, and the gap above it.</summary>
    Gap,

    /// <summary>All of it.</summary>
    Block,

    /// <summary>All of it and of the block above it.</summary>
    Pair,

    /// <summary>All from it to the end of its top-level block.</summary>
    Rest,
}

/// <summary>Markdown that we can read, but that an engine reads in its own way.</summary>
/// <param name="Keep">What is in doubt.</param>
/// <param name="Applies">Whether a block is such Markdown.</param>
/// <param name="Reason">How the engine differs.</param>
internal sealed record EngineRule(Keep Keep, Func<Spot, bool> Applies, string Reason)
{
    /// <summary>What is kept of a block to which the rule applies.</summary>
    /// <param name="spot">The block.</param>
    /// <param name="top">The top-level block that it is, or lies in.</param>
    public IEnumerable<Stretch> StretchesOf(Spot spot, Block top)
    {
        Node node = spot.Node;
        return Keep switch
        {
            Keep.Delimiters => node.Descendants()
                .Where(inline => inline is Emphasis or Strong)
                .Select(emphasis => Stretch.Text(emphasis.SourceStart, emphasis.SourceStart + 1)),
            Keep.HardBreaks => node.Descendants<HardBreak>()
                .Select(hardBreak =>
                    Stretch.Text(hardBreak.SourceStart, spot.Page.NextLineStart(hardBreak.SourceStart))),
            Keep.Images => node.Descendants().Where(inline => inline is Image or ReferenceImage).Select(Whole),
            Keep.Layout => [new(Degree.Layout, node.SourceStart, node.SourceEnd)],
            Keep.Markers => [new(Degree.Region, node.SourceStart, node.SourceStart + 1)],
            Keep.Gap => [new(Degree.Layout, spot.Previous!.SourceEnd - 1, node.SourceStart + 1)],
            Keep.Block => [Stretch.Lines(node.SourceStart, node.SourceEnd)],
            Keep.Pair => [Stretch.Lines(spot.Previous!.SourceStart, node.SourceEnd)],
            Keep.Rest => [Stretch.Lines(node.SourceStart, top.SourceEnd)],
        };
    }

    private static Stretch Whole(Node inline) => Stretch.Text(inline.SourceStart, inline.SourceEnd);
}
