using Markwright.Extensions;
using Markwright.Syntax;

namespace Markwright.Tests.Extensions;

public class ThinkingTests
{
    private const string Start = "<details class=\"thinking\">\n<summary>Thinking</summary>\n";
    private const string End = "</details>\n";

    private static readonly MarkdownOptions Options = new() { Flavor = MarkdownFlavor.GitHub with { Thinking = true } };

    [Theory]
    [InlineData("<think>\n*a*\n</think>\nb", "<p><em>a</em></p>\n", "<p>b</p>\n")]
    [InlineData("<think>a</think>b", "<p>a</p>\n", "<p>b</p>\n")]
    [InlineData("<thinking> # a </thinking>      b\nc", "<h1>a</h1>\n", "<p>b\nc</p>\n")]
    [InlineData("<think>\n- a\n    - b\n      </think>- c", "<ul>\n<li>a\n<ul>\n<li>b</li>\n</ul>\n</li>\n</ul>\n",
        "<ul>\n<li>c</li>\n</ul>\n")]
    [InlineData("<think>\n```\na</think>b", "<pre><code>a\n</code></pre>\n", "<p>b</p>\n")]
    [InlineData("<think>a `</think>` b</thinking>", "<p>a <code>&lt;/think&gt;</code> b</p>\n", "")]
    [InlineData("<think></think>b", "", "<p>b</p>\n")]
    [InlineData("<think>a\n\nb", "<p>a</p>\n<p>b</p>\n", "")]
    [InlineData("<think>a</think><think>b</think>", "<p>a</p>\n", Start + "<p>b</p>\n" + End)]
    public void A_thought_is_folded_wherever_its_tags_stand(string markdown, string thought, string answer)
    {
        string html = Start + thought + End + answer;
        Assert.Equal(html, Markdown.ToHtml(markdown, Options));
        Assert.Equal(html, Markdown.ToHtml(Markdown.Format(markdown, Options), Options));
        Assert.Equal(html, Markdown.ToHtml(Markdown.Read(markdown, Options).ToMarkdown(Options), Options));
    }

    [Theory]
    [InlineData("<think>Hm.<", "<p>Hm.</p>\n")]
    [InlineData("<think>\nHm.</thin", "<p>Hm.</p>\n")]
    [InlineData("<think>\nHm.\n</", "<p>Hm.</p>\n")]
    [InlineData("<think>Hm.</think>#", "<p>Hm.</p>\n")]
    [InlineData("<think>Use **bol", "<p>Use <strong>bol</strong></p>\n")]
    public void Half_an_end_tag_is_not_shown(string markdown, string thought) =>
        Assert.Equal(Start + thought + End, Markdown.ToHtml(markdown, Options with { Partial = true }));

    [Fact]
    public void Text_that_looks_like_a_tag_stays_text()
    {
        Document document = new(new Thinking(new Heading(1, "a</think>"), "b</thinking>c"), "<think>d");
        Assert.Equal(document, Markdown.Parse(document.ToMarkdown(Options), Options));
    }

    [Theory]
    [InlineData("<thinking>_a_ old</thinking>_b_\n", "<thinking>_a_ new</thinking>_b_\n")]
    [InlineData("<think>_a_</think>_b_ old\n", "<think>_a_</think>_b_ new\n")]
    [InlineData("<think>\n_a_ old", "<think>\n_a_ new")]
    public void An_edit_leaves_the_tags_where_they_are(string markdown, string expected) => Assert.Equal(
        expected,
        Markdown.Parse(markdown, Options).Rewrite<Text>(text => text.Value == " old" ? new Text(" new") : text)
            .ToMarkdown());

    [Fact]
    public void Taking_the_thought_out_leaves_the_answer() => Assert.Equal(
        "_Four._\n",
        Markdown.Parse("<think>Hm.</think>_Four._\n", Options).Rewrite<Thinking>(_ => null).ToMarkdown());
}
