using System.Text;
using Markwright.Import.Content;
using Markwright.Import.Elements;
using Markwright.Import.Encodings;
using Markwright.Import.Pages;
using Markwright.Import.Parsing;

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
        PageLimits.CheckLength(options.Markdown.Limits, html.Length);
        string text = Pastes.Mend(html);
        PageLimits limits = new(options.Markdown.Limits, text);
        using ParsedPage page = PageParser.Parse(text, limits, needsScripts: options.NeedsMirror);
        Survey survey = new(page, limits);
        Document document = new Conversion(page, survey, options, limits).Run();
        return options.Plain ? PlainBlocks.Simplify(document, options.ForWriting) : document;
    }

    /// <summary>
    /// Reads a page from its bytes. A byte order mark decides the encoding, or else a <c>meta</c> tag, or else an XML
    /// declaration. Without any it is UTF-8, or Windows-1252 if it is not valid UTF-8.
    /// </summary>
    /// <exception cref="MarkdownLimitException">The page is past one of the limits in the options.</exception>
    /// <exception cref="MarkdownException">The selector matches nothing, or the callback failed.</exception>
    public static Document Import(ReadOnlySpan<byte> html, ImportOptions? options = null)
    {
        options ??= new();
        return Import(PageEncoding.Decode(html, options.Markdown.Limits), options);
    }

    /// <summary>Reads a page and writes it as Markdown, with <see cref="ImportOptions.Markdown"/>.</summary>
    /// <exception cref="MarkdownLimitException">The page is past one of the limits in the options.</exception>
    /// <exception cref="MarkdownException">The selector matches nothing, or the callback failed.</exception>
    public static string ToMarkdown(string html, ImportOptions? options = null)
    {
        options ??= new();
        return Import(html, options).ToMarkdown(options.ForWriting);
    }

    /// <summary>
    /// The encoding that a page says it has, by a byte order mark, a <c>meta</c> tag or an XML declaration, or null if
    /// it says none. A label means what it means to a browser, so <c>latin1</c> is Windows-1252.
    /// </summary>
    public static Encoding? FindEncoding(ReadOnlySpan<byte> html) => PageEncoding.Find(html);
}
