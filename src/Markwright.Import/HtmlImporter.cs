using System.Text;
using AngleSharp.Dom;
using Markwright.Import.Elements;
using Markwright.Import.Pages;

namespace Markwright.Import;

/// <summary>Turns HTML into a tree that can be written as Markdown. It runs no script and fetches nothing.</summary>
public static class HtmlImporter
{
    /// <summary>Reads a page or a fragment as a browser does, whatever its mistakes.</summary>
    /// <exception cref="MarkdownLimitException">The page is past one of the limits in the options.</exception>
    /// <exception cref="MarkdownException">The selector matches nothing, or the callback failed.</exception>
    public static Document Import(string html, ImportOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(html);
        options ??= new();
        PageLimits limits = new(options.Markdown.Limits, html);
        IDocument page = PageParser.Parse(Pastes.Mend(html), limits);
        Conversion conversion = new(page, options, limits);
        conversion.Footnotes.FindIn(page, html);
        return conversion.Run(Selection.Of(page, options.Selector));
    }

    /// <summary>
    /// Reads a page from its bytes. A byte order mark decides the encoding, or else a <c>meta</c> tag.
    /// Without either it is UTF-8, or Windows-1252 if it is not valid UTF-8.
    /// </summary>
    /// <exception cref="MarkdownLimitException">The page is past one of the limits in the options.</exception>
    /// <exception cref="MarkdownException">The selector matches nothing, or the callback failed.</exception>
    public static Document Import(ReadOnlySpan<byte> html, ImportOptions? options = null)
    {
        options ??= new();
        return Import(PageEncoding.Decode(html, options.Markdown.Limits), options);
    }

    /// <summary>The encoding that a page says it has, by a byte order mark or a <c>meta</c> tag, or null if it says none.</summary>
    public static Encoding? FindEncoding(ReadOnlySpan<byte> html) => PageEncoding.Find(html);
}
