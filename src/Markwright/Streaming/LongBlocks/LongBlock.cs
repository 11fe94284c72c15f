using Markwright.Editing;
using Markwright.Html.Flow;
using Markwright.Streaming.Incremental;
using Markwright.Syntax;

namespace Markwright.Streaming.LongBlocks;

/// <summary>
/// A long top-level block in the open stretch, whose finished parts are not read again. The parser and the renderer get
/// only its outline, which is the block less its gaps: of a list, the first item and the latest few.
/// </summary>
/// <param name="index">Which block of the stretch it is.</param>
internal sealed class LongBlock(int index)
{
    // The block's HTML up to the last gap, and what the outline's HTML has in place of that.
    private Growing<char> _settled;
    private string _standIn = "";

    private Block? _outline;
    private Node[] _spine = [];

    public int Index { get; } = index;

    /// <summary>In the order of the text.</summary>
    public Gap[] Gaps { get; private set; } = [];

    /// <summary>What the gaps count against <see cref="MarkdownLimits.MaxExpansion"/>.</summary>
    public long Expansion { get; private set; }

    /// <summary>How many characters the parser gets for each piece.</summary>
    public int OutlineLength => _outline?.Source!.Text.Length ?? 0;

    /// <summary>Tells the renderer where the code of an outline goes on.</summary>
    public static void PlaceCode(Block outline, Gap[] gaps, CodeMemory code)
    {
        foreach (Gap gap in gaps)
        {
            if (gap.CodePlace != default && Spine.Of(outline, gap.Path) is [.., CodeBlock block])
            {
                code.Resume(block, gap.CodePlace);
            }
        }
    }

    /// <summary>Whether the gaps still hold for a stretch that was parsed without them.</summary>
    public bool Fits(Document parsed)
    {
        Gap last = Gaps[^1];
        Node[]? spine = parsed.Blocks.Count > Index ? Spine.Of(parsed.Blocks[Index], last.Path) : null;
        return spine is not null
            && spine.Select(ShapeOf).SequenceEqual(_spine.Select(ShapeOf))
            && (spine[^1] is CodeBlock || spine[^1].Children.Length > last.Index);
    }

    /// <summary>Whether the settled HTML still holds for a stretch that was rendered without the gaps.</summary>
    public bool Fits(Stretch rendered) => rendered.Html[Index].StartsWith(_standIn, StringComparison.Ordinal);

    /// <summary>Takes the latest outline, and gives all of the block.</summary>
    public BlockContent Advance(Stretch rendered)
    {
        BlockContent content = new(rendered.Blocks[Index], rendered.Html[Index][_standIn.Length..])
        {
            Owner = this,
            Gaps = Gaps,
            Settled = _settled.Memory,
            OutlineBefore = _outline,
        };
        _outline = rendered.Blocks[Index];
        return content;
    }

    /// <summary>Goes over to a shorter outline of the same text.</summary>
    /// <param name="html">The HTML of the outline so far.</param>
    /// <param name="shorter">The new outline.</param>
    /// <param name="gaps">Its gaps.</param>
    /// <param name="expansion">How much less it counts against the limit.</param>
    public void Shorten(string html, (Block Node, string Html) shorter, Gap[] gaps, long expansion)
    {
        // What both end with is left to later renderings, and all before it is settled.
        int tail = TextChange.CommonSuffixLength(html.AsSpan(_standIn.Length), shorter.Html.AsSpan());
        _settled = _settled.With(html.AsSpan(_standIn.Length, html.Length - tail - _standIn.Length));
        _standIn = shorter.Html[..^tail];
        _outline = shorter.Node;
        _spine = Spine.Of(shorter.Node, gaps[^1].Path)!;
        Gaps = gaps;
        Expansion += expansion;
    }

    /// <summary>
    /// What decides how the finished children of a node read. One blank line loosens all items, and an underline makes
    /// a heading of all lines.
    /// </summary>
    private static (NodeKind Kind, bool IsTight) ShapeOf(Node node) =>
        (node.NodeKind, node is ListBlock { IsTight: true } or DefinitionList { IsTight: true });
}
