using Markwright.Html;
using Markwright.Syntax;

namespace Markwright.Tests.Html;

public class HeadingIdStyleTests
{
    private static readonly HtmlOptions Markdig = new() { HeadingIds = true, HeadingIdStyle = HeadingIdStyle.Markdig };

    [Theory]
    [InlineData("# 1. Getting started\n# Getting started", "getting-started getting-started-1")]
    [InlineData("# 123\n# 中文", "section section-1")]
    [InlineData("# Über Straße, C# & .NET", "uber-strasse-c.net")]
    [InlineData("# ![Logo](a.png) `b` $c$ <i>d</i>", "logo-b-d")]
    [InlineData("<h1>a</h1>\n\n# a", "a")]
    public void Ids_can_follow_Markdig(string markdown, string ids)
    {
        Document page = Markdown.Parse(markdown, Render.With(Markdig));

        Assert.Equal(ids.Split(' '), HeadingSlugger.IdsOf(page).Select(pair => pair.Id));
        Assert.All(ids.Split(' '), id => Assert.Contains($"id=\"{id}\"", Render.Text(markdown, Markdig), StringComparison.Ordinal));
    }

    [Fact]
    public void A_function_makes_the_ids_and_they_are_still_unique_and_escaped()
    {
        HtmlOptions html = Markdig with { MakeHeadingId = text => $"\"{text.Length}" };

        Assert.Equal("<h1 id=\"&quot;1\">a</h1>\n<h1 id=\"&quot;1-1\">b</h1>", Render.Text("# a\n# b", html));
        Assert.Equal("\"3", new HeadingSlugger(html).Next("abc"));
    }

    [Fact]
    public void A_table_of_contents_nests_by_level_and_follows_the_style()
    {
        Document page = Markdown.Parse("# 1. *A*\n### B [b](u)\n#### Deep\n## C <!-- omit in toc -->\n# A\n", Render.With(Markdig));

        Assert.Equal("- [1. *A*](#a)\n  - [B b](#b-b)\n- [A](#a-1)\n", page.ToTableOfContents().ToMarkdown());
    }

    [Fact]
    public void A_heading_that_is_not_listed_still_takes_its_id()
    {
        Document page = Markdown.Parse("# A\n## A\n");

        Assert.Equal("- [A](#a-1)\n", page.ToTableOfContents(include: heading => heading.Level > 1).ToMarkdown());
    }

    [Fact]
    public void A_page_without_headings_has_a_table_without_items() =>
        Assert.Empty(Markdown.Parse("a").ToTableOfContents().Items);

    [Fact]
    public void A_depth_that_is_no_level_is_refused() =>
        Assert.Throws<ArgumentOutOfRangeException>(() => new Document().ToTableOfContents(depth: 0));
}
