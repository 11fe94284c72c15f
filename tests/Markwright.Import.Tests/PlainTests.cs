namespace Markwright.Import.Tests;

public class PlainTests
{
    [Theory]
    [InlineData("<kbd>F1</kbd> H<sub>2</sub>O 10<sup>3</sup>", "F1 H2O 10^3")]
    [InlineData("ann@example.com https://example.com/", "ann@example.com https://example.com/")]
    [InlineData("<a href=https://example.com/>https://example.com/</a>", "https://example.com/")]
    [InlineData("<b>Note:</b>hot, <i>very</i>", "Note:hot, *very*")]
    [InlineData("<img alt=Tea src='data:image/png;base64,AAAA'>", "Tea")]
    [InlineData("<dl><dt>a<dd>b</dl><details><summary>c</summary>d</details>", "**a**\n\nb\n\n**c**\n\nd")]
    [InlineData("<table><tr><th>a<br>b<tr><td><ul><li>x<li>y</ul></table>", "| a b  |\n| ---- |\n| x; y |")]
    [InlineData("<table><tr><th>a<tr><td><pre>x\ny</pre></table>", "a\n\n```\nx\ny\n```")]
    [InlineData("<a href=#x>a</a> <a href=#y>b</a><p id=x>c<h2 id=y>D</h2>", "a [b](#d)\n\nc\n\n## D")]
    [InlineData("<ul><li><div class='admonition tip'>a</div></ul>", "- > **Tip**\n  >\n  > a")]
    public void Plain_text_has_no_html_and_nothing_in_disguise(string html, string markdown) =>
        Assert.Equal(markdown, HtmlImporter.ToMarkdown(html, new() { Plain = true }).TrimEnd());

    [Theory]
    [InlineData("<s>a</s> <math><mi>x</mi></math>", "a `x`")]
    [InlineData("<ul><li><input type=checkbox checked>a</ul>", "- ☑ a")]
    [InlineData("<table><tr><th>a<th>b<tr><td>c<td>d</table>", "- a; b\n- c; d")]
    public void Plain_text_keeps_the_words_of_what_the_flavor_lacks(string html, string markdown) =>
        Assert.Equal(markdown, HtmlImporter.ToMarkdown(html, new() { Plain = true, Markdown = new() { Flavor = new() } }).TrimEnd());
}
