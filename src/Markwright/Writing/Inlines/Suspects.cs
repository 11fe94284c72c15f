using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Markwright.Writing.Inlines;

/// <summary>
/// Skips to the few places in a draft that could be read as syntax, a vector at a time.
/// It may stop where nothing is wrong, but never passes a place where something is.
/// </summary>
internal static class Suspects
{
    private const int Step = 16;

    /// <summary>
    /// The next of <c>\ ` * _ ~ [ ] &lt; &amp; $ @</c> outside markup and targets, or the next <c>:/</c> or <c>w.</c> of a possible address.
    /// If there is none, the result is at least the draft's length.
    /// </summary>
    public static int NextInline(Draft draft, int start)
    {
        ReadOnlySpan<ushort> chars = MemoryMarshal.Cast<char, ushort>(draft.CharsWithSlack(Step));
        ReadOnlySpan<byte> roles = MemoryMarshal.AsBytes(draft.RolesWithSlack(Step));
        for (; start < chars.Length - Step; start += Step)
        {
            ReadOnlySpan<ushort> window = chars.Slice(start, Step + 1);
            (Vector128<byte> here, Vector128<byte> next) = (Narrow(window), Narrow(window[1..]));
            Vector128<byte> special = IsBetween(here, '[', '`') | Is(here, '*') | Is(here, '~') | Is(here, '<') | Is(here, '&') | Is(here, '$') | Is(here, '@');
            Vector128<byte> inert = IsBetween(Vector128.Create(roles.Slice(start, Step)), (char)Role.Markup, (char)Role.Target);
            Vector128<byte> address = (Is(here, ':') & Is(next, '/')) | (Is(here | Vector128.Create((byte)0x20), 'w') & Is(next, '.'));
            if ((Vector128.AndNot(special, inert) | address).ExtractMostSignificantBits() is not 0 and uint found)
            {
                return start + BitOperations.TrailingZeroCount(found);
            }
        }

        return start;
    }

    /// <summary>The next position after a line feed that holds no ASCII letter. If there is none, the result is at least the draft's length.</summary>
    public static int NextLineStart(Draft draft, int start)
    {
        int step = Vector<ushort>.Count;
        ReadOnlySpan<ushort> chars = MemoryMarshal.Cast<char, ushort>(draft.CharsWithSlack(step));
        for (; start < chars.Length - step; start += step)
        {
            ReadOnlySpan<ushort> window = chars.Slice(start, step + 1);
            Vector<ushort> isLetter = Vector.LessThan((new Vector<ushort>(window[1..]) | new Vector<ushort>(0x20)) - new Vector<ushort>('a'), new Vector<ushort>(26));
            Vector<ushort> found = Vector.AndNot(Vector.Equals(new Vector<ushort>(window), new Vector<ushort>('\n')), isLetter);
            if (found != Vector<ushort>.Zero)
            {
                return start + Vector.IndexOfWhereAllBitsSet(found) + 1;
            }
        }

        return start;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Narrow(ReadOnlySpan<ushort> chars) => Vector128.NarrowWithSaturation(Vector128.Create(chars), Vector128.Create(chars[(Step / 2)..]));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Is(Vector128<byte> bytes, char character) => Vector128.Equals(bytes, Vector128.Create((byte)character));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> IsBetween(Vector128<byte> bytes, char first, char last) =>
        Vector128.LessThanOrEqual(bytes - Vector128.Create((byte)first), Vector128.Create((byte)(last - first)));
}
