using System.Buffers;
using System.Runtime.CompilerServices;

namespace Markwright.Buffers;

/// <summary>
/// The shared array pool, except for huge arrays, which it would keep alive long after one huge document. An array is taken
/// from its field atomically, so the pool gets it once even if its owner is misused from two threads.
/// </summary>
internal static class Pool<T>
{
    private const int MaxPooledBytes = 8 << 20;

    private static int MaxPooledLength => MaxPooledBytes / Unsafe.SizeOf<T>();

    /// <summary>
    /// Moves the first <paramref name="used"/> items into an array that holds at least <paramref name="needed"/>.
    /// </summary>
    public static void Grow(ref T[] array, int used, long needed)
    {
        long doubled = Math.Clamp(array.Length * 2L, 64, Array.MaxLength);
        T[] larger = Rent(checked((int)Math.Max(needed, doubled)));
        array.AsSpan(0, used).CopyTo(larger);
        Return(Interlocked.Exchange(ref array, larger));
    }

    /// <summary>Gives the array back, and leaves an empty one in its place.</summary>
    public static void Release(ref T[] array)
    {
        if (array.Length > 0)
        {
            Return(Interlocked.Exchange(ref array, []));
        }
    }

    private static void Return(T[] array)
    {
        if (array.Length > 0 && array.Length <= MaxPooledLength)
        {
            ArrayPool<T>.Shared.Return(array, RuntimeHelpers.IsReferenceOrContainsReferences<T>());
        }
    }

    /// <summary>The pool rounds a length up. An array that is not from it is made too long to be given to it.</summary>
    private static T[] Rent(int length) => length <= MaxPooledLength / 2
        ? ArrayPool<T>.Shared.Rent(length)
        : GC.AllocateUninitializedArray<T>(Math.Max(length, MaxPooledLength + 1));
}
