using Extensions;
using Markwright.Syntax;

namespace Markwright.Samples.Tests;

public class MarkdigSyntaxTests
{
    private static readonly MarkdownOptions Options =
        new() { Rules = [Citation.Syntax, Footer.Syntax, Figure.Syntax, FigurePart.Syntax] };

    [Theory]
    [InlineData("A \"\"book\"\"", "<p>A <cite>book</cite></p>")]
    [InlineData("^^ a\n^^\n^^ - b\nc", "<footer><p>a</p><ul><li>b</li></ul></footer><p>c</p>")]
    [InlineData("^^^\na\n\nb\n^^^ *c*\nd",
        "<figure><p>a</p><p>b</p><figcaption><p><em>c</em></p></figcaption></figure><p>d</p>")]
    [InlineData("- ^^^ a\n  b\n\n- c",
        "<ul><li><figure><figcaption><p>a</p></figcaption><p>b</p></figure></li><li><p>c</p></li></ul>")]
    [InlineData(
        "![a](b.mp4) ![c](d.png)", "<p><video controls src=\"b.mp4\">a</video> <img src=\"d.png\" alt=\"c\" /></p>")]
    public void Each_is_rendered_from_text_and_from_what_its_tree_is_written_as(string markdown, string html)
    {
        string written = Markdown.Read(markdown, Options).ToMarkdown(Options);
        Assert.All([markdown, written], text =>
            Assert.Equal(html, new MediaRenderer(Options).Render(text).ReplaceLineEndings("")));
    }

    [Fact]
    public void An_edit_of_a_caption_leaves_the_rest_of_the_figure() => Assert.Equal(
        "^^^\n_a_\n^^^ _b_ new\n",
        Markdown.Parse("^^^\n_a_\n^^^ _b_ old\n", Options)
            .Rewrite<Text>(text => text.Value == " old" ? new Text(" new") : text).ToMarkdown());

    [Fact]
    public void A_figure_that_was_never_closed_is_closed_before_a_new_block()
    {
        Document parsed = Markdown.Parse("^^^\na\n", Options);
        Assert.Equal("^^^\na\n^^^\n\nb\n", (parsed with { Blocks = parsed.Blocks.Add("b") }).ToMarkdown());
    }
}
