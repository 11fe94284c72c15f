namespace Markwright.Syntax;

/// <summary>A quotation.</summary>
public sealed record BlockQuote : Block
{
    /// <summary>Creates one around its content.</summary>
    public BlockQuote(params NodeList<Block> blocks) => Blocks = blocks;

    /// <summary>The content.</summary>
    public NodeList<Block> Blocks { get; init; }

    internal override NodeKind NodeKind => NodeKind.BlockQuote;

    internal override ReadOnlySpan<Node> Children => Blocks.Span;

    internal override Node WithChildren(ReadOnlySpan<Node> children) => this with { Blocks = NodeList<Block>.Cast(children) };
}
