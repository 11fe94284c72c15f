using Markwright.Syntax;

namespace Markwright.Parsing;

/// <summary>A node that <see cref="BlockSyntax.Divide"/> has found, and where its children come from.</summary>
public sealed class BlockPart
{
    /// <summary>A node whose children are read as Markdown from pieces of the block's lines.</summary>
    /// <param name="node">The node, without children.</param>
    /// <param name="lines">
    /// For each line of its content, the index of a line of the block and a range in that, from top to bottom.
    /// </param>
    public BlockPart(RuleBlock node, IEnumerable<(int Line, Range Range)> lines)
    {
        Node = Require.NotNull(node, nameof(node));
        Lines = [.. Require.NotNull(lines, nameof(lines))];
    }

    /// <summary>A node whose children are the nodes of other parts, as those of a row are cells.</summary>
    /// <param name="node">The node, without children.</param>
    /// <param name="parts">The parts.</param>
    public BlockPart(RuleBlock node, IEnumerable<BlockPart> parts)
    {
        Node = Require.NotNull(node, nameof(node));
        Parts = [.. Require.NotNull(parts, nameof(parts)).Select(part => Require.NotNull(part, nameof(parts)))];
    }

    internal RuleBlock Node { get; }

    internal (int Line, Range Range)[] Lines { get; } = [];

    internal BlockPart[] Parts { get; } = [];
}
