using Markwright.Html;
using Markwright.Syntax;

namespace Markwright.Tests.Html;

public class PlainTextTests
{
    [Theory]
    [InlineData("", "")]
    [InlineData("# A *b*\n\n[c](d) ![e](f) <g@h.i> `<j>` $k$ <l>&amp;", "A b\n\nc e g@h.i <j> k &\n")]
    [InlineData("---\na: 1\n---\n<div>\n\nb\n\n***\n\n[c]: d\n\n> e\n> f\n\n$$\ng\n$$", "b\n\ne\nf\n\ng\n")]
    [InlineData("9. a\n   b\n10. [x] c\n    - d\n    - [ ] e\n\nf", "9. a\n   b\n10. [x] c\n    - d\n    - [ ] e\n\nf\n")]
    [InlineData("- a\n\n      b\n\n       c\n\n- d", "- a\n\n  b\n\n   c\n\n- d\n")]
    [InlineData("| a | b |\n| - | - |\n| | d |\n| e |\n\nf", "a\tb\n\td\ne\t\n\nf\n")]
    [InlineData("[^n]: b\n    c\n\na[^n]", "a[1]\n\n[1] b\n    c\n")]
    [InlineData("> [!TIP]\n> a\n\nb\n: c", "Tip\na\n\nb\n  c\n")]
    public void Structure_is_kept_and_markup_is_not(string markdown, string text)
    {
        PlainTextRenderer renderer = new(Render.With(null));
        Assert.Equal(text, renderer.Render(markdown));
        Assert.Equal(text, renderer.Render(Markdown.Parse(markdown, renderer.Options)));
    }

    [Theory]
    [InlineData("one<br>two<BR/>\nthree<br><br> four", "one\ntwo\nthree\n\nfour")]
    [InlineData("<p>a\n  <b>b</b> &amp;</p><ul><li>c<li>d</ul>", "a b &\nc\nd")]
    [InlineData("<table><tr><td>a</td> <td>b</td></tr>\n<tr><td>c<td>d", "a\tb\nc\td")]
    [InlineData("<pre>\na\n  b</pre>", "a\n  b")]
    [InlineData("a<script>b *c*</script>d<!-- e -->\n\n<style>f</style>", "ad")]
    public void Raw_HTML_gives_its_words(string markdown, string text)
    {
        Assert.Equal(text + "\n", new PlainTextRenderer().Render(markdown));
        Assert.Equal(text, Markdown.Parse(markdown).ToPlainText());
    }

    [Fact]
    public void An_HTML_block_is_parted_from_its_neighbours() =>
        Assert.Equal("a\n\nb\n\nc \n\nd\n", new PlainTextRenderer().Render("a\n\n<div>b</div>\n\nc <script>\n\nd"));

    [Fact]
    public void The_blocks_of_a_cell_stay_on_its_row() => Assert.Equal(
        "a b\tc\nd\te\n",
        new PlainTextRenderer().Render(
            new Table(new TableRow(new TableCell(new Paragraph("a"), new Paragraph("b")), "c"), new TableRow("d", "e"))));
}
