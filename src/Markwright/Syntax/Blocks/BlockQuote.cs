using System.Runtime.CompilerServices;
using Markwright.Syntax.Building;

namespace Markwright.Syntax;

/// <summary>A quotation.</summary>
public sealed record BlockQuote : Block
{
    /// <summary>Creates one around its content.</summary>
    public BlockQuote(params NodeList<Block> blocks) => Blocks = blocks;

    /// <summary>Creates one from strings, nodes and interpolated strings, as <see cref="NodeContent"/> describes.</summary>
    [OverloadResolutionPriority(1)]
    public BlockQuote(in NodeContent? content, params NodeContent?[] more)
        : this(Content.ToBlocks(content, more))
    {
    }

    /// <summary>Creates one from sequences and other values too, as <see cref="NodeContent"/> describes.</summary>
    public BlockQuote(object? content = null, params object?[] more)
        : this(Content.ToBlocks(content, more))
    {
    }

    /// <summary>The content.</summary>
    public NodeList<Block> Blocks { get; init; }

    internal override NodeKind NodeKind => NodeKind.BlockQuote;

    internal override ReadOnlySpan<Node> Children => Blocks.NodeSpan;

    internal override Node WithChildren(ReadOnlySpan<Node> children) => this with { Blocks = NodeList<Block>.Cast(children) };
}
