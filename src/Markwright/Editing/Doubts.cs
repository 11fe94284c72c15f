using Markwright.Syntax;

namespace Markwright.Editing;

/// <summary>The nodes whose source must not be used, and the ancestors that lead to them.</summary>
internal sealed class Doubts
{
    private readonly HashSet<Node> _rewritten = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<Node> _opened = new(ReferenceEqualityComparer.Instance);

    /// <summary>How many nodes are rewritten. It only grows.</summary>
    public int Count => _rewritten.Count;

    public bool IsRewritten(Node node) => Count > 0 && _rewritten.Contains(node);

    /// <summary>Whether the node, or one inside it, is rewritten.</summary>
    public bool Touches(Node node) => Count > 0 && (_rewritten.Contains(node) || _opened.Contains(node));

    /// <summary>
    /// Whether the source of <paramref name="original"/> can stand for the node without a look at its parts.
    /// </summary>
    public bool IsUntouched(Node node, Node original) => ReferenceEquals(node, original) && !Touches(node);

    public void Rewrite(Node node) => _rewritten.Add(node);

    /// <summary>Notes that something inside the node is rewritten.</summary>
    public void Open(Node node) => _opened.Add(node);
}
