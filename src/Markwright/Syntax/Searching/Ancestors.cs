using System.Collections;

namespace Markwright.Syntax;

/// <summary>
/// The nodes around a node, from its parent to the root. Siblings share one, and it stays valid after a walk moves on.
/// </summary>
internal sealed class Ancestors(Node parent, Ancestors? outer) : IEnumerable<Node>
{
    public Node Parent { get; } = parent;

    /// <summary>Those of <see cref="Parent"/>, or null if that is the root.</summary>
    public Ancestors? Outer { get; } = outer;

    public IEnumerator<Node> GetEnumerator()
    {
        for (Ancestors? level = this; level is not null; level = level.Outer)
        {
            yield return level.Parent;
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
