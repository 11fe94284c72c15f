using Markwright.Syntax;

namespace Markwright.Streaming.Incremental;

/// <summary>
/// A long list or table in the open stretch, whose finished items or rows are not read again. The parser gets its head
/// and then its latest children. Those in the gap between are put back in the node and in the HTML.
/// </summary>
/// <param name="Blocks">
/// The blocks of the stretch up to this one, which has the children of its head and of the gap.
/// </param>
/// <param name="Html">The HTML of the last of <paramref name="Blocks"/>.</param>
/// <param name="HeadHtml">Its HTML with the head alone.</param>
/// <param name="Gap">The lines that the parser does not get.</param>
/// <param name="MostExpansion">The most that they can count against <see cref="MarkdownLimits.MaxExpansion"/>.</param>
internal sealed record LongBlock(Block[] Blocks, string Html, string HeadHtml, Gap Gap, long MostExpansion)
{
    /// <summary>After two children, a table's body has begun and a list can be loose.</summary>
    public const int HeadCount = 2;

    public int Index => Blocks.Length - 1;

    public Block Block => Blocks[Index];

    private bool IsLoose => Block is ListBlock { IsTight: false };

    /// <summary>
    /// Whether what was kept still holds for a tree that was parsed without the gap. One blank line loosens all items.
    /// </summary>
    public bool Fits(Document parsed) =>
        parsed.Blocks.Count > Index
        && parsed.Blocks[Index].NodeKind == Block.NodeKind
        && (IsLoose || parsed.Blocks[Index] is not ListBlock { IsTight: false });

    /// <summary>The block as it has to be rendered. The blank line that made a list loose may lie in the gap.</summary>
    public Block WithTightness(Block parsed) => IsLoose ? (ListBlock)parsed with { IsTight = false } : parsed;

    /// <summary>The block with all its children, given one that lacks those of the gap.</summary>
    public Block Restore(Block parsed) => (Block)Block.WithChildren([.. Block.Children, .. parsed.Children[HeadCount..]]);

    /// <summary>The HTML of the block with all its children, given that of one that lacks those of the gap.</summary>
    public string Restore(string rendered)
    {
        // Both start with the head. Where they part, one goes on with further children and the other with the end of
        // the block.
        int shared = rendered.AsSpan().CommonPrefixLength(HeadHtml);
        int closingLength = HeadHtml.Length - shared;
        return string.Concat(Html.AsSpan()[..^closingLength], rendered.AsSpan(shared));
    }

    /// <summary>Puts the gap back in a stretch that was rendered without it.</summary>
    public void Restore(Stretch stretch)
    {
        Blocks.AsSpan(0, Index).CopyTo(stretch.Blocks);
        stretch.Blocks[Index] = Restore(stretch.Blocks[Index]);
        stretch.Html[Index] = Restore(stretch.Html[Index]);
    }
}
