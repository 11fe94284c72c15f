using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Markwright.Buffers;
using Markwright.Grammar;

namespace Markwright.Writing.Inlines;

/// <summary>
/// Skips to the few places in a draft that could be read as syntax, a vector at a time.
/// It may stop where nothing is wrong, but never passes a place where something is.
/// </summary>
internal readonly struct Suspects
{
    private const int Step = 16;
    private const byte LowerCaseBit = 0x20;

    /// <summary>
    /// For each low half of an ASCII code, one bit for each high half with which it makes a special character.
    /// </summary>
    private readonly byte[] _special;

    /// <param name="delimiters">The characters that make delimiter runs.</param>
    public Suspects(string delimiters)
    {
        byte[] special = new byte[Step];

        // Most colons are harmless. That of an address is found with its slash.
        foreach (char character in SpecialCharacters.BuiltIn)
        {
            special[character & 0xF] |= character == ':' ? (byte)0 : BitFor(character);
        }

        foreach (char character in delimiters)
        {
            special[character & 0xF] |= BitFor(character);
        }

        _special = special;
    }

    /// <summary>
    /// The next position after a line feed that holds no ASCII letter. If there is none, the result is at least the
    /// draft's length.
    /// </summary>
    public static int NextLineStart(Draft draft, int start)
    {
        int step = Vector<ushort>.Count;
        ReadOnlySpan<ushort> chars = MemoryMarshal.Cast<char, ushort>(draft.CharsWithSlack(step));
        for (; start < chars.Length - step; start += step)
        {
            ReadOnlySpan<ushort> window = chars.Slice(start, step + 1);
            Vector<ushort> isLineFeed = Vector.Equals(Vector.Create(window), new Vector<ushort>('\n'));
            Vector<ushort> found = Vector.AndNot(isLineFeed, AreLetters(Vector.Create(window[1..])));
            if (found != Vector<ushort>.Zero)
            {
                return start + Vector.IndexOfWhereAllBitsSet(found) + 1;
            }
        }

        return start;
    }

    /// <summary>All bits are set for each ASCII letter.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<ushort> AreLetters(Vector<ushort> chars)
    {
        Vector<ushort> placeInAlphabet = (chars | new Vector<ushort>(LowerCaseBit)) - new Vector<ushort>('a');
        return Vector.LessThanOrEqual(placeInAlphabet, new Vector<ushort>('z' - 'a'));
    }

    /// <summary>
    /// Copies text, and tells in the same pass whether it holds no character up to the carriage return.
    /// </summary>
    public static bool CopyAndCheckPlain(ReadOnlySpan<char> text, Span<char> destination)
    {
        ReadOnlySpan<ushort> from = MemoryMarshal.Cast<char, ushort>(text);
        Span<ushort> to = MemoryMarshal.Cast<char, ushort>(destination);
        int step = Vector<ushort>.Count;
        if (from.Length < step)
        {
            bool isPlain = true;
            for (int at = 0; at < from.Length; at++)
            {
                to[at] = from[at];
                isPlain &= from[at] > '\r';
            }

            return isPlain;
        }

        // The last block overlaps the one before it.
        Vector<ushort> lowest = Vector.Create(from[^step..]);
        lowest.CopyTo(to[^step..]);
        for (int at = 0; at < from.Length - step; at += step)
        {
            Vector<ushort> block = Vector.Create(from.Slice(at, step));
            block.CopyTo(to.Slice(at, step));
            lowest = Vector.Min(lowest, block);
        }

        return Vector.GreaterThanAll(lowest, new Vector<ushort>('\r'));
    }

    /// <summary>
    /// The next special character outside markup and targets, or the next <c>:/</c> or <c>w.</c> of a possible address.
    /// If there is none, the result is at least the draft's length.
    /// </summary>
    public int NextInline(Draft draft, int start)
    {
        if (!Vector128.IsHardwareAccelerated)
        {
            return NextInlineOneByOne(draft, start);
        }

        Vector128<byte> special = Vector128.Create<byte>(_special);
        ReadOnlySpan<ushort> chars = MemoryMarshal.Cast<char, ushort>(draft.CharsWithSlack(Step));
        ReadOnlySpan<byte> roles = MemoryMarshal.AsBytes(draft.RolesWithSlack(Step));
        for (; start < chars.Length - Step; start += Step)
        {
            ReadOnlySpan<ushort> window = chars.Slice(start, Step + 1);
            Vector128<byte> here = Narrow(window);
            Vector128<byte> next = Narrow(window[1..]);
            Vector128<byte> role = Vector128.Create(roles.Slice(start, Step));
            Vector128<byte> isNoText = Is(role, (byte)Role.Markup) | Is(role, (byte)Role.Target);
            Vector128<byte> isInert = isNoText | IsOrdinary(here, special);
            Vector128<byte> isScheme = Is(here, ':') & Is(next, '/');
            Vector128<byte> isWww = Is(here | Vector128.Create(LowerCaseBit), 'w') & Is(next, '.');
            uint found = (~isInert | isScheme | isWww).ExtractMostSignificantBits();
            if (found != 0)
            {
                return start + BitOperations.TrailingZeroCount(found);
            }
        }

        return start;
    }

    private static byte BitFor(char character) => (byte)(1 << (character >> 4));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Narrow(ReadOnlySpan<ushort> chars) =>
        Vector128.NarrowWithSaturation(Vector128.Create(chars), Vector128.Create(chars[(Step / 2)..]));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Is(Vector128<byte> bytes, int value) =>
        Vector128.Equals(bytes, Vector128.Create((byte)value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> IsOrdinary(Vector128<byte> bytes, Vector128<byte> special)
    {
        // High halves beyond ASCII have no bit.
        Vector128<byte> bits = Vector128.Create((byte)1, 2, 4, 8, 16, 32, 64, 128, 0, 0, 0, 0, 0, 0, 0, 0);
        Vector128<byte> ofLowHalf = ByteVectors.Shuffle(special, bytes & Vector128.Create((byte)0xF));
        Vector128<byte> ofHighHalf = ByteVectors.Shuffle(bits, bytes >>> 4);
        return Is(ofLowHalf & ofHighHalf, 0);
    }

    private int NextInlineOneByOne(Draft draft, int start)
    {
        ReadOnlySpan<char> chars = draft.Chars;
        for (; start < chars.Length; start++)
        {
            char here = chars[start];
            bool isSpecial = here < 0x80 && (_special[here & 0xF] & BitFor(here)) != 0;
            bool isActive = isSpecial && draft.RoleAt(start) is not (Role.Markup or Role.Target);
            bool mayBeAddress = (here, Characters.At(chars, start + 1)) is (':', '/') or ('w' or 'W', '.');
            if (isActive || mayBeAddress)
            {
                break;
            }
        }

        return start;
    }
}
