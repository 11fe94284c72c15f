using Markwright.Syntax;

namespace Markwright.Import.Tests;

public class TableTests
{
    [Fact]
    public void A_table_keeps_its_caption_and_alignment_and_shows_its_foot_last() => Assert.Equal(
        """
        Prices

        | a   |   b |
        | :-- | --: |
        | c   |   d |
        | e   |   f |
        """,
        Imported.Markdown("""
            <table><caption>Prices</caption>
            <tfoot><tr><td>e<td align=right>f
            <thead><tr><th style="text-align: left">a<th align=center>b
            <tbody><tr><td>c<td align=RIGHT>d<tr hidden><td>x<td>y</table>
            """));

    [Fact]
    public void A_spanning_cell_stands_in_its_first_place() => Assert.Equal(
        """
        | a   |     | b   |
        | --- | --- | --- |
        | c   | d   | e   |
        |     | f   |     |
        | g   |     |     |
        """,
        Imported.Markdown("<table><tr><th colspan=2>a<th>b<tr><td rowspan=2>c<td>d<td>e<tr><td>f<tr><td colspan=99>g</table>"));

    [Fact]
    public void A_table_without_a_header_gets_an_empty_one() => Assert.Equal(
        """
        |     |        |
        | --- | ------ |
        | a   | b<br>c |
        | ☑   | `d`    |
        """,
        Imported.Markdown("<table><tr><td>a<td><p>b<p>c<tr><td><input type=checkbox checked><td><pre>d</pre></table>"));

    [Fact]
    public void A_list_in_a_cell_stays_a_list()
    {
        Document document = HtmlImporter.Import("<table><tr><th>a<tr><td><ul><li>b</ul></table>");

        Assert.Equal([new BulletList("b")], document.Descendants<TableCell>().Last().Blocks);
    }

    [Theory]
    [InlineData("<table><tr><td>a<td>b</table>", "a\n\nb")]
    [InlineData("<table><tr><td>a<tr><td>b</table>", "a\n\nb")]
    [InlineData("<table role=presentation><tr><td>a<td><tr><td><td>b</table>", "a\n\nb")]
    [InlineData("<table><tr><td><h1>a</h1><td><tr><td><td>b</table>", "# a\n\nb")]
    [InlineData("<table><tr><td>a<td><tr><td><td><table><tr><th>b</table></table>", "a\n\n| b   |\n| --- |")]
    [InlineData("<table></table>", "")]
    public void A_layout_table_gives_its_content(string html, string markdown) => Assert.Equal(markdown, Imported.Markdown(html));
}
