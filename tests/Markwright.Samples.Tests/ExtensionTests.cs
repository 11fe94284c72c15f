using Extensions;
using Markwright.Syntax;

namespace Markwright.Samples.Tests;

public class ExtensionTests
{
    private static readonly MarkdownOptions Options = new()
    {
        Rules = [Highlight.Syntax, Spoiler.Syntax, WikiLink.Syntax],
        Callbacks = new ObsidianCallouts(),
    };

    [Fact]
    public void A_highlight_makes_the_round_trip()
    {
        Document document = new(new Paragraph("a ", new Highlight("b == ", new Emphasis("c")), " ==d=="));
        string markdown = document.ToMarkdown(Options);
        Assert.Equal("a ==b == *c*== \\=\\=d\\=\\=\n", markdown);
        Assert.Equal(document, Markdown.Parse(markdown, Options));
        Assert.Equal("<p>a <mark>b == <em>c</em></mark> ==d==</p>\n", Markdown.ToHtml(markdown, Options));
    }

    [Fact]
    public void An_edit_inside_a_highlight_leaves_the_rest() => Assert.Equal(
        "_a_  ==new==\n",
        Markdown.Parse("_a_  ==old==\n", Options).Rewrite<Text>(text => text.Value == "old" ? new Text("new") : text).ToMarkdown());

    [Fact]
    public void A_spoiler_makes_the_round_trip_and_text_that_looks_like_one_stays_text()
    {
        Document document = new(new Spoiler(":::", new Spoiler("b")) { Title = new Emphasis("a"), IsOpen = true }, ":::spoiler");
        string markdown = document.ToMarkdown(Options);
        Assert.Equal(":::spoiler+ *a*\n\\:::\n\n:::spoiler\nb\n:::\n:::\n\n\\:::spoiler\n", markdown);
        Assert.Equal(document, Markdown.Parse(markdown, Options));
        Assert.StartsWith(
            "<details open><summary><em>a</em></summary>\n<p>:::</p>\n", Markdown.ToHtml(markdown, Options), StringComparison.Ordinal);
    }

    [Fact]
    public void A_callout_in_a_list_in_a_quote_gets_every_prefix()
    {
        Document document = new(new BlockQuote(new BulletList(new ListItem(new Callout("\"Hi\"", "a\nb", new CodeBlock("c"))))));
        Assert.Equal(
            """
            > - > **"Hi"**
            >   >
            >   > a
            >   > b
            >   >
            >   > ```
            >   > c
            >   > ```

            """,
            document.ToMarkdown());
        Assert.Contains("<aside class=\"callout\" aria-label=\"&quot;Hi&quot;\">\n<p>a\nb</p>\n", document.ToHtml(), StringComparison.Ordinal);
    }

    [Fact]
    public void The_children_of_a_callout_are_reached_like_any_others()
    {
        Document document = new(new Callout("t", "old"));
        Assert.Equal(document, document.ToEvents().ToDocument());
        Assert.Equal("old", document.Descendants<Text>().Single().Value);
        Assert.Equal(new Document(new Callout("t", "new")), document.Rewrite<Text>(_ => new Text("new")));
    }

    [Fact]
    public void A_note_without_HTML_renders_as_a_comment()
    {
        Document document = new("a", new Note("*b*\nc"), "d");
        Assert.Equal("a\n\n!!! note\n    \\*b\\*\n    c\n\nd\n", document.ToMarkdown());
        Assert.Matches("^<p>a</p>\n<!-- [^>]*Note[^>]* -->\n<p>d</p>\n$", document.ToHtml());
    }

    [Fact]
    public void A_wiki_link_makes_the_round_trip_and_text_that_looks_like_one_stays_text()
    {
        Document document = new(new Paragraph(new WikiLink("C# *tips*"), " and [[this]]"));
        string markdown = document.ToMarkdown(Options);
        Assert.Equal("[[C# *tips*]] and \\[[this]]\n", markdown);
        Assert.Equal(document, Markdown.Parse(markdown, Options));
        Assert.Equal("<p><a href=\"/wiki/C%23%20%2Atips%2A\">C# *tips*</a> and [[this]]</p>\n", Markdown.ToHtml(markdown, Options));
    }

    [Fact]
    public void A_wiki_link_raises_its_own_error_with_its_path()
    {
        MarkdownWriteException error =
            Assert.Throws<MarkdownWriteException>(() =>
                new Document(new Paragraph("a", new WikiLink("]"))).ToMarkdown(Options));
        Assert.Equal(("bad-page-name", "Document/Paragraph/WikiLink[1]"), (error.Code, error.Path));
    }

    [Fact]
    public void An_obsidian_callout_keeps_its_fold_and_title()
    {
        const string Source = "> [!faq]- A title\n> text\n";
        Document built = new(new Admonition("faq", "text") { Fold = AdmonitionFold.Closed, Title = "A title" });
        Assert.Equal(built, Markdown.Parse(Source, Options));
        Assert.Equal(Source, built.ToMarkdown(Options));
        Assert.Equal(Source, Markdown.Format(Source, Options));
        Assert.Equal("> [!faq]+ A title\n> text\n", Markdown.Parse(Source, Options).Rewrite<Admonition>(callout => callout with { Fold = AdmonitionFold.Open }).ToMarkdown());
    }
}
