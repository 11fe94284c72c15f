using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Text;
using Markwright.Buffers;

namespace Markwright.Html.Markup;

/// <summary>Escapes text and URLs as cmark does.</summary>
internal static class HtmlEscaper
{
    /// <summary>A longer text is written in pieces, so that a buffer with a sink stays small.</summary>
    private const int PieceLength = 2048;

    private const int WindowLength = 128;

    private static readonly SearchValues<char> PlainInUrls =
        SearchValues.Create("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_.+!*(),%#@?=;:/$~");

    /// <summary>Appends text or an attribute's value, with entities for <c>&amp; &lt; &gt; "</c>.</summary>
    public static void AppendText(CharBuffer buffer, ReadOnlySpan<char> text)
    {
        while (text.Length > PieceLength)
        {
            AppendPiece(buffer, TakePiece(ref text));
        }

        AppendPiece(buffer, text);
    }

    /// <summary>
    /// Like <see cref="AppendText"/>, for the start of a longer text. Copying a whole window, whatever the length,
    /// saves most text a loop whose end the processor cannot predict.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AppendStartOf(CharBuffer buffer, ReadOnlySpan<char> text, int length)
    {
        if (!Vector512.IsHardwareAccelerated || length > PieceLength || text.Length - length < WindowLength)
        {
            AppendText(buffer, text[..length]);
            return;
        }

        for (int at = 0; at < length;)
        {
            ReadOnlySpan<ushort> from = MemoryMarshal.Cast<char, ushort>(text.Slice(at, WindowLength));

            // With room for all the rest, the buffer is never passed on between the halves of a surrogate pair.
            Span<ushort> to = MemoryMarshal.Cast<char, ushort>(buffer.Reserve(length - at + WindowLength)[..WindowLength]);
            (int first, int second) = (CopyHalfWindow(from, to), CopyHalfWindow(from[64..], to[64..]));
            int plain = Math.Min(first + (first / 64 * second), length - at);
            buffer.Length += plain;
            at += plain;
            if (at < length && plain < WindowLength)
            {
                AppendEntity(buffer, text[at++]);
            }
        }
    }

    /// <summary>Like <see cref="AppendText"/>, with U+FFFD for each character that XML has no way to write.</summary>
    public static void AppendXmlText(CharBuffer buffer, ReadOnlySpan<char> text)
    {
        for (int index = 0; index < text.Length; index++)
        {
            if (index + 1 < text.Length && char.IsSurrogatePair(text[index], text[index + 1]))
            {
                index++;
            }
            else if (text[index] is (< ' ' and not ('\t' or '\n' or '\r')) or (>= '\uD800' and <= '\uDFFF') or >= '\uFFFE')
            {
                AppendText(buffer, text[..index]);
                buffer.Append('\uFFFD');
                text = text[(index + 1)..];
                index = -1;
            }
        }

        AppendText(buffer, text);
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

    public static void AppendRaw(CharBuffer buffer, ReadOnlySpan<char> text)
    {
        while (text.Length > PieceLength)
        {
            buffer.Append(TakePiece(ref text));
        }

        buffer.Append(text);
    }

    /// <summary>Appends a URL for an attribute's value: percent-encoded, except for what is so already.</summary>
    public static void AppendUrl(CharBuffer buffer, ReadOnlySpan<char> url)
    {
        Span<byte> bytes = stackalloc byte[4];
        for (int index; (index = url.IndexOfAnyExcept(PlainInUrls)) >= 0;)
        {
            AppendRaw(buffer, url[..index]);
            Rune.DecodeFromUtf16(url[index..], out Rune rune, out int length);
            url = url[(index + length)..];
            if (rune.Value is '&' or '\'')
            {
                buffer.Append(rune.Value == '&' ? "&amp;" : "&#x27;");
                continue;
            }

            foreach (byte part in bytes[..rune.EncodeToUtf8(bytes)])
            {
                buffer.Append(['%', "0123456789ABCDEF"[part >> 4], "0123456789ABCDEF"[part & 15]]);
            }
        }

        AppendRaw(buffer, url);
    }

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
        // Four calls, because a constant string is copied without a loop.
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
            default:
                buffer.Append("&quot;");
                break;
        }
    }

    /// <summary>
    /// Copies text up to its first special character, and returns how much that was. Searching while copying reads the text once.
    /// One bit parts <c>&lt;</c> from <c>&gt;</c>, and one <c>"</c> from <c>&amp;</c>, so two comparisons find all four.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CopyPlain(ReadOnlySpan<char> text, Span<char> destination)
    {
        if (!Vector.IsHardwareAccelerated || text.Length < Vector<ushort>.Count)
        {
            int count = 0;
            for (; count < text.Length && (text[count] | 2) != '>' && (text[count] | 4) != '&'; count++)
            {
                destination[count] = text[count];
            }

            return count;
        }

        ReadOnlySpan<ushort> from = MemoryMarshal.Cast<char, ushort>(text);
        Span<ushort> to = MemoryMarshal.Cast<char, ushort>(destination);

        // The last block overlaps the one before it.
        for (int index = 0, last = text.Length - Vector<ushort>.Count; ; index = Math.Min(index + Vector<ushort>.Count, last))
        {
            Vector<ushort> block = new(from.Slice(index, Vector<ushort>.Count));
            block.CopyTo(to.Slice(index, Vector<ushort>.Count));
            Vector<ushort> special = Vector.Equals(block | new Vector<ushort>(2), new Vector<ushort>('>')) | Vector.Equals(block | new Vector<ushort>(4), new Vector<ushort>('&'));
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

    /// <summary>Copies 64 characters, and returns how many of them stand before the first special one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CopyHalfWindow(ReadOnlySpan<ushort> from, Span<ushort> to)
    {
        (Vector512<ushort> low, Vector512<ushort> high) = (Vector512.Create(from), Vector512.Create(from[32..]));
        low.CopyTo(to);
        high.CopyTo(to[32..]);
        Vector512<byte> block = Vector512.NarrowWithSaturation(low, high);
        Vector512<byte> special = Vector512.Equals(block | Vector512.Create((byte)2), Vector512.Create((byte)'>'))
            | Vector512.Equals(block | Vector512.Create((byte)4), Vector512.Create((byte)'&'));
        return BitOperations.TrailingZeroCount(special.ExtractMostSignificantBits());
    }

    private static ReadOnlySpan<char> TakePiece(scoped ref ReadOnlySpan<char> text)
    {
        ReadOnlySpan<char> piece = text[..(char.IsHighSurrogate(text[PieceLength - 1]) ? PieceLength - 1 : PieceLength)];
        text = text[piece.Length..];
        return piece;
    }
}
