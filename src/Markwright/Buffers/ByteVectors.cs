using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Markwright.Buffers;

/// <summary>Operations whose portable form is slow on x86.</summary>
internal static class ByteVectors
{
    /// <summary>
    /// Keeps ASCII, and makes 127 or more of any other character. The portable form takes five instructions for one.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<byte> Narrow(Vector128<short> low, Vector128<short> high) => Sse2.IsSupported
        ? Sse2.PackSignedSaturate(low, high).AsByte()
        : Vector128.NarrowWithSaturation(low.AsUInt16(), high.AsUInt16());

    /// <summary>Compiled ahead of time for any x64 processor, the portable form is a loop over the bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<byte> Shuffle(Vector128<byte> bytes, Vector128<byte> indices) => Ssse3.IsSupported
        ? Ssse3.Shuffle(bytes, indices)
        : Vector128.ShuffleNative(bytes, indices);
}
