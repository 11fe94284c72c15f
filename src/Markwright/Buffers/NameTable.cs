using System.Diagnostics.CodeAnalysis;

namespace Markwright.Buffers;

/// <summary>A fixed table of short ASCII names, which are found in any letter case without making a string.</summary>
internal sealed class NameTable<T>
{
    private const int BucketCount = 256;

    private readonly (string Name, T Value)[]?[] _buckets = new (string, T)[BucketCount][];

    public NameTable(IEnumerable<string> names, Func<string, T> valueOf)
    {
        foreach (string name in names)
        {
            int bucket = BucketOf(name);
            _buckets[bucket] = [.. _buckets[bucket] ?? [], (name, valueOf(name))];
        }
    }

    public bool Contains(ReadOnlySpan<char> name) => TryGetValue(name, out _);

    public bool TryGetValue(ReadOnlySpan<char> name, [MaybeNullWhen(false)] out T value)
    {
        foreach ((string known, T itsValue) in _buckets[BucketOf(name)] ?? [])
        {
            if (name.Equals(known, StringComparison.OrdinalIgnoreCase))
            {
                value = itsValue;
                return true;
            }
        }

        value = default;
        return false;
    }

    private static int BucketOf(ReadOnlySpan<char> name)
    {
        const int LowerCaseBit = 0x20;
        int edges = name is [] ? 0 : ((name[0] | LowerCaseBit) * 31) + ((name[^1] | LowerCaseBit) * 7);
        return (edges + name.Length) % BucketCount;
    }
}
