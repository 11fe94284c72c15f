using Markwright.Html;
using Markwright.Syntax;

namespace Markwright.Tests.Html;

public class HeadingTests
{
    [Theory]
    [InlineData("Hello, World!", "hello-world")]
    [InlineData("C# & F# - a_b", "c--f---a_b")]
    [InlineData("Ünï 日本語 Привет", "ünï-日本語-привет")]
    [InlineData("😀 Go½²", "-go")]
    [InlineData("İe\u0301Ⓐ", "i\u0307e\u0301ⓐ")]
    public void Slugs_follow_GitHub(string text, string slug) => Assert.Equal(slug, new HeadingSlugger().Next(text));

    [Fact]
    public void Slugs_are_unique_even_where_a_heading_looks_like_a_suffix() =>
        Assert.Equal(["a", "a-1", "a-1-1", "a-3", "a-2", "a-4"],
            new[] { "a", "A", "a 1", "a 3", "a", "a" }.Select(new HeadingSlugger().Next));

    [Fact]
    public void The_slugger_and_the_renderer_agree()
    {
        const string Source = "# *A* `b` <i>![c](d) [e][f]\n\nTwo\nlines\n---\n# X {#own}\n# Own\n\n[f]: g";
        string[] ids = ["a-b--e", "twolines", "own", "own-1"];
        Assert.Equal(ids, Markdown.Parse(Source, Render.With(null)).Descendants<Heading>().Select(new HeadingSlugger().Next));
        Assert.Equal(ids, Render.Text(Source, new() { HeadingIds = true }).Split(" id=\"")[1..].Select(rest => rest.Split('"')[0]));
    }

    [Fact]
    public void A_heading_with_more_events_than_one_batch_gets_its_id() => Assert.StartsWith(
        $"<h1 id=\"{string.Concat(Enumerable.Repeat("a-", 300))}b\"><em>",
        Render.Text($"# {string.Concat(Enumerable.Repeat("*a* ", 300))}b", new() { HeadingIds = true }),
        StringComparison.Ordinal);

    [Fact]
    public void Prefix_classes_and_anchor_come_together() => Assert.Equal(
        """<h2 id="doc-é" class="title own" lang="fr">É<a class="anchor" href="#doc-%C3%A9" aria-label="Link to this section">#</a></h2>""",
        Render.Text("## É {.own lang=fr}", new() { HeadingAnchors = true, IdPrefix = "doc-", HeadingClasses = ["", "title"] }));

    [Fact]
    public void An_own_id_is_written_without_automatic_ones_and_gets_the_prefix() =>
        Assert.Equal("<h1 id=\"doc-b\">a</h1>\n<h1>c</h1>", Render.Text("# a {#b}\n# c", new() { IdPrefix = "doc-" }));

    [Fact]
    public void An_empty_id_is_left_out() => Assert.Equal("<h1>?</h1>", Render.Text("# ?", new() { HeadingAnchors = true }));

    [Fact]
    public void A_level_out_of_range_is_refused_with_its_path()
    {
        MarkdownWriteException error =
            Assert.Throws<MarkdownWriteException>(() => Render.Tree(new Document(new BlockQuote(new Heading(7)))));
        Assert.Equal((ErrorCodes.InvalidHeadingLevel, "Document/BlockQuote/Heading"), (error.Code, error.Path));
    }

    [Fact]
    public void Raw_headings_count_among_duplicates_and_a_footnote_adds_its_number()
    {
        const string Source = "<H2 align=center>Use <i>&amp;</i> more</H2>\n\na[^x]\n\n## Use & more\n\n> # B[^y]\n\n[^x]: c\n[^y]: d";
        Document document = Markdown.Parse(Source);
        string html = Render.Text(Source, new() { HeadingIds = true });

        IReadOnlyList<(Heading Heading, string Id)> headings = HeadingSlugger.IdsOf(document);

        Assert.Equal(["use--more-1", "b2"], headings.Select(entry => entry.Id));
        Assert.Equal(document.Descendants<Heading>(), headings.Select(entry => entry.Heading), ReferenceEqualityComparer.Instance);
        Assert.All(headings, entry => Assert.Contains($" id=\"{entry.Id}\">", html, StringComparison.Ordinal));
    }
}
