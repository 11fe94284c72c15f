namespace Markwright.Syntax;

/// <summary>The nodes from a root down along a path, which has the index of a child for each level.</summary>
internal static class Spine
{
    /// <summary>The root and each node on the path, or null if the path leads nowhere.</summary>
    public static Node[]? Of(Node root, int[] path)
    {
        Node[] nodes = new Node[path.Length + 1];
        nodes[0] = root;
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

    public static Node EndOf(Node root, int[] path) => Of(root, path)![^1];

    /// <summary>A copy of the root with another node at the end of the path.</summary>
    public static TRoot Replace<TRoot>(TRoot root, int[] path, Node replacement)
        where TRoot : Node
    {
        Node[] nodes = Of(root, path)!;
        for (int level = path.Length - 1; level >= 0; level--)
        {
            Node[] children = nodes[level].Children.ToArray();
            children[path[level]] = replacement;
            replacement = nodes[level].WithChildren(children);
        }

        return (TRoot)replacement;
    }
}
