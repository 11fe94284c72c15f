using System.Diagnostics.CodeAnalysis;
using System.Numerics;

namespace Markwright.Grammar;

/// <summary>
/// Values by link or footnote label, matched as the specification says. The first entry for a label wins. It allocates no
/// string for a label, and several threads may read it at once.
/// </summary>
internal sealed class LabelMap<T>
{
    private const int NoEntry = -1;
    private const int MostKeptEntries = 1024;
    private const int MostKeptCharacters = 32 * 1024;

    private char[] _keys = [];
    private int _keysLength;
    private Entry[] _entries = [];

    // Each bucket holds the index of its newest entry. There are as many buckets as there is room for entries.
    private int[] _buckets = [];

    public int Count { get; private set; }

    /// <summary>Returns false if the label is taken.</summary>
    public bool TryAdd(ReadOnlySpan<char> label, T value)
    {
        int room = _keysLength + (label.Length * Labels.MaxGrowth);
        if (room > _keys.Length)
        {
            Array.Resize(ref _keys, Math.Max(room, (int)Math.Min(2L * _keys.Length, Array.MaxLength)));
        }

        Span<char> spare = _keys.AsSpan(_keysLength);
        ReadOnlySpan<char> key = spare[..Labels.Normalize(label, spare)];
        int hash = HashOf(key);
        if (IndexOf(key, hash) != NoEntry)
        {
            return false;
        }

        if (Count == _entries.Length)
        {
            Grow();
        }

        _entries[Count] = new() { KeyStart = _keysLength, KeyLength = key.Length, Hash = hash, Value = value };
        Link(Count);
        _keysLength += key.Length;
        Count++;
        return true;
    }

    public bool TryFind(ReadOnlySpan<char> label, [MaybeNullWhen(false)] out T value)
    {
        int index = Count == 0 ? NoEntry : IndexOfLabel(label);
        value = index == NoEntry ? default : _entries[index].Value;
        return index != NoEntry;
    }

    /// <summary>Whether both have entries for exactly the same labels.</summary>
    public bool HasSameLabels(LabelMap<T> other) =>
        Count == other.Count && Enumerable.Range(0, Count).All(index => other.Has(KeyOf(_entries[index])));

    /// <summary>Empties the map. Its arrays are kept for the next document unless they are large.</summary>
    public void Clear()
    {
        if (_keys.Length > MostKeptCharacters || _entries.Length > MostKeptEntries)
        {
            _keys = [];
            _entries = [];
            _buckets = [];
        }
        else if (Count > 0)
        {
            Array.Clear(_entries, 0, Count);
            Array.Fill(_buckets, NoEntry);
        }

        _keysLength = 0;
        Count = 0;
    }

    /// <summary>The hash is seeded anew in each process, so no input can choose its collisions.</summary>
    private static int HashOf(ReadOnlySpan<char> key) => string.GetHashCode(key);

    private int IndexOfLabel(ReadOnlySpan<char> label)
    {
        int longest = label.Length * Labels.MaxGrowth;
        Span<char> buffer = label.Length <= Labels.ShortLength ? stackalloc char[longest] : new char[longest];
        ReadOnlySpan<char> key = buffer[..Labels.Normalize(label, buffer)];
        return IndexOf(key, HashOf(key));
    }

    private bool Has(ReadOnlySpan<char> key) => IndexOf(key, HashOf(key)) != NoEntry;

    private int IndexOf(ReadOnlySpan<char> key, int hash)
    {
        if (Count == 0)
        {
            return NoEntry;
        }

        int index = BucketOf(hash);
        while (index != NoEntry && !(_entries[index].Hash == hash && key.SequenceEqual(KeyOf(_entries[index]))))
        {
            index = _entries[index].Next;
        }

        return index;
    }

    private ReadOnlySpan<char> KeyOf(in Entry entry) => _keys.AsSpan(entry.KeyStart, entry.KeyLength);

    private ref int BucketOf(int hash) => ref _buckets[hash & (_buckets.Length - 1)];

    private void Grow()
    {
        int size = (int)BitOperations.RoundUpToPowerOf2((uint)Count + 8);
        Array.Resize(ref _entries, size);
        _buckets = new int[size];
        Array.Fill(_buckets, NoEntry);
        for (int index = 0; index < Count; index++)
        {
            Link(index);
        }
    }

    private void Link(int index)
    {
        ref int bucket = ref BucketOf(_entries[index].Hash);
        _entries[index].Next = bucket;
        bucket = index;
    }

    private struct Entry
    {
        public int KeyStart;
        public int KeyLength;
        public int Hash;
        public int Next;
        public T Value;
    }
}
