using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Markwright.Buffers;

namespace Markwright.Html.Markup;

/// <summary>Escapes text as cmark does.</summary>
internal static class HtmlEscaper
{
    /// <summary>A longer text is written in pieces, so that a buffer with a sink stays small.</summary>
    private const int PieceLength = 2048;

    private const int HalfWindow = AsciiBlock.Length;
    private const int WindowLength = 2 * HalfWindow;

    /// <summary>
    /// Appends text or an attribute's value, with entities for <c>&amp; &lt; &gt; "</c> and U+FFFD for NUL.
    /// </summary>
    public static void AppendText(CharBuffer buffer, ReadOnlySpan<char> text)
    {
        while (text.Length > PieceLength)
        {
            AppendPiece(buffer, TakePiece(ref text));
        }

        AppendPiece(buffer, text);
    }

    /// <summary>
    /// Like <see cref="AppendText"/>, for the start of a longer text without NUL. Copying a whole window, whatever the
    /// length, saves most text a loop whose end the processor cannot predict.
    /// </summary>
    public static void AppendStartOf(CharBuffer buffer, ReadOnlySpan<char> text, int length)
    {
        if (!AsciiBlock.IsSupported || length > PieceLength || text.Length - length < WindowLength)
        {
            AppendText(buffer, text[..length]);
            return;
        }

        for (int at = 0; at < length;)
        {
            ReadOnlySpan<char> window = text.Slice(at, WindowLength);
            ulong special = FindSpecial(window) | (FindSpecial(window[HalfWindow..]) << HalfWindow);
            int plain = Math.Min(BitOperations.TrailingZeroCount(special), length - at);

            // With room for all the rest, the buffer is never passed on between the halves of a surrogate pair.
            Span<char> room = buffer.Reserve(length - at + WindowLength)[..WindowLength];
            window[..HalfWindow].CopyTo(room);
            window[HalfWindow..].CopyTo(room[HalfWindow..]);
            buffer.Length += plain;
            at += plain;
            if (at < length && plain < WindowLength)
            {
                AppendEntity(buffer, text[at]);
                at++;
            }
        }
    }

    /// <summary>Like <see cref="AppendText"/>, with U+FFFD for each character that XML has no way to write.</summary>
    public static void AppendXmlText(CharBuffer buffer, ReadOnlySpan<char> text)
    {
        int written = 0;
        for (int index = 0; index < text.Length; index++)
        {
            if (index + 1 < text.Length && char.IsSurrogatePair(text[index], text[index + 1]))
            {
                index++;
            }
            else if (IsForbiddenInXml(text[index]))
            {
                AppendText(buffer, text[written..index]);
                buffer.Append('\uFFFD');
                written = index + 1;
            }
        }

        AppendText(buffer, text[written..]);
    }

    /// <summary>Like <see cref="AppendText"/>, with entities for line endings too.</summary>
    public static void AppendOnOneLine(CharBuffer buffer, ReadOnlySpan<char> text)
    {
        while (text.IndexOfAny('\n', '\r') is >= 0 and int end)
        {
            AppendText(buffer, text[..end]);
            buffer.Append(text[end] == '\n' ? "&#10;" : "&#13;");
            text = text[(end + 1)..];
        }

        AppendText(buffer, text);
    }

    /// <summary>Appends text as it is, but for U+FFFD in place of NUL.</summary>
    public static void AppendRaw(CharBuffer buffer, ReadOnlySpan<char> text)
    {
        while (text.Length > PieceLength)
        {
            AppendRawPiece(buffer, TakePiece(ref text));
        }

        AppendRawPiece(buffer, text);
    }

    private static void AppendRawPiece(CharBuffer buffer, ReadOnlySpan<char> text)
    {
        text.Replace(buffer.Reserve(text.Length), '\0', '\uFFFD');
        buffer.Length += text.Length;
    }

    private static bool IsForbiddenInXml(char c) =>
        c is (< ' ' and not ('\t' or '\n' or '\r')) or >= '\uFFFE' || char.IsSurrogate(c);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsSpecial(char c) => (c | 2) == '>' || (c | 4) == '&' || c == '\0';

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AppendPiece(CharBuffer buffer, ReadOnlySpan<char> text)
    {
        while (true)
        {
            int plain = CopyPlain(text, buffer.Reserve(text.Length));
            buffer.Length += plain;
            if (plain == text.Length)
            {
                return;
            }

            AppendEntity(buffer, text[plain]);
            text = text[(plain + 1)..];
        }
    }

    private static void AppendEntity(CharBuffer buffer, char special)
    {
        // Separate calls, because a constant string is copied without a loop.
        switch (special)
        {
            case '&':
                buffer.Append("&amp;");
                break;
            case '<':
                buffer.Append("&lt;");
                break;
            case '>':
                buffer.Append("&gt;");
                break;
            case '\0':
                buffer.Append('\uFFFD');
                break;
            default:
                buffer.Append("&quot;");
                break;
        }
    }

    /// <summary>
    /// Copies text up to its first special character, and returns how much that was. Searching while copying reads the
    /// text once. One bit parts <c>&lt;</c> from <c>&gt;</c>, and one <c>"</c> from <c>&amp;</c>, so two comparisons
    /// find all four.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CopyPlain(ReadOnlySpan<char> text, Span<char> destination)
    {
        if (!Vector.IsHardwareAccelerated || text.Length < Vector<ushort>.Count)
        {
            int count = 0;
            for (; count < text.Length && !IsSpecial(text[count]); count++)
            {
                destination[count] = text[count];
            }

            return count;
        }

        ReadOnlySpan<ushort> from = MemoryMarshal.Cast<char, ushort>(text);
        Span<ushort> to = MemoryMarshal.Cast<char, ushort>(destination);

        // The last block overlaps the one before it.
        int last = text.Length - Vector<ushort>.Count;
        for (int index = 0; ; index = Math.Min(index + Vector<ushort>.Count, last))
        {
            Vector<ushort> block = Vector.Create(from.Slice(index, Vector<ushort>.Count));
            block.CopyTo(to.Slice(index, Vector<ushort>.Count));
            Vector<ushort> special = Vector.Equals(block | new Vector<ushort>(2), new Vector<ushort>('>'))
                | Vector.Equals(block | new Vector<ushort>(4), new Vector<ushort>('&'))
                | Vector.Equals(block, Vector<ushort>.Zero);
            if (special != Vector<ushort>.Zero)
            {
                return index + Vector.IndexOfWhereAllBitsSet(special);
            }

            if (index == last)
            {
                return text.Length;
            }
        }
    }

    /// <summary>A bit for each of the four special characters in half a window.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong FindSpecial(ReadOnlySpan<char> text)
    {
        AsciiBlock block = new(text);
        return block.Find((byte)'>', ignoredBits: 2) | block.Find((byte)'&', ignoredBits: 4);
    }

    private static ReadOnlySpan<char> TakePiece(scoped ref ReadOnlySpan<char> text)
    {
        ReadOnlySpan<char> piece = text[..(char.IsHighSurrogate(text[PieceLength - 1]) ? PieceLength - 1 : PieceLength)];
        text = text[piece.Length..];
        return piece;
    }
}
