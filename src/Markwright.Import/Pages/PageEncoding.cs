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

    private const int Windows1252 = 1252;

    private static readonly Encoding[] Marked = [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode];

    public static string Decode(ReadOnlySpan<byte> page, MarkdownLimits limits)
    {
        Encoding encoding = Detect(page);
        if (page.Length > limits.MaxInputLength)
        {
            PageLimits.CheckLength(limits, encoding.GetCharCount(page));
        }

        return encoding.GetString(page);
    }

    private static Encoding Detect(ReadOnlySpan<byte> page)
    {
        foreach (Encoding encoding in Marked)
        {
            if (page.StartsWith(encoding.Preamble))
            {
                return encoding;
            }
        }

        return Declared(page[..Math.Min(page.Length, SearchedBytes)]) ?? Guess(page);
    }

    private static Encoding Guess(ReadOnlySpan<byte> page) =>
        Utf8.IsValid(page) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(Windows1252)!;

    private static Encoding? Declared(ReadOnlySpan<byte> start)
    {
        using TextSource source = new(Encoding.Latin1.GetString(start));
        Encoding? declared = source.Tokenize(options: null)
            .OfType<HtmlTagToken>()
            .Where(tag => tag.Name == "meta")
            .Select(EncodingOf)
            .FirstOrDefault(encoding => encoding is not null);

        // A tag that could be read as single bytes is wrong to say UTF-16.
        return declared is UnicodeEncoding or UTF32Encoding ? Encoding.UTF8 : declared;
    }

    private static Encoding? EncodingOf(HtmlTagToken meta)
    {
        string charset = meta.GetAttribute("charset").Trim();
        if (TextEncoding.IsSupported(charset))
        {
            return TextEncoding.Resolve(charset);
        }

        bool isContentType = meta.GetAttribute("http-equiv").Equals("content-type", StringComparison.OrdinalIgnoreCase);
        return isContentType ? TextEncoding.Parse(meta.GetAttribute("content")) : null;
    }
}
