using System.Buffers;
using System.Text;
using Markwright.Buffers;

namespace Markwright.Html.Markup;

/// <summary>Escapes text and URLs as cmark does.</summary>
internal static class HtmlEscaper
{
    /// <summary>A longer text is written in pieces, so that a buffer with a sink stays small.</summary>
    private const int PieceLength = 2048;

    private static readonly SearchValues<char> Special = SearchValues.Create("&<>\"");

    private static readonly SearchValues<char> PlainInUrls =
        SearchValues.Create("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_.+!*(),%#@?=;:/$~");

    /// <summary>Appends text or an attribute's value, with entities for <c>&amp; &lt; &gt; "</c>.</summary>
    public static void AppendText(CharBuffer buffer, ReadOnlySpan<char> text)
    {
        for (int index; (index = text.IndexOfAny(Special)) >= 0; text = text[(index + 1)..])
        {
            AppendRaw(buffer, text[..index]);
            buffer.Append(text[index] switch { '&' => "&amp;", '<' => "&lt;", '>' => "&gt;", _ => "&quot;" });
        }

        AppendRaw(buffer, text);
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

    private static ReadOnlySpan<char> TakePiece(scoped ref ReadOnlySpan<char> text)
    {
        ReadOnlySpan<char> piece = text[..(char.IsHighSurrogate(text[PieceLength - 1]) ? PieceLength - 1 : PieceLength)];
        text = text[piece.Length..];
        return piece;
    }
}
