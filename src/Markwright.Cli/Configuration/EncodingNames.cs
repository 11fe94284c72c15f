using System.Net;
using System.Text;
using Markwright.Cli.Files;
using Markwright.Import;

namespace Markwright.Cli.Configuration;

/// <summary>Finds strict encodings by the names of .NET and by the labels that the importer knows.</summary>
internal static class EncodingNames
{
    /// <summary>The encoding with this name, code page number or label, or null.</summary>
    public static Encoding? Find(string name) => FindCodePage(name) ?? FindLabel(name);

    /// <summary>The same for HTML, where a name means what it does to a browser: <c>latin1</c> has a euro.</summary>
    public static Encoding? FindForPage(string name)
    {
        // A page cannot truly say that it is UTF-16, but its user can.
        Encoding? codePage = FindCodePage(name);
        return codePage is UnicodeEncoding ? codePage : FindLabel(name) ?? codePage;
    }

    /// <summary>The encoding that a page says it has, or null.</summary>
    public static Encoding? DeclaredBy(ReadOnlySpan<byte> page)
    {
        // The place of a bad byte is found with the code page of the same number.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        if (HtmlImporter.FindEncoding(page)?.Clone() is not Encoding strict)
        {
            return null;
        }

        strict.EncoderFallback = EncoderFallback.ExceptionFallback;
        strict.DecoderFallback = DecoderFallback.ExceptionFallback;
        return strict;
    }

    private static Encoding? FindLabel(string name) =>
        DeclaredBy(Encoding.UTF8.GetBytes($"<meta charset=\"{WebUtility.HtmlEncode(name)}\">"));

    /// <summary>.NET lacks two of the labels of UTF-16.</summary>
    private static Encoding? FindCodePage(string name) =>
        TextEncoding.Find(name.Trim().ToLowerInvariant() is "csunicode" or "unicodefeff" ? "utf-16le" : name.Trim());
}
