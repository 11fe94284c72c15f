using System.Numerics;
using Markwright.Buffers;
using Markwright.Grammar;

namespace Markwright.Parsing;

/// <summary>A hash table from labels to numbers that allocates no string for a key. The first entry for a label wins.</summary>
internal sealed class LabelMap
{
    private PooledList<char> _keys = new();
    private PooledList<Entry> _entries = new();

    // Each bucket holds the index of its newest entry, or -1.
    private PooledList<int> _buckets = new();

    public bool IsEmpty => _entries.Count == 0;

    public void Add(ReadOnlySpan<char> label, int value)
    {
        ReadOnlySpan<char> key = Normalize(label, out int hash);
        if (Find(key, hash) >= 0)
        {
            return;
        }

        _entries.Add(new(_keys.Count, key.Length, hash, value));
        _keys.Count += key.Length;
        if (_entries.Count <= _buckets.Count)
        {
            Link(_entries.Count - 1);
            return;
        }

        _buckets.Count = 0;
        _buckets.Extend((int)BitOperations.RoundUpToPowerOf2((uint)_entries.Count + 16)).Fill(-1);
        for (int index = 0; index < _entries.Count; index++)
        {
            Link(index);
        }
    }

    /// <summary>The number for the label, or -1.</summary>
    public int Find(ReadOnlySpan<char> label) => IsEmpty ? -1 : Find(Normalize(label, out int hash), hash);

    public void Clear(bool release)
    {
        _keys.Clear(release);
        _entries.Clear(release);
        _buckets.Clear(release);
    }

    /// <summary>Writes the key just past the stored ones. The hash is seeded anew in each process, so no input can choose its collisions.</summary>
    private Span<char> Normalize(ReadOnlySpan<char> label, out int hash)
    {
        Span<char> spare = _keys.Extend(label.Length * Labels.MaxGrowth);
        _keys.Count -= spare.Length;
        Span<char> key = spare[..Labels.Normalize(label, spare)];
        hash = string.GetHashCode(key);
        return key;
    }

    private int Find(ReadOnlySpan<char> key, int hash)
    {
        for (int index = IsEmpty ? -1 : Bucket(hash); index >= 0; index = _entries[index].Next)
        {
            ref Entry entry = ref _entries[index];
            if (entry.Hash == hash && key.SequenceEqual(_keys.Span.Slice(entry.KeyStart, entry.KeyLength)))
            {
                return entry.Value;
            }
        }

        return -1;
    }

    private ref int Bucket(int hash) => ref _buckets[hash & (_buckets.Count - 1)];

    private void Link(int index)
    {
        ref int bucket = ref Bucket(_entries[index].Hash);
        _entries[index].Next = bucket;
        bucket = index;
    }

    private record struct Entry(int KeyStart, int KeyLength, int Hash, int Value, int Next = -1);
}
