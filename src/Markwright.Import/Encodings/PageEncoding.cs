using System.Text;
using System.Text.Unicode;
using AngleSharp.Html;
using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens.Struct;
using AngleSharp.Text;
using Markwright.Import.Pages;

namespace Markwright.Import.Encodings;

/// <summary>Finds the encoding of a page's bytes.</summary>
internal static class PageEncoding
{
    /// <summary>
    /// HTML wants the <c>meta</c> tag in the first 1,024 bytes, but pages put long scripts before it.
    /// </summary>
    private const int SearchedBytes = 1024 * 1024;

    /// <summary>How far the search goes once the body has begun.</summary>
    private const int SearchedBytesOfBody = 16 * 1024;

    private const int WindowsLatin = 1252;

    private static readonly Encoding[] Marked = [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode];

    public static string Decode(ReadOnlySpan<byte> page, MarkdownLimits limits)
    {
        Encoding encoding = (Encoding)(Find(page) ?? Guess(page)).Clone();
        encoding.DecoderFallback = new DecoderReplacementFallback("\uFFFD");
        if (page.Length > limits.MaxInputLength)
        {
            PageLimits.CheckLength(limits, encoding.GetCharCount(page));
        }

        return encoding.GetString(page);
    }

    public static Encoding? Find(ReadOnlySpan<byte> page)
    {
        foreach (Encoding encoding in Marked)
        {
            if (page.StartsWith(encoding.GetPreamble()))
            {
                return encoding;
            }
        }

        if (page.StartsWith("<\0?\0x\0"u8) || page.StartsWith("\0<\0?\0x"u8))
        {
            return page[0] == 0 ? Encoding.BigEndianUnicode : Encoding.Unicode;
        }

        string start = EncodingLabels.Of(WindowsLatin).GetString(page[..Math.Min(page.Length, SearchedBytes)]);
        return DeclaredByMeta(start) ?? DeclaredByXml(start);
    }

    private static Encoding Guess(ReadOnlySpan<byte> page) =>
        Utf8.IsValid(page) ? Encoding.UTF8 : EncodingLabels.Of(WindowsLatin);

    private static Encoding? DeclaredByXml(string start)
    {
        int end = start.StartsWith("<?xml", StringComparison.Ordinal) ? start.IndexOf('>') : -1;
        return end < 0 ? null : NamedAfter("encoding", start[..end]);
    }

    private static Encoding? DeclaredByMeta(string start)
    {
        using HtmlTokenizer tokens = new(new TextSource(start), HtmlEntityProvider.ResolverExtended);
        bool isInBody = false;
        while (true)
        {
            ref StructHtmlToken token = ref tokens.GetStructToken();
            if (token.Type == HtmlTokenType.EndOfFile || (isInBody && token.Position.Index > SearchedBytesOfBody))
            {
                return null;
            }

            if (token.Type != HtmlTokenType.StartTag)
            {
                continue;
            }

            if (token.Name == "meta" && DeclaredBy(ref token) is { } encoding)
            {
                return encoding;
            }

            // What looks like a tag in a script is its text.
            isInBody |= token.Name == "body";
            tokens.State = token.Name.Memory.Span switch
            {
                _ when token.IsSelfClosing => HtmlParseMode.PCData,
                "script" => HtmlParseMode.Script,
                "style" or "title" or "textarea" or "xmp" or "iframe" or "noembed" => HtmlParseMode.Rawtext,
                _ => HtmlParseMode.PCData,
            };
        }
    }

    private static Encoding? DeclaredBy(ref StructHtmlToken meta)
    {
        if (meta.GetAttribute("charset") is { IsNullOrEmpty: false } charset)
        {
            return EncodingLabels.Find(charset.ToString());
        }

        string header = meta.GetAttribute("http-equiv").ToString();
        return header.Equals("content-type", StringComparison.OrdinalIgnoreCase)
            ? NamedAfter("charset", meta.GetAttribute("content").ToString())
            : null;
    }

    /// <summary>The encoding in <c>charset=koi8-r</c> or <c>encoding="koi8-r"</c>.</summary>
    private static Encoding? NamedAfter(string key, string text)
    {
        int start = text.IndexOf(key, StringComparison.OrdinalIgnoreCase);
        if (start < 0)
        {
            return null;
        }

        string rest = text[(start + key.Length)..].TrimStart(' ', '=', '"', '\'');
        return EncodingLabels.Find(rest.Split(';', ' ', '"', '\'')[0]);
    }
}
