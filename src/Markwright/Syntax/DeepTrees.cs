using System.Runtime.CompilerServices;
using System.Text;

namespace Markwright.Syntax;

/// <summary>
/// Records compare, hash and print their children by recursion. All of it passes through here, so that no tree
/// overflows the stack.
/// </summary>
internal static class DeepTrees
{
    private const int HashedDepth = 8;
    private const int PrintedDepth = 32;

    [ThreadStatic]
    private static int _depth;

    /// <summary>Lists whose comparison was put off because the stack ran low.</summary>
    [ThreadStatic]
    private static Stack<(Node[] Left, Node[] Right)>? _postponed;

    [ThreadStatic]
    private static bool _comparing;

    public static bool AreEqual(Node[] left, Node[] right)
    {
        if (left.Length != right.Length)
        {
            return false;
        }

        if (_comparing)
        {
            if (RuntimeHelpers.TryEnsureSufficientExecutionStack())
            {
                return ItemsAreEqual(left, right);
            }

            // The outermost comparison takes this pair up, once the stack has unwound.
            _postponed ??= new();
            _postponed.Push((left, right));
            return true;
        }

        _comparing = true;
        try
        {
            bool equal = ItemsAreEqual(left, right);
            while (equal && _postponed is { Count: > 0 })
            {
                (left, right) = _postponed.Pop();
                equal = ItemsAreEqual(left, right);
            }

            return equal;
        }
        finally
        {
            _comparing = false;
            _postponed = null;
        }
    }

    public static int Hash(ReadOnlySpan<Node> nodes)
    {
        if (_depth >= HashedDepth)
        {
            return nodes.Length;
        }

        _depth++;
        try
        {
            HashCode hash = default;
            foreach (Node node in nodes)
            {
                hash.Add(node);
            }

            return hash.ToHashCode();
        }
        finally
        {
            _depth--;
        }
    }

    public static string Print(ReadOnlySpan<Node> nodes)
    {
        if (_depth >= PrintedDepth)
        {
            return "[…]";
        }

        _depth++;
        try
        {
            return new StringBuilder("[").AppendJoin(", ", ReadOnlySpan<object?>.CastUp(nodes)).Append(']').ToString();
        }
        finally
        {
            _depth--;
        }
    }

    private static bool ItemsAreEqual(Node[] left, Node[] right)
    {
        for (int index = 0; index < left.Length; index++)
        {
            if (!left[index].Equals(right[index]))
            {
                return false;
            }
        }

        return true;
    }
}
