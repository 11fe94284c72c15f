using Markwright.Import;

namespace Markwright.Benchmarks.Speed;

/// <summary>
/// From HTML to the text of Markdown, beside ReverseMarkdown. The pages are the books, rendered, and real ones.
/// </summary>
internal static class ImportWorkloads
{
    private const string Job = "Import";

    public static IEnumerable<Workload> BesidePeer()
    {
        foreach (Book pages in Book.Corpus.Append(Book.Comment).Select(Rendered).Concat(RealPages()))
        {
            yield return new(Job, pages, Workload.Ours, () => DefaultJobs.Pass(pages.Files, Import));
            yield return new(Job, pages, "ReverseMarkdown", () => ReverseMarkdownOn(pages));
        }
    }

    private static Book Rendered(Book book) =>
        new(book.Name, [.. book.Files.Select(markdown => Markdown.ToHtml(markdown))]);

    /// <summary>The pages beside the corpus, if there are any, without the articles that were cut from them.</summary>
    private static Book[] RealPages()
    {
        string folder = Path.GetFullPath(Path.Combine(Book.CorpusFolder(), "..", "pages"));
        if (!Directory.Exists(folder))
        {
            return [];
        }

        IEnumerable<string> files = Directory.GetFiles(folder, "*.html")
            .Where(file => !file.EndsWith(".article.html", StringComparison.Ordinal))
            .Order(StringComparer.Ordinal);
        return [new("pages", [.. files.Select(File.ReadAllText)])];
    }

    private static void Import(string html) => HtmlImporter.ToMarkdown(html);

    private static Action ReverseMarkdownOn(Book pages)
    {
        ReverseMarkdown.Converter converter = new(new ReverseMarkdown.Config { GithubFlavored = true });
        return DefaultJobs.Pass(pages.Files, html => converter.Convert(html));
    }
}
