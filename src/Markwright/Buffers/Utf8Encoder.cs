using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Text.Unicode;

namespace Markwright.Buffers;

/// <summary>
/// UTF-16 to UTF-8. The framework's encoder branches at each change between ASCII and other characters, which in most
/// languages is at each word. This one has no branch within a block.
/// </summary>
internal static class Utf8Encoder
{
    private const int BlockLength = 32;
    private const int GroupLength = 4;

    /// <summary>The most that a block writes: three bytes for each character, and the unused end of its last vector.</summary>
    private const int BlockRoom = (BlockLength * 3) + GroupLength;

    /// <summary>Encodes as much as fits. A lone surrogate becomes U+FFFD.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Encode(ReadOnlySpan<char> text, Span<byte> bytes, out int read, out int written)
    {
        ReadOnlySpan<ushort> rest = MemoryMarshal.Cast<char, ushort>(text);
        Span<byte> room = bytes;
        bool isVectorised = Vector128.IsHardwareAccelerated && BitConverter.IsLittleEndian;
        while (isVectorised && rest.Length > BlockLength && room.Length >= BlockRoom)
        {
            int ascii = CopyAscii(rest, room);
            (int characters, int length) = ascii > 0 ? (ascii, ascii) : EncodeBlock(rest, room[..BlockRoom]);
            rest = rest[characters..];
            room = room[length..];
        }

        Utf8.FromUtf16(text[^rest.Length..], room, out int restRead, out int restWritten);
        read = text.Length - rest.Length + restRead;
        written = bytes.Length - room.Length + restWritten;
    }

    /// <summary>Copies the blocks at the start that are all ASCII, and returns their length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CopyAscii(ReadOnlySpan<ushort> text, Span<byte> room)
    {
        int copied = 0;
        for (int last = Math.Min(text.Length, room.Length) - BlockLength; copied <= last; copied += BlockLength)
        {
            ReadOnlySpan<ushort> block = text.Slice(copied, BlockLength);
            Vector128<ushort> first = Vector128.Create(block);
            Vector128<ushort> second = Vector128.Create(block[8..]);
            Vector128<ushort> third = Vector128.Create(block[16..]);
            Vector128<ushort> fourth = Vector128.Create(block[24..]);
            if (((first | second | third | fourth) & Vector128.Create((ushort)0xFF80)) != Vector128<ushort>.Zero)
            {
                break;
            }

            Span<byte> bytes = room.Slice(copied, BlockLength);
            ByteVectors.Narrow(first.AsInt16(), second.AsInt16()).CopyTo(bytes);
            ByteVectors.Narrow(third.AsInt16(), fourth.AsInt16()).CopyTo(bytes[16..]);
        }

        return copied;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (int Read, int Written) EncodeBlock(ReadOnlySpan<ushort> text, Span<byte> room)
    {
        ReadOnlySpan<ushort> block = text[..BlockLength];
        Vector128<ushort> surrogates =
            Surrogates(block) | Surrogates(block[8..]) | Surrogates(block[16..]) | Surrogates(block[24..]);
        return surrogates == Vector128<ushort>.Zero
            ? (BlockLength, EncodeMixed(block, room))
            : EncodeWithSurrogates(MemoryMarshal.Cast<ushort, char>(text), room);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ushort> Surrogates(ReadOnlySpan<ushort> characters) => Vector128.Equals(
        Vector128.Create(characters) & Vector128.Create((ushort)0xF800), Vector128.Create((ushort)0xD800));

    /// <summary>A pair that straddles the end of the block is taken whole.</summary>
    private static (int Read, int Written) EncodeWithSurrogates(ReadOnlySpan<char> text, Span<byte> room)
    {
        int length = char.IsSurrogatePair(text[BlockLength - 1], text[BlockLength]) ? BlockLength + 1 : BlockLength;
        Utf8.FromUtf16(text[..length], room, out int read, out int written);
        return (read, written);
    }

    private static int EncodeMixed(ReadOnlySpan<ushort> block, Span<byte> room)
    {
        Vector128<byte>[] packings = Packings.ByLengths;
        int written = 0;
        for (int start = 0; start < BlockLength; start += 2 * GroupLength)
        {
            Vector128<ushort> characters = Vector128.Create(block.Slice(start, 2 * GroupLength));
            Vector128<ushort> fitsOne = Vector128.IsZero(characters & Vector128.Create((ushort)0xFF80));
            Vector128<ushort> fitsTwo = Vector128.IsZero(characters & Vector128.Create((ushort)0xF800));

            // The last two bytes of each character, or its only one, and the byte before them if it has three.
            Vector128<ushort> middle = (characters >>> 6) & Vector128.Create((ushort)0x3F);
            Vector128<ushort> last = (characters << 8) & Vector128.Create((ushort)0x3F00);
            Vector128<ushort> marks = Vector128.Create((ushort)0x8080) | (fitsTwo & Vector128.Create((ushort)0x40));
            Vector128<ushort> tails = Vector128.ConditionalSelect(fitsOne, characters, middle | last | marks);
            Vector128<ushort> heads = (characters >>> 12) | Vector128.Create((ushort)0xE0);

            (Vector128<uint> lowTails, Vector128<uint> highTails) = Vector128.Widen(tails);
            (Vector128<uint> lowHeads, Vector128<uint> highHeads) = Vector128.Widen(heads);
            uint lengths = (~((fitsOne >>> 8) | (fitsTwo << 8))).AsByte().ExtractMostSignificantBits();
            written += Pack(lowTails | (lowHeads << 16), lengths & 0xFF, room[written..], packings);
            written += Pack(highTails | (highHeads << 16), lengths >> 8, room[written..], packings);
        }

        return written;
    }

    /// <summary>
    /// Writes the bytes that are in use of four characters, each of which is spelled in a lane of its own.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Pack(Vector128<uint> lanes, uint lengths, Span<byte> room, Vector128<byte>[] packings)
    {
        ByteVectors.Shuffle(lanes.AsByte(), packings[lengths]).CopyTo(room);
        return GroupLength + BitOperations.PopCount(lengths);
    }

    private static class Packings
    {
        /// <summary>
        /// Where the bytes of four lanes come from, by two bits for each lane: whether it has a second, and a third.
        /// </summary>
        public static readonly Vector128<byte>[] ByLengths = Make();

        private static Vector128<byte>[] Make()
        {
            var packings = new Vector128<byte>[1 << (2 * GroupLength)];
            Span<byte> sources = MemoryMarshal.AsBytes(packings.AsSpan());
            for (int lengths = 0; lengths < packings.Length; lengths++)
            {
                int next = lengths * Vector128<byte>.Count;
                for (int lane = 0; lane < GroupLength; lane++)
                {
                    foreach (byte part in PartsOfLane((lengths >> (2 * lane)) & 0b11))
                    {
                        sources[next] = (byte)((lane * sizeof(int)) + part);
                        next++;
                    }
                }
            }

            return packings;
        }

        private static ReadOnlySpan<byte> PartsOfLane(int bits) => bits switch
        {
            0b00 => [0],
            0b01 => [0, 1],
            _ => [2, 0, 1],
        };
    }
}
