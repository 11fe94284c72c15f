using System.Buffers;
using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Text.Unicode;
using Microsoft.Win32.SafeHandles;

namespace Markwright.Cli.Files;

/// <summary>The bytes of a file between the starts of two characters, which are read a piece at a time.</summary>
internal sealed class Utf8Part(SafeFileHandle file, long start, long end)
{
    public const int PieceLength = 64 * 1024;

    /// <summary>As signed numbers, the bytes that go on with a character are all that lie below this one.</summary>
    private const sbyte LeastFirstByte = unchecked((sbyte)0xC0);

    /// <summary>The bits with which a character starts that takes a surrogate pair.</summary>
    private const sbyte FourByteMark = unchecked((sbyte)0xF0);

    private readonly byte[] _bytes = new byte[PieceLength];

    /// <summary>Cuts a file into parts of about the same length.</summary>
    public static Utf8Part[] Split(SafeFileHandle file, long length, int count)
    {
        Utf8Part[] parts = new Utf8Part[count];
        long from = 0;
        for (int index = 0; index < count; index++)
        {
            long to = index == count - 1 ? length : NextCharacter(file, length / count * (index + 1));
            parts[index] = new(file, from, to);
            from = to;
        }

        return parts;
    }

    /// <summary>
    /// Its length in UTF-16, if it is valid. That is not checked, which would take several times as long.
    /// </summary>
    public int CountCharacters()
    {
        long count = 0;
        long offset = start;
        for (ReadOnlySpan<byte> piece = Read(offset); !piece.IsEmpty; piece = Read(offset))
        {
            count += CountCharacters(MemoryMarshal.Cast<byte, sbyte>(piece));
            offset += piece.Length;
        }

        return int.CreateSaturating(count);
    }

    /// <summary>Fails unless it is valid, and fills the destination exactly.</summary>
    public bool TryDecode(Span<char> destination)
    {
        long offset = start;
        while (offset < end)
        {
            OperationStatus status = Utf8.ToUtf16(Read(offset), destination, out int read, out int written,
                replaceInvalidSequences: false, isFinalBlock: false);

            // A sequence that the piece cuts is read again with the next one.
            if (read == 0 || status is OperationStatus.InvalidData or OperationStatus.DestinationTooSmall)
            {
                return false;
            }

            offset += read;
            destination = destination[written..];
        }

        return destination.IsEmpty;
    }

    private static long NextCharacter(SafeFileHandle file, long offset)
    {
        Span<byte> bytes = stackalloc byte[4];
        ReadOnlySpan<byte> near = bytes[..RandomAccess.Read(file, bytes, offset)];
        return offset + Math.Max(0, near.IndexOfAnyExceptInRange((byte)0x80, (byte)0xBF));
    }

    private static int CountCharacters(ReadOnlySpan<sbyte> bytes)
    {
        int count = 0;
        for (; bytes.Length >= Vector128<sbyte>.Count; bytes = bytes[Vector128<sbyte>.Count..])
        {
            Vector128<sbyte> block = Vector128.Create(bytes);
            Vector128<sbyte> mark = Vector128.Create(FourByteMark);
            Vector128<sbyte> least = Vector128.Create(LeastFirstByte);
            uint starts = Vector128.GreaterThanOrEqual(block, least).ExtractMostSignificantBits();
            uint pairs = Vector128.Equals(block & mark, mark).ExtractMostSignificantBits();
            count += BitOperations.PopCount(starts | (pairs << Vector128<sbyte>.Count));
        }

        foreach (sbyte value in bytes)
        {
            count += value >= LeastFirstByte ? 1 : 0;
            count += (value & FourByteMark) == FourByteMark ? 1 : 0;
        }

        return count;
    }

    private ReadOnlySpan<byte> Read(long offset)
    {
        Span<byte> room = _bytes.AsSpan(0, (int)Math.Min(PieceLength, end - offset));
        return room[..RandomAccess.Read(file, room, offset)];
    }
}
