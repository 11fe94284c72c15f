using System.Buffers;
using System.Text;
using Markwright.Buffers;

namespace Markwright.Html.Markup;

/// <summary>Spells a URL for an attribute's value, as cmark does: percent-encoded, except for what is so already.</summary>
internal static class UrlEncoder
{
    private const string HexDigits = "0123456789ABCDEF";

    private static readonly SearchValues<char> Plain =
        SearchValues.Create("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_.+!*(),%#@?=;:/$~");

    public static void Append(CharBuffer buffer, ReadOnlySpan<char> url)
    {
        if (url.ContainsAnyExcept(Plain))
        {
            AppendWithHost(buffer, url);
        }
        else
        {
            HtmlEscaper.AppendRaw(buffer, url);
        }
    }

    /// <summary>The brackets of a host such as <c>[::1]</c> stay, since browsers refuse it without them.</summary>
    private static void AppendWithHost(CharBuffer buffer, ReadOnlySpan<char> url)
    {
        if (url.Contains('[') && UrlPolicy.TryFindHost(url, out Range host) && IsBracketedAddress(url[host]))
        {
            AppendEncoded(buffer, url[..host.Start]);
            buffer.Append(url[host]);
            url = url[host.End..];
        }

        AppendEncoded(buffer, url);
    }

    private static bool IsBracketedAddress(ReadOnlySpan<char> host) =>
        host is ['[', .. var address, ']'] && address.Contains(':') && address.Trim("0123456789abcdefABCDEF:.").IsEmpty;

    private static void AppendEncoded(CharBuffer buffer, ReadOnlySpan<char> url)
    {
        while (url.IndexOfAnyExcept(Plain) is >= 0 and int index)
        {
            HtmlEscaper.AppendRaw(buffer, url[..index]);
            Rune.DecodeFromUtf16(url[index..], out Rune rune, out int length);
            AppendEncoded(buffer, rune.Value == 0 ? Rune.ReplacementChar : rune);
            url = url[(index + length)..];
        }

        HtmlEscaper.AppendRaw(buffer, url);
    }

    private static void AppendEncoded(CharBuffer buffer, Rune rune)
    {
        if (rune.Value is '&' or '\'')
        {
            buffer.Append(rune.Value == '&' ? "&amp;" : "&#x27;");
            return;
        }

        Span<byte> bytes = stackalloc byte[4];
        foreach (byte part in bytes[..rune.EncodeToUtf8(bytes)])
        {
            buffer.Append(['%', HexDigits[part >> 4], HexDigits[part & 15]]);
        }
    }
}
