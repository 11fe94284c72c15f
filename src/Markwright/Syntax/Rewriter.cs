using System.Runtime.InteropServices;

namespace Markwright.Syntax;

/// <summary>Rebuilds a tree from the bottom up, without recursion, sharing every subtree that stays as it was.</summary>
internal static class Rewriter
{
    /// <param name="root">The tree. It is not offered to <paramref name="replace"/> itself.</param>
    /// <param name="replace">Adds to the list whatever takes the node's place.</param>
    public static Document Run<T>(Document root, Action<T, List<Node>> replace)
        where T : Node
    {
        ArgumentNullException.ThrowIfNull(root);
        List<Node> results = [];
        Stack<(Node Parent, int Next, int FirstResult)> open = [];
        (Node parent, int next, int firstResult) = (root, 0, 0);
        while (true)
        {
            Node node;
            if (next < parent.Children.Length)
            {
                node = parent.Children[next++];
                if (!node.Children.IsEmpty)
                {
                    open.Push((parent, next, firstResult));
                    (parent, next, firstResult) = (node, 0, results.Count);
                    continue;
                }
            }
            else
            {
                node = Rebuild(root, parent, CollectionsMarshal.AsSpan(results)[firstResult..]);
                if (open.Count == 0)
                {
                    return (Document)node;
                }

                CollectionsMarshal.SetCount(results, firstResult);
                (parent, next, firstResult) = open.Pop();
            }

            if (node is T match)
            {
                replace(match, results);
            }
            else
            {
                results.Add(node);
            }
        }
    }

    private static Node Rebuild(Document root, Node parent, ReadOnlySpan<Node> children)
    {
        if (children.SequenceEqual(parent.Children, ReferenceEqualityComparer.Instance))
        {
            return parent;
        }

        try
        {
            return parent.WithChildren(NodeList.Create(children).Span);
        }
        catch (InvalidCastException exception)
        {
            string types = string.Join(", ", children.ToArray().Select(child => child.GetType().Name).Distinct());
            throw new MarkdownException(ErrorCodes.InvalidStructure, $"A {parent.GetType().Name} cannot hold these children: {types}.", exception) { Path = new NodePaths(root).Of(parent) };
        }
    }
}
