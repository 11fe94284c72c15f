using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Markwright.Buffers;

/// <summary>
/// Thirty-two characters in vectors, to be searched for ASCII. A search gives a bit for each, the first one lowest.
/// It may be used only where <see cref="IsSupported"/>.
/// </summary>
internal readonly struct AsciiBlock
{
    public const int Length = 32;

    // Either the one or the two are in use, since wide vectors are very slow where the processor lacks them.
    private readonly Vector256<byte> _all;
    private readonly Vector128<byte> _first;
    private readonly Vector128<byte> _second;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public AsciiBlock(ReadOnlySpan<char> text)
    {
        ReadOnlySpan<short> chars = MemoryMarshal.Cast<char, short>(text[..Length]);
        if (Avx2.IsSupported)
        {
            Vector256<sbyte> packed = Avx2.PackSignedSaturate(Vector256.Create(chars), Vector256.Create(chars[16..]));

            // Each half of the vectors is packed by itself, so the middle quarters must change places.
            _all = Avx2.Permute4x64(packed.AsInt64(), 0b11_01_10_00).AsByte();
        }
        else
        {
            _first = ByteVectors.Narrow(Vector128.Create(chars), Vector128.Create(chars[8..]));
            _second = ByteVectors.Narrow(Vector128.Create(chars[16..]), Vector128.Create(chars[24..]));
        }
    }

    public static bool IsSupported => Vector128.IsHardwareAccelerated;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Find(char character) => Find((byte)character, ignoredBits: 0);

    /// <summary>Finds the characters that equal a value once some bits are set in them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Find(byte value, byte ignoredBits)
    {
        if (Avx2.IsSupported)
        {
            Vector256<byte> all = _all | Vector256.Create(ignoredBits);
            return Vector256.Equals(all, Vector256.Create(value)).ExtractMostSignificantBits();
        }

        Vector128<byte> first = Vector128.Equals(_first | Vector128.Create(ignoredBits), Vector128.Create(value));
        Vector128<byte> second = Vector128.Equals(_second | Vector128.Create(ignoredBits), Vector128.Create(value));
        return first.ExtractMostSignificantBits() | (second.ExtractMostSignificantBits() << (Length / 2));
    }
}
