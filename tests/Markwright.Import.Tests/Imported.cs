namespace Markwright.Import.Tests;

internal static class Imported
{
    /// <summary>The Markdown for a page, without its last line ending.</summary>
    public static string Markdown(string html, ImportOptions? options = null) =>
        HtmlImporter.Import(html, options).ToMarkdown(options?.Markdown).TrimEnd('\n');

    public static ImportOptions For(MarkdownFlavor flavor) => new() { Markdown = new() { Flavor = flavor } };
}
