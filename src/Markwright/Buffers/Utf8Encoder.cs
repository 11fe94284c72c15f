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
    public static void Encode(ReadOnlySpan<char> text, Span<byte> bytes, out int read, out int written)
    {
        ReadOnlySpan<ushort> rest = MemoryMarshal.Cast<char, ushort>(text);
        Span<byte> room = bytes;
        bool isVectorised = Vector128.IsHardwareAccelerated && BitConverter.IsLittleEndian;
        while (isVectorised && rest.Length > BlockLength && room.Length >= BlockRoom)
        {
            (int characters, int length) = EncodeBlock(rest, room[..BlockRoom]);
            rest = rest[characters..];
            room = room[length..];
        }

        Utf8.FromUtf16(text[^rest.Length..], room, out int restRead, out int restWritten);
        read = text.Length - rest.Length + restRead;
        written = bytes.Length - room.Length + restWritten;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (int Read, int Written) EncodeBlock(ReadOnlySpan<ushort> text, Span<byte> room)
    {
        ReadOnlySpan<ushort> block = text[..BlockLength];
        Vector128<ushort> first = Vector128.Create(block);
        Vector128<ushort> second = Vector128.Create(block[8..]);
        Vector128<ushort> third = Vector128.Create(block[16..]);
        Vector128<ushort> fourth = Vector128.Create(block[24..]);
        if (((first | second | third | fourth) & Vector128.Create((ushort)0xFF80)) == Vector128<ushort>.Zero)
        {
            Vector128.NarrowWithSaturation(first, second).CopyTo(room);
            Vector128.NarrowWithSaturation(third, fourth).CopyTo(room[16..]);
            return (BlockLength, BlockLength);
        }

        if ((Surrogates(first) | Surrogates(second) | Surrogates(third) | Surrogates(fourth)) != Vector128<ushort>.Zero)
        {
            return EncodeWithSurrogates(MemoryMarshal.Cast<ushort, char>(text), room);
        }

        return (BlockLength, EncodeMixed(block, room));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ushort> Surrogates(Vector128<ushort> characters) =>
        Vector128.Equals(characters & Vector128.Create((ushort)0xF800), Vector128.Create((ushort)0xD800));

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
            (Vector128<uint> low, Vector128<uint> high) = Vector128.Widen(Vector128.Create(block.Slice(start, 2 * GroupLength)));
            written += EncodeGroup(low.AsInt32(), room[written..], packings);
            written += EncodeGroup(high.AsInt32(), room[written..], packings);
        }

        return written;
    }

    /// <summary>Spells each of four characters in a lane of its own, then packs the lanes together.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int EncodeGroup(Vector128<int> characters, Span<byte> room, Vector128<byte>[] packings)
    {
        Vector128<int> sixBits = Vector128.Create(0x3F);
        Vector128<int> last = characters & sixBits;
        Vector128<int> middle = (characters >> 6) & sixBits;
        Vector128<int> asTwo = Vector128.Create(0x80C0) | middle | (last << 8);
        Vector128<int> asThree = Vector128.Create(0x8080E0) | (characters >> 12) | (middle << 8) | (last << 16);

        Vector128<int> needsTwo = Vector128.GreaterThan(characters, Vector128.Create(0x7F));
        Vector128<int> needsThree = Vector128.GreaterThan(characters, Vector128.Create(0x7FF));
        Vector128<int> lanes = Vector128.ConditionalSelect(needsTwo, asTwo, characters);
        lanes = Vector128.ConditionalSelect(needsThree, asThree, lanes);

        uint lengths = needsTwo.ExtractMostSignificantBits() | (needsThree.ExtractMostSignificantBits() << GroupLength);
        Vector128.ShuffleNative(lanes.AsByte(), packings[lengths]).CopyTo(room);
        return GroupLength + BitOperations.PopCount(lengths);
    }

    private static class Packings
    {
        /// <summary>The bytes of four lanes that are in use, by a bit for each lane that has a second, and one for a third.</summary>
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
                    int length = 1 + ((lengths >> lane) & 1) + ((lengths >> (GroupLength + lane)) & 1);
                    for (int part = 0; part < length; part++)
                    {
                        sources[next] = (byte)((lane * sizeof(int)) + part);
                        next++;
                    }
                }
            }

            return packings;
        }
    }
}
