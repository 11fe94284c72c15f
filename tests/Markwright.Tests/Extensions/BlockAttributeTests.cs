using Markwright.Extensions;
using Markwright.Streaming;
using Markwright.Syntax;

namespace Markwright.Tests.Extensions;

public class BlockAttributeTests
{
    private static readonly MarkdownOptions Options = new() { Flavor = MarkdownFlavor.Markdig, Html = new() { Compact = true } };

    public static TheoryData<string, string> Pages { get; } = new()
    {
        { "Read this.{.info}", "<p class=\"info\">Read this.</p>" },
        { "{#a}\n{.b}\nc{.d}", "<p id=\"a\" class=\"b d\">c</p>" },
        { "{.a}\n- b\n\nc", "<ul class=\"a\"><li>b</li></ul><p>c</p>" },
        { "{.a}\n\n> b\n> c", "<blockquote class=\"a\"><p>b\nc</p></blockquote>" },
        { "{#a}\n# b", "<h1 id=\"a\">b</h1>" },
        { "{.a}\n***", "<hr class=\"a\" />" },
        { "{.a}\n| b |\n| - |", "<table class=\"a\"><thead><tr><th>b</th></tr></thead></table>" },
        { "{.a}\n:::b\nc\n:::", "<div class=\"b a\">\n<p>c</p></div>" },
        { "> {.a}\n\nb", "<blockquote></blockquote><p>b</p>" },
        { "- *a*{.b}\n- c", "<ul><li><em>a</em></li><li>c</li></ul>" },
        { "`a`{.b}{.c}", "<p class=\"c\"><code class=\"b\">a</code></p>" },
        { "a{onclick=b style=c title=d}", "<p title=\"d\">a</p>" },
        { "{{ a }} {: .b} \\{.c}", "<p>{{ a }} {: .b} {.c}</p>" },
    };

    [Theory]
    [MemberData(nameof(Pages))]
    public void Attributes_go_to_their_paragraph_or_to_the_next_block(string markdown, string html)
    {
        Assert.Equal(html, Markdown.ToHtml(markdown, Options));
        Assert.Equal(html, Markdown.Parse(markdown, Options).ToHtml());
        Assert.Equal(html, Markdown.ToHtml(Markdown.Format(markdown, Options), Options));
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void A_growing_document_ends_with_the_same_html(string markdown, string html)
    {
        IncrementalDocument growing = new(Options);
        foreach (char character in markdown)
        {
            growing.Append(character.ToString());
        }

        growing.Complete();
        Assert.Equal(html, string.Concat(growing.Blocks.Select(block => block.Html)));
    }

    [Fact]
    public void The_id_above_a_heading_is_its_own()
    {
        MarkdownOptions withIds = Options with { Html = new() { HeadingIds = true } };

        Assert.Equal("<h1 id=\"a\">b</h1>\n", Markdown.ToHtml("{#a}\n# b", withIds));
        Assert.Equal("- [b](#a)\n", Markdown.Parse("{#a}\n# b", withIds).ToTableOfContents().ToMarkdown());
    }

    [Fact]
    public void A_built_paragraph_has_its_attributes_in_any_flavor()
    {
        Paragraph paragraph = new("a {b}", new BlockAttributes([new("id", "c")]));

        Assert.Equal("<p id=\"c\">a {b}</p>\n", paragraph.ToHtml());
        Assert.Equal("a \\{b}{#c}\n", paragraph.ToMarkdown(Options));
        Assert.Equal("a {b}<span id=\"c\"></span>\n", paragraph.ToMarkdown());
    }
}
