using Markwright.Syntax;

namespace Markwright.Streaming.LongBlocks;

/// <summary>The nodes from a block down along a path, which has the index of a child for each level.</summary>
internal static class Spine
{
    /// <summary>The block and each node on the path, or null if the path leads nowhere.</summary>
    public static Node[]? Of(Block block, int[] path)
    {
        Node[] nodes = new Node[path.Length + 1];
        nodes[0] = block;
        for (int level = 0; level < path.Length; level++)
        {
            ReadOnlySpan<Node> children = nodes[level].Children;
            if (path[level] >= children.Length)
            {
                return null;
            }

            nodes[level + 1] = children[path[level]];
        }

        return nodes;
    }

    public static Node EndOf(Block block, int[] path) => Of(block, path)![^1];

    /// <summary>A copy of the block with another node at the end of the path.</summary>
    public static Block Replace(Block block, int[] path, Node replacement)
    {
        Node[] nodes = Of(block, path)!;
        for (int level = path.Length - 1; level >= 0; level--)
        {
            Node[] children = nodes[level].Children.ToArray();
            children[path[level]] = replacement;
            replacement = nodes[level].WithChildren(children);
        }

        return (Block)replacement;
    }

    /// <summary>
    /// Whether finished children read the same in both. One blank line loosens all items, and an underline makes a
    /// heading of all lines.
    /// </summary>
    public static bool AreAlike(Node[] left, Node[] right) => left.Select(ShapeOf).SequenceEqual(right.Select(ShapeOf));

    private static (NodeKind Kind, bool IsTight) ShapeOf(Node node) =>
        (node.NodeKind, node is ListBlock { IsTight: true } or DefinitionList { IsTight: true });
}
