using Markdig.Syntax;
using Markwright.Syntax;
using Block = Markwright.Syntax.Block;
using ContainerInline = Markdig.Syntax.Inlines.ContainerInline;

namespace Markwright.Markdig;

/// <summary>A Markdig node that has no counterpart, with the means to convert what is inside it.</summary>
public sealed class UnknownNode
{
    private readonly Conversion _conversion;

    internal UnknownNode(MarkdownObject source, Conversion conversion)
    {
        Source = source;
        _conversion = conversion;
    }

    /// <summary>Markdig's node. Replace a block with blocks and an inline with inlines.</summary>
    public MarkdownObject Source { get; }

    /// <summary>Converts the blocks inside the node, if it holds any.</summary>
    public NodeList<Block> ConvertBlocks() => Source is ContainerBlock container ? _conversion.Blocks.ConvertAll(container) : [];

    /// <summary>Converts the inlines inside the node, if it holds any.</summary>
    public NodeList<Inline> ConvertInlines() => Source switch
    {
        LeafBlock leaf => _conversion.Inlines.ContentOf(leaf),
        ContainerInline container => _conversion.Inlines.ConvertAll(container),
        _ => [],
    };
}
