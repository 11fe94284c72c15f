using System.Text;
using System.Text.Unicode;
using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens;
using AngleSharp.Text;

namespace Markwright.Import.Pages;

/// <summary>Finds the encoding of a page's bytes.</summary>
internal static class PageEncoding
{
    /// <summary>HTML wants the <c>meta</c> tag in the first 1,024 bytes, but pages put licences and scripts before it.</summary>
    private const int SearchedBytes = 16 * 1024;

    private static readonly Encoding[] Marked = [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode];

    public static string Decode(ReadOnlySpan<byte> page, MarkdownLimits limits)
    {
        Encoding encoding = Find(page) ?? Guess(page);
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
            if (page.StartsWith(encoding.Preamble))
            {
                return encoding;
            }
        }

        return Declared(page[..Math.Min(page.Length, SearchedBytes)]);
    }

    private static Encoding Guess(ReadOnlySpan<byte> page) => Utf8.IsValid(page) ? Encoding.UTF8 : CodePage("windows-1252")!;

    private static Encoding? Declared(ReadOnlySpan<byte> start)
    {
        using TextSource source = new(Encoding.Latin1.GetString(start));
        return source.Tokenize(options: null)
            .OfType<HtmlTagToken>()
            .Where(tag => tag.Name == "meta")
            .Select(meta => Named(CharsetOf(meta)))
            .FirstOrDefault(encoding => encoding is not null);
    }

    private static string? CharsetOf(HtmlTagToken meta)
    {
        if (meta.GetAttribute("charset") is { Length: > 0 } charset)
        {
            return charset;
        }

        bool isContentType = meta.GetAttribute("http-equiv").Equals("content-type", StringComparison.OrdinalIgnoreCase);
        string[] parts = meta.GetAttribute("content").ToLowerInvariant().Split("charset", 2);
        return isContentType && parts is [_, string rest] ? rest.TrimStart(' ', '=', '"', '\'').Split(';', ' ', '"', '\'')[0] : null;
    }

    /// <summary>AngleSharp knows code pages only if the application has registered them, which a library must not do for it.</summary>
    private static Encoding? Named(string? charset) => charset?.Trim().ToLowerInvariant() switch
    {
        null => null,

        // A tag that could be read as single bytes is wrong to say UTF-16.
        "utf-8" or "utf8" or "utf-16" or "utf-16le" or "utf-16be" or "unicode" => Encoding.UTF8,

        // Browsers read each of these as the code page that extends it, and so pages rely on that.
        "iso-8859-1" or "iso8859-1" or "iso_8859-1" or "latin1" or "us-ascii" or "ascii" => CodePage("windows-1252"),
        "iso-8859-9" or "latin5" => CodePage("windows-1254"),
        "iso-8859-11" or "tis-620" => CodePage("windows-874"),
        "euc-kr" => CodePage("ks_c_5601-1987"),
        "gb2312" or "gbk" => CodePage("gb18030"),
        ['c', 'p', '1', '2', '5', char last] => CodePage($"windows-125{last}"),
        string name => CodePage(name),
    };

    private static Encoding? CodePage(string name) => CodePagesEncodingProvider.Instance.GetEncoding(name);
}
