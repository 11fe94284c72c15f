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

    [Fact]
    public void One_row_of_data_is_a_table() =>
        Assert.Equal("|     |     |\n| --- | --- |\n| a   | b   |", Imported.Markdown("<table><tr><td>a<td>b</table>"));

    [Fact]
    public void A_table_that_stays_html_keeps_its_headers_and_spans() => Assert.Equal(
        """
        <table>
        <tr>
        <th>a &lt; b</th>
        <td>

        - c

        </td>
        </tr>
        <tr>
        <td colspan="2">d</td>
        </tr>
        </table>
        """,
        Imported.Markdown("<table><tr><th>a &lt; b<td><ul><li>c</ul><tr><td colspan=2>d</table>"));

    [Fact]
    public void A_table_that_stays_html_asks_for_markdown_where_the_engine_needs_that() => Assert.Contains(
        "<td markdown=\"block\">",
        Imported.Markdown("<table><tr><th>a<td><ul><li>c</ul></table>", Imported.For(MarkdownFlavor.MkDocs)));

    [Theory]
    [InlineData("<table><tr><th>a<tr><td><ul><li>b<li>c</ul></table>", true)]
    [InlineData("<table><tr><td>a<td><ul><li>b<li>c</ul><tr><td>d<td>e</table>", false)]
    public void Blocks_in_cells_make_a_grid_where_the_flavor_has_one(string html, bool hasHeader)
    {
        string markdown = Imported.Markdown(html, Imported.For(MarkdownFlavor.Markdig));

        Assert.Contains("| - b", markdown);
        Assert.DoesNotContain("<", markdown);
        Assert.Equal(hasHeader, markdown.Contains("+=", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("<table><tr><td class=icon><div class=title>Note</div><td class=content>a</table>", "> [!NOTE]\n> a")]
    [InlineData("<div class=tip><table><tr><td><img alt=[Tip] src=t.png><th>Tip<tr><td>a</table></div>", "> [!TIP]\n> a")]
    [InlineData("<table><tr><td>Error<td>404</table>", "|       |     |\n| ----- | --- |\n| Error | 404 |")]
    public void A_note_that_is_laid_out_as_a_table_is_a_note(string html, string markdown) =>
        Assert.Equal(markdown, Imported.Markdown(html));

    [Theory]
    [InlineData("<table><tr><td><img src=a><td>b</table>", "![](a)\n\nb")]
    [InlineData("<table><tr><td><a href=a>a</a><td><a href=b>b</a></table>", "[a](a)\n\n[b](b)")]
    [InlineData("<table><tr><td>a<tr><td>b</table>", "a\n\nb")]
    [InlineData("<table role=presentation><tr><td>a<td><tr><td><td>b</table>", "a\n\nb")]
    [InlineData("<table><tr><td><h1>a</h1><td><tr><td><td>b</table>", "# a\n\nb")]
    [InlineData("<table><tr><td>a<td><tr><td><td><table><tr><th>b</table></table>", "a\n\n| b   |\n| --- |")]
    [InlineData("<table></table>", "")]
    public void A_layout_table_gives_its_content(string html, string markdown) => Assert.Equal(markdown, Imported.Markdown(html));
}
