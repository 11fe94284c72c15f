using Markwright.Import;

namespace Markwright.Benchmarks.Speed;

/// <summary>From HTML to the text of Markdown, beside ReverseMarkdown. The pages are the books, rendered.</summary>
internal static class ImportWorkloads
{
    private const string Job = "Import";

    public static IEnumerable<Workload> BesidePeer()
    {
        foreach (Book book in Book.Corpus.Append(Book.Comment))
        {
            Book pages = new(book.Name, [.. book.Files.Select(markdown => Markdown.ToHtml(markdown))]);
            yield return new(Job, pages, Workload.Ours, () => DefaultJobs.Pass(pages.Files, Import));
            yield return new(Job, pages, "ReverseMarkdown", () => ReverseMarkdownOn(pages));
        }
    }

    private static void Import(string html) => HtmlImporter.Import(html).ToMarkdown();

    private static Action ReverseMarkdownOn(Book pages)
    {
        ReverseMarkdown.Converter converter = new(new ReverseMarkdown.Config { GithubFlavored = true });
        return DefaultJobs.Pass(pages.Files, html => converter.Convert(html));
    }
}
