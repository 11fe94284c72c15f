using System.Collections;
using System.Runtime.CompilerServices;

namespace Markwright.Syntax;

/// <summary>
/// An immutable list of nodes that is equal to another with equal items. Write one as a collection expression.
/// </summary>
[CollectionBuilder(typeof(NodeList), nameof(NodeList.Create))]
public readonly struct NodeList<T> : IReadOnlyList<T>, IEquatable<NodeList<T>>
    where T : Node
{
    private readonly T[]? _items;

    internal NodeList(T[]? items) => _items = items;

    /// <inheritdoc/>
    public int Count => _items?.Length ?? 0;

    internal ReadOnlySpan<T> Span => _items;

    /// <summary>The same as plain nodes. On .NET Standard a span does not convert to one of a base type.</summary>
    internal ReadOnlySpan<Node> NodeSpan => new(_items);

    /// <inheritdoc/>
    public T this[int index] => Span[Check(index, Count - 1)];

    /// <summary>Whether both hold equal nodes in the same order.</summary>
    public static bool operator ==(NodeList<T> left, NodeList<T> right) => left.Equals(right);

    /// <summary>Whether the two differ in any node.</summary>
    public static bool operator !=(NodeList<T> left, NodeList<T> right) => !left.Equals(right);

    /// <summary>A copy with <paramref name="nodes"/> at the end.</summary>
    public NodeList<T> Add(params NodeList<T> nodes) => Splice(Count, 0, nodes);

    /// <summary>A copy with <paramref name="nodes"/> before the node at <paramref name="index"/>.</summary>
    public NodeList<T> Insert(int index, params NodeList<T> nodes) => Splice(Check(index, Count), 0, nodes);

    /// <summary>A copy without the <paramref name="count"/> nodes from <paramref name="index"/> on.</summary>
    public NodeList<T> RemoveAt(int index, int count = 1) => Splice(Check(index, Count), Check(count, Count - index), default);

    /// <summary>A copy with <paramref name="nodes"/> in place of the node at <paramref name="index"/>.</summary>
    public NodeList<T> ReplaceAt(int index, params NodeList<T> nodes) => Splice(Check(index, Count - 1), 1, nodes);

    /// <summary>The index of this very instance, or else of the first equal node, or -1.</summary>
    public int IndexOf(T node)
    {
        T[] items = _items ?? [];
        int same = Array.FindIndex(items, item => ReferenceEquals(item, node));
        return same >= 0 ? same : Array.IndexOf(items, node);
    }

    /// <summary>
    /// The <paramref name="length"/> nodes from <paramref name="start"/> on. It also serves ranges: <c>list[1..^1]</c>.
    /// </summary>
    public NodeList<T> Slice(int start, int length) => new(Span.Slice(start, length).ToArray());

    /// <inheritdoc/>
    public IEnumerator<T> GetEnumerator() => ((IEnumerable<T>)(_items ?? [])).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <inheritdoc/>
    public bool Equals(NodeList<T> other) =>
        ReferenceEquals(_items, other._items) || DeepTrees.AreEqual(_items ?? [], other._items ?? []);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is NodeList<T> other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => DeepTrees.Hash(NodeSpan);

    /// <inheritdoc/>
    public override string ToString() => DeepTrees.Print(NodeSpan);

    /// <summary>
    /// For children that arrive untyped. Throws <see cref="InvalidCastException"/> if one is no
    /// <typeparamref name="T"/>.
    /// </summary>
    internal static NodeList<T> Cast(ReadOnlySpan<Node> nodes)
    {
        T[] items = nodes.IsEmpty ? [] : new T[nodes.Length];
        for (int index = 0; index < items.Length; index++)
        {
            items[index] = (T)nodes[index];
        }

        return new(items);
    }

    /// <summary>The same array, seen as nodes.</summary>
    internal NodeList<Node> AsNodes() => new(_items);

    /// <summary>Undoes <see cref="AsNodes"/>. It is empty if the list was of another type.</summary>
    internal NodeList<TItem> AsListOf<TItem>()
        where TItem : Node => new(_items as TItem[]);

    private static int Check(int value, int most, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Require.Between(value, 0, most, name);

    private NodeList<T> Splice(int index, int removed, NodeList<T> added)
    {
        bool changesNothing = removed == 0 && added.Count == 0;
        return changesNothing ? this : new([.. Span[..index], .. added.Span, .. Span[(index + removed)..]]);
    }
}

/// <summary>Builds a <see cref="NodeList{T}"/> for collection expressions.</summary>
public static class NodeList
{
    /// <summary>
    /// A list of these nodes. None may be null, except that a null <see cref="TableCell"/> is an empty one.
    /// </summary>
    public static NodeList<T> Create<T>(ReadOnlySpan<T> nodes)
        where T : Node
    {
        T[] items = nodes.ToArray();
        for (int index = 0; index < items.Length; index++)
        {
            if (nodes[index] is null)
            {
                items[index] = TableCell.Of(default) as T ?? throw new ArgumentNullException(nameof(nodes));
            }
        }

        return new(items);
    }
}
