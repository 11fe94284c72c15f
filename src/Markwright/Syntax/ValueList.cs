using System.Collections;

namespace Markwright.Syntax;

/// <summary>A private copy of a list, with the value equality that a record's property needs.</summary>
internal sealed class ValueList<T>(T[] items) : IReadOnlyList<T>
{
    private readonly T[] _items = items;

    public static ValueList<T> Empty { get; } = new([]);

    public int Count => _items.Length;

    public T this[int index] => _items[index];

    public IEnumerator<T> GetEnumerator() => ((IEnumerable<T>)_items).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public override bool Equals(object? obj) =>
        ReferenceEquals(this, obj) || (obj is ValueList<T> other && _items.SequenceEqual(other._items));

    public override int GetHashCode() => _items.Aggregate(0, HashCode.Combine);

    public override string ToString() => $"[{string.Join(", ", _items)}]";
}
