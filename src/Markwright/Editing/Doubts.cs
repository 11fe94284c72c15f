using Markwright.Syntax;

namespace Markwright.Editing;

/// <summary>The nodes whose source must not be used, and the ancestors that lead to them.</summary>
internal sealed class Doubts
{
    /// <summary>True for a node that is rewritten, false for one that merely holds such a node.</summary>
    private readonly Dictionary<Node, bool> _nodes = new(ReferenceEqualityComparer.Instance);

    public bool Touches(Node node) => _nodes.Count > 0 && _nodes.ContainsKey(node);

    public bool IsRewritten(Node node) => _nodes.Count > 0 && _nodes.GetValueOrDefault(node);

    /// <summary>Returns false if the node was rewritten already.</summary>
    public bool Rewrite(Node node)
    {
        bool isNew = !IsRewritten(node);
        _nodes[node] = true;
        return isNew;
    }

    public void RewriteAll(ReadOnlySpan<Node> nodes)
    {
        foreach (Node node in nodes)
        {
            Rewrite(node);
        }
    }

    /// <summary>Notes that something inside the node is rewritten.</summary>
    public void Open(Node node) => _nodes.TryAdd(node, false);
}
