namespace Markwright.Syntax;

/// <summary>Visits the nodes below a root in document order, without recursion.</summary>
internal sealed class TreeCursor(Node root)
{
    private readonly Stack<(Node Parent, int Index)> _outer = [];
    private bool _entersCurrent = true;

    public Node Current { get; private set; } = root;

    public Node Parent { get; private set; } = root;

    /// <summary>The place of <see cref="Current"/> among the children of <see cref="Parent"/>.</summary>
    public int Index { get; private set; }

    /// <summary>How many ancestors <see cref="Current"/> has, the root included.</summary>
    public int Depth => _outer.Count;

    /// <summary>Makes the next move pass over what lies below <see cref="Current"/>.</summary>
    public void SkipChildren() => _entersCurrent = false;

    public bool MoveNext()
    {
        if (_entersCurrent && Current.Children is [Node first, ..])
        {
            _outer.Push((Parent, Index));
            Parent = Current;
            Index = 0;
            Current = first;
            return true;
        }

        while (_outer.Count > 0)
        {
            ReadOnlySpan<Node> siblings = Parent.Children;
            Index++;
            if (Index < siblings.Length)
            {
                Current = siblings[Index];
                _entersCurrent = true;
                return true;
            }

            (Parent, Index) = _outer.Pop();
        }

        _entersCurrent = false;
        return false;
    }
}
