using CsCheck;
using Markwright.Syntax;
using Markwright.Tests.Generators;
using Markwright.Tests.Parsing;

namespace Markwright.Tests.Editing;

/// <summary>A text to edit, and the flavor to read it with.</summary>
internal sealed record Source(string Text, MarkdownFlavor Flavor)
{
    /// <summary>How much of a long text is shown on each side of its first difference.</summary>
    private const int Shown = 150;

    public MarkdownOptions Options { get; } = new() { Flavor = Flavor, Writer = new() { ExactWhitespace = true } };

    public Document Parse() => Markdown.Parse(Text, Options);

    public string Describe(string written)
    {
        int start = Math.Max(0, Text.AsSpan().CommonPrefixLength(written) - Shown);
        string Excerpt(string text) => Seeded.Quote(text[start..Math.Min(text.Length, start + (3 * Shown))]);
        return $"{Styles.Describe(Options)}\nfrom  {Excerpt(Text)}\nwrote {Excerpt(written)}";
    }
}

/// <summary>Texts of each kind, under random sets of switches and the flavors of sites.</summary>
internal static class Sources
{
    private static readonly Gen<MarkdownFlavor> Flavors = Gen.Const(Styles.EverySyntax);

    public static int CountOf(string kind) => kind is "corpus" or "sites" ? 150 : 3000;

    public static Gen<Source> Of(string kind) => kind switch
    {
        "generated" => Flavors.SelectMany(flavor => Gen.Select(new Trees(flavor).Document, Styles.Writer, (tree, style) =>
            new Source(tree.ToMarkdown(new() { Flavor = flavor, Writer = style }), flavor))),
        "soup" => InAnyFlavor(Soup.Texts(50_000)),
        "examples" => InAnyFlavor(SpecExamples.All().Select(example => example.Markdown)),
        "corpus" => InAnyFlavor(Repository.Corpus()
            .SelectMany(file => (string[])[file.Markdown, file.Markdown.ReplaceLineEndings("\r\n")])),
        _ => Seeded.Pick([.. SitePages()]),
    };

    /// <summary>
    /// The pages in <c>../shared/sites</c>, each with the flavor of its engine. Skips the calling test without them.
    /// </summary>
    public static IEnumerable<Source> SitePages()
    {
        (string Folder, MarkdownFlavor Flavor)[] sites =
        [
            ("docfx", MarkdownFlavor.DocFx),
            ("jekyll", MarkdownFlavor.Jekyll),
            ("mkdocs", MarkdownFlavor.MkDocs),
            ("vitepress", MarkdownFlavor.VitePress),
        ];
        string root = Repository.Shared("sites");
        Assert.SkipUnless(Directory.Exists(root), $"There are no sites at {root}.");
        return sites.SelectMany(site => Directory.EnumerateFiles(Path.Combine(root, site.Folder), "*.md", SearchOption.AllDirectories)
            .Order(StringComparer.Ordinal)
            .Select(file => new Source(File.ReadAllText(file), site.Flavor)));
    }

    private static Gen<Source> InAnyFlavor(IEnumerable<string> texts) =>
        Gen.Select(Seeded.Pick([.. texts]), Flavors, (text, flavor) => new Source(text, flavor));
}
