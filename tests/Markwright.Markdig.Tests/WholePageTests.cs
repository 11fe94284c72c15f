using Markdig;
using Markwright.Html;

namespace Markwright.Markdig.Tests;

/// <summary>Real pages, rendered by Markdig's advanced pipeline and by the flavor of its name.</summary>
public class WholePageTests
{
    private const string BareAddress = "Addresses without angle brackets are linked as on GitHub.";
    private const string EmptyBraces = "Empty braces are text.";
    private const string ColonsAtBothEnds = "A line that also ends with colons opens no container.";

    private static readonly MarkdownPipeline Advanced = new MarkdownPipelineBuilder().UseAdvancedExtensions().Build();

    private static readonly MarkdownOptions Options = new()
    {
        Flavor = MarkdownFlavor.Markdig,
        Html = new()
        {
            RawHtml = RawHtml.Allow,
            AllowDangerousUrls = true,
            Diagrams = true,
            HeadingIds = true,
            HeadingIdStyle = HeadingIdStyle.Markdig,
        },
    };

    /// <summary>The pages that differ, each with the reason for its first difference. docs/interop.md lists the same reasons.</summary>
    private static readonly Dictionary<string, string> Differences = new()
    {
        ["pro-git/ar-01-introduction.md"] = BareAddress,
        ["pro-git/de-06-git-tools.md"] = BareAddress,
        ["tutorial_howto_create_custom_template.md"] = BareAddress,
        ["content_code-in-docs.md"] = EmptyBraces,
        ["content_text-formatting-guidelines.md"] = EmptyBraces,
        ["content_collections.md"] = ColonsAtBothEnds,
        ["content_create-pull-request.md"] = ColonsAtBothEnds,
        ["content_docs-authoring_image-compression.md"] = ColonsAtBothEnds,
        ["content_docs-authoring_metadata-explorer.md"] = ColonsAtBothEnds,
        ["content_docs-authoring_metadata-updates.md"] = ColonsAtBothEnds,
        ["content_docs-authoring_reformat-table.md"] = ColonsAtBothEnds,
        ["content_docs-authoring_sort-selection.md"] = ColonsAtBothEnds,
        ["content_get-started-setup-local.md"] = ColonsAtBothEnds,
        ["content_hacktoberfest.md"] = ColonsAtBothEnds,
        ["content_how-to-create-github-issues.md"] = ColonsAtBothEnds,
        ["content_how-to-review-pull-request.md"] = ColonsAtBothEnds,
        ["content_how-to-write-major-edits.md"] = ColonsAtBothEnds,
        ["content_how-to-write-overview.md"] = ColonsAtBothEnds,
        ["content_how-to-write-quick-edits.md"] = ColonsAtBothEnds,
        ["content_markdown-reference.md"] = ColonsAtBothEnds,
        ["content_provide-feedback.md"] = ColonsAtBothEnds,
        ["content_get-started-setup-tools.md"] = "The words after a container's name are its title.",
        ["content_process-pull-request.md"] = "A table's delimiter row has as many cells as its header.",
        ["docs_markdown.md"] = "An alert has one of GitHub's five kinds.",
        ["spec_docfx_document_schema.md"] = "Attributes in a cell do not go to the table.",
    };

    [Theory]
    [InlineData("corpus")]
    [InlineData("sites/docfx")]
    public void A_page_is_the_same_unless_it_is_listed(string folder)
    {
        List<string> faults = [];
        foreach ((string name, string theirHtml, string ourHtml) in Pages(folder))
        {
            string theirs = VisiblePage.Of(theirHtml);
            string ours = VisiblePage.Of(ourHtml);
            bool isListed = Differences.TryGetValue(name, out string? reason);
            if (isListed == (ours == theirs))
            {
                int at = ours.AsSpan().CommonPrefixLength(theirs);
                faults.Add(isListed ? $"{name} no longer differs: {reason}" : $"{name}\n{Near(theirs, at)}\n{Near(ours, at)}");
            }
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    [Theory]
    [InlineData("corpus")]
    [InlineData("sites")]
    public void At_least_99_in_100_pages_get_exactly_Markdigs_ids(string folder)
    {
        var pages = Pages(folder).ToList();
        string[] others =
        [
            .. pages.Where(page => !VisiblePage.HeadingIds(page.Theirs).SequenceEqual(VisiblePage.HeadingIds(page.Ours)))
                .Select(page => page.Name),
        ];

        Assert.NotEmpty(pages);
        Assert.True(others.Length * 100 <= pages.Count, $"Of {pages.Count}: {string.Join(", ", others)}");
    }

    private static IEnumerable<(string Name, string Theirs, string Ours)> Pages(string folder)
    {
        string root = Needs.Shared(folder);
        return from file in Directory.EnumerateFiles(root, "*.md", SearchOption.AllDirectories).Order(StringComparer.Ordinal)
               let text = File.ReadAllText(file)
               let name = Path.GetRelativePath(root, file).Replace('\\', '/')
               select (name, global::Markdig.Markdown.ToHtml(text, Advanced), Markdown.ToHtml(text, Options));
    }

    private static string Near(string page, int at) =>
        page[Math.Max(0, at - 40)..Math.Min(page.Length, at + 80)].ReplaceLineEndings("⏎");
}
