using Markdig;
using Markwright.Html;

namespace Markwright.Markdig.Tests;

/// <summary>Real pages, rendered by Markdig's advanced pipeline and by the flavor of its name.</summary>
public class WholePageTests
{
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

    /// <summary>The pages that differ, each with its first difference. docs/interop.md lists the same reasons.</summary>
    private static readonly Dictionary<string, string> Differences = new()
    {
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
