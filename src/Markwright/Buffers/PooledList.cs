using System.Runtime.CompilerServices;

namespace Markwright.Buffers;

/// <summary>A growable list in a pooled array. It is a mutable struct: keep it in a field, and never copy it.</summary>
internal struct PooledList<T>()
{
    private T[] _items = [];

    /// <summary>The number of items. Set it lower to drop the last ones.</summary>
    public int Count { readonly get; set; }

    public readonly Span<T> Span => _items.AsSpan(0, Count);

    public readonly ref T Last => ref _items[Count - 1];

    public readonly ref T this[int index] => ref _items[index];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(in T item) => Next() = item;

    /// <summary>Adds a slot, which holds garbage until it is assigned.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref T Next()
    {
        if (Count == _items.Length)
        {
            Grow(1);
        }

        return ref _items[Count++];
    }

    /// <summary>Adds slots, which hold garbage until they are assigned.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<T> Extend(int count)
    {
        if (count > _items.Length - Count)
        {
            Grow(count);
        }

        Count += count;
        return _items.AsSpan(Count - count, count);
    }

    /// <summary>The items, and after them slots of garbage, so that a vector can be read from any item.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<T> WithSlack(int slack)
    {
        if (slack > _items.Length - Count)
        {
            Grow(slack);
        }

        return _items.AsSpan(0, Count + slack);
    }

    public T Pop() => _items[--Count];

    /// <summary>Empties the list and gives its array back. The list can be used again.</summary>
    public void Release()
    {
        Pool<T>.Release(ref _items);
        Count = 0;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Grow(int extra) => Pool<T>.Grow(ref _items, Count, (long)Count + extra);
}
