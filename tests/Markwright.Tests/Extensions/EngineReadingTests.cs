using Markwright.Extensions;
using Markwright.Syntax;

namespace Markwright.Tests.Extensions;

public class EngineReadingTests
{
    [Theory]
    [InlineData("mkdocs", "5~10 or 20~30, a ^b c^, a==b and c==d", "5~10 or 20~30, a ^b c^, a==b and c==d")]
    [InlineData("mkdocs", "~a\nb~ ~a b~c~", "~a\nb~ ~a b<sub>c</sub>")]
    [InlineData("mkdocs", "^`a b`^ ^[a b](u)^", "<sup><code>a b</code></sup> <sup><a href=\"u\">a b</a></sup>")]
    [InlineData("mkdocs", "(==a b==) ~~c d~~", "(<mark>a b</mark>) <del>c d</del>")]
    [InlineData("pandoc", "5~10 or 20~30, H~2~O", "5~10 or 20~30, H<sub>2</sub>O")]
    [InlineData("jekyll", "~a~ ~~b~~", "~a~ <del>b</del>")]
    [InlineData("vitepress", "~a~ ~~b~~", "~a~ <del>b</del>")]
    [InlineData("obsidian", "![[a.PNG|100]]", "<img src=\"a.PNG\" alt=\"a.PNG\" width=\"100\" />")]
    [InlineData("obsidian", "![[a.png|b|1x2]]", "<img src=\"a.png\" alt=\"b\" width=\"1\" height=\"2\" />")]
    [InlineData("obsidian", "![b|100](a) ![c|d](e)", "<img src=\"a\" alt=\"b\" width=\"100\" /> <img src=\"e\" alt=\"c|d\" />")]
    [InlineData("obsidian", "![[Note#a.png]]", "<a class=\"embed\" href=\"Note#a.png\">Note#a.png</a>")]
    [InlineData("obsidian", "![[a.mp3]]", "<audio src=\"a.mp3\" controls>a.mp3</audio>")]
    [InlineData("obsidian", "![[javascript:a.mp4]]", "<video src=\"\" controls>javascript:a.mp4</video>")]
    public void A_flavor_reads_what_its_engine_reads(string engine, string markdown, string html) =>
        Assert.Equal($"<p>{html}</p>\n", Markdown.ToHtml(markdown, For(engine)));

    [Theory]
    [InlineData("mkdocs")]
    [InlineData("vitepress")]
    public void The_value_of_a_headings_attribute_can_be_quoted(string engine)
    {
        const string Html = "<h1 id=\"9.1\" title=\"b c\">a</h1>\n";
        Heading heading = new(1, "a") { Attributes = [new("id", "9.1"), new("title", "b c")] };

        Assert.Equal(Html, Markdown.ToHtml("# a { id=\"9.1\" title='b c' }", For(engine)));
        Assert.Equal("# a {#9.1 title=\"b c\"}\n", heading.ToMarkdown(For(engine)));
    }

    [Fact]
    public void What_is_written_is_what_the_engine_reads()
    {
        Paragraph paragraph = new(new Superscript("a b"), " c", new Mark("d"), "e");

        Assert.Equal("^a&#32;b^ &#99;==d==&#101;\n", paragraph.ToMarkdown(For("mkdocs")));
    }

    [Theory]
    [InlineData("mkdocs")]
    [InlineData("jekyll")]
    [InlineData("docfx")]
    [InlineData("pandoc")]
    public void Code_in_a_cell_gets_no_backslash_that_the_engine_would_show(string engine) => Assert.StartsWith(
        "| `a|b` |", new Table(new TableRow(new TableCell(new InlineCode("a|b")))).ToMarkdown(For(engine)), StringComparison.Ordinal);

    [Fact]
    public void A_wiki_link_within_the_page_leads_to_the_id_of_its_heading()
    {
        MarkdownOptions options = For("obsidian") with { Html = new() { HeadingIds = true } };

        Assert.Equal("<p><a href=\"#first-steps\">#First steps</a></p>\n", Markdown.ToHtml("[[#First steps]]", options));
    }

    private static MarkdownOptions For(string engine) => new() { Flavor = MarkdownFlavor.FromName(engine) };
}
