using CsCheck;
using Markwright.Syntax;
using Markwright.Tests.Generators;
using Markwright.Tests.Parsing;

namespace Markwright.Tests.Editing;

/// <summary>A text to edit, and the syntax to read it with.</summary>
internal sealed record Source(string Text, MarkdownOptions Syntax)
{
    /// <summary>How much of a long text is shown on each side of its first difference.</summary>
    private const int Shown = 150;

    public MarkdownOptions Options { get; } = Syntax with { Writer = new() { ExactWhitespace = true } };

    public Document Parse() => Markdown.Parse(Text, Options);

    public string Describe(string written)
    {
        int start = Math.Max(0, Text.AsSpan().CommonPrefixLength(written) - Shown);
        string Excerpt(string text) => Seeded.Quote(text[start..Math.Min(text.Length, start + (3 * Shown))]);
        return $"{Syntaxes.Describe(Syntax)}\nfrom  {Excerpt(Text)}\nwrote {Excerpt(written)}";
    }
}

/// <summary>Texts of each kind, under random sets of switches and the flavors of sites.</summary>
internal static class Sources
{
    private static readonly string[] Soups = [.. Soup.Texts(50_000)];

    public static int CountOf(string kind) => kind is "corpus" or "sites" ? 100 : 2500;

    public static Gen<Source> Of(string kind) => kind switch
    {
        "generated" => InAnySyntax(GeneratedFor),
        "soup" => InAnySyntax(SoupFor),
        "examples" => InAnySyntax(SpecExamples.All().Select(example => example.Markdown)),
        "corpus" => InAnySyntax(Repository.Corpus()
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
        string root = Needs.Shared("sites");
        return sites.SelectMany(site => Directory.EnumerateFiles(Path.Combine(root, site.Folder), "*.md", SearchOption.AllDirectories)
            .Order(StringComparer.Ordinal)
            .Select(file => new Source(File.ReadAllText(file), new() { Flavor = site.Flavor })));
    }

    private static Gen<string> GeneratedFor(MarkdownOptions syntax) =>
        Gen.Select(new Trees(syntax).Document, Styles.Writer, (tree, style) => tree.ToMarkdown(syntax with { Writer = style }));

    /// <summary>Soup with pieces of the added syntax put into it, half of them on lines of their own.</summary>
    private static Gen<string> SoupFor(MarkdownOptions syntax)
    {
        string[] words = ["word", .. Fragments.WordsOf(syntax)];
        string[] pieces = [.. words.SelectMany(word => (string[])[word, word, $"\n{word}\n", $"\n{word}\n    "])];
        return Gen.Select(Seeded.Pick(Soups), Gen.Select(Seeded.Pick(pieces), Gen.Int[0, 999]).Array[0, 4], (soup, additions) =>
            additions.Aggregate(soup, (text, addition) => Insert(text, addition.Item2 % (text.Length + 1), addition.Item1)));
    }

    private static string Insert(string text, int index, string piece) =>
        index < text.Length && char.IsLowSurrogate(text[index]) ? text : text.Insert(index, piece);

    private static Gen<Source> InAnySyntax(IEnumerable<string> texts)
    {
        Gen<string> any = Seeded.Pick([.. texts]);
        return InAnySyntax(_ => any);
    }

    private static Gen<Source> InAnySyntax(Func<MarkdownOptions, Gen<string>> textsFor) =>
        Seeded.Pick([.. Syntaxes.All.Select(syntax => textsFor(syntax).Select(text => new Source(text, syntax)))])
            .SelectMany(sources => sources);
}
