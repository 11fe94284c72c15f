using System.Buffers;
using System.Runtime.CompilerServices;

namespace Markwright.Buffers;

/// <summary>The shared array pool, except for huge arrays, which it would keep alive long after one huge document.</summary>
internal static class Pool<T>
{
    private const int MaxPooledBytes = 8 << 20;

    private static int MaxPooledLength => MaxPooledBytes / Unsafe.SizeOf<T>();

    /// <summary>Moves the first <paramref name="used"/> items into an array that holds at least <paramref name="needed"/>.</summary>
    public static T[] Grow(T[] array, int used, long needed)
    {
        int length = checked((int)Math.Max(needed, Math.Clamp(array.Length * 2L, 64, Array.MaxLength)));
        T[] larger = length <= MaxPooledLength / 2 ? ArrayPool<T>.Shared.Rent(length) : GC.AllocateUninitializedArray<T>(Math.Max(length, MaxPooledLength + 1));
        array.AsSpan(0, used).CopyTo(larger);
        Return(array);
        return larger;
    }

    public static void Return(T[] array)
    {
        if (array.Length > 0 && array.Length <= MaxPooledLength)
        {
            ArrayPool<T>.Shared.Return(array, RuntimeHelpers.IsReferenceOrContainsReferences<T>());
        }
    }
}
