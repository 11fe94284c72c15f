namespace Markwright.Streaming.LongBlocks;

/// <summary>
/// An immutable sequence that is made longer without being copied. The longer one shares the array, so each value may
/// be made longer only once.
/// </summary>
internal readonly struct Growing<T>
{
    private readonly T[]? _items;
    private readonly int _count;

    private Growing(T[] items, int count)
    {
        _items = items;
        _count = count;
    }

    public ReadOnlyMemory<T> Memory => _items.AsMemory(0, _count);

    public ReadOnlySpan<T> Span => _items.AsSpan(0, _count);

    public Growing<T> With(ReadOnlySpan<T> more)
    {
        T[] items = _items ?? [];
        int count = _count + more.Length;
        if (count > items.Length)
        {
            Array.Resize(ref items, Math.Max(count, (int)Math.Min(items.Length * 2L, Array.MaxLength)));
        }

        more.CopyTo(items.AsSpan(_count));
        return new(items, count);
    }
}
