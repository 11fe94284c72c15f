namespace Markwright.Import.Tests;

public class LinkTests
{
    [Theory]
    [InlineData("<a href=#T>go</a><section id=T><h2>Tea time</h2></section>", "[go](#tea-time)\n\n## Tea time")]
    [InlineData("<a href=#b>go</a><h2>A</h2><h2><a name=b></a>A</h2>", "[go](#a-1)\n\n## A\n\n## A")]
    [InlineData("<p id=x>a<p id=y><a href=#x>b</a>", "<a id=\"x\"></a>a\n\n[b](#x)")]
    [InlineData("<a href=#x>a</a><pre id=x>b</pre>", "[a](#x)\n\n<a id=\"x\"></a>\n\n```\nb\n```")]
    [InlineData("<a href=#a>go</a><h2>A</h2><p id=a>b", "[go](#a_)\n\n## A\n\n<a id=\"a_\"></a>b")]
    [InlineData("<a href=#caf%C3%A9>a</a><p id=café>b", "[a](#caf%C3%A9)\n\n<a id=\"café\"></a>b")]
    [InlineData("<a href=#x>a</a><div hidden><p id=x>b</div>", "a")]
    [InlineData("<a href=#nowhere>a</a>", "[a](#nowhere)")]
    public void A_link_within_the_page_arrives(string html, string markdown) =>
        Assert.Equal(markdown, Imported.Markdown(html));

    [Theory]
    [InlineData("<a href=#x>a</a><h2 id=x>B</h2>", "[a](#b)\n\n## B")]
    [InlineData("<a href=#x>a</a><h2 id=x class=z>B</h2>", "[a](https://a.example/#x)")]
    public void With_a_base_only_what_is_left_out_leads_to_the_page(string html, string markdown) =>
        Assert.Equal(markdown, HtmlImporter.ToMarkdown(html, new() { BaseUrl = new("https://a.example/"), Remove = ".z" }).TrimEnd());

    [Theory]
    [InlineData(
        "a<sup class=reference><a href=#cite_note-4>[4]</a></sup><ol class=references><li id=cite_note-4>"
        + "<span class=mw-cite-backlink>^</span> <cite class=citation>b</cite></ol>",
        "a[^1]\n\n[^1]: b")]
    [InlineData("<p>a<a id=r href=#n>[1]</a><hr><div><p><a id=n href=#r>[1]</a>&nbsp;b</div>", "a[^1]\n\n[^1]: b")]
    [InlineData("a<a href=#n>1</a><dl class=footnote><dt id=n class=label>1<dd>b</dl>", "a[^1]\n\n[^1]: b")]
    [InlineData("a<div class=footnotes><ol><li id=fn1>b</ol></div>", "a\n\n1. b")]
    [InlineData(
        "<a href=#fn1>the note</a><div class=footnotes><ol><li id=fn1>b</ol></div>",
        "[the note](#fn1)\n\n1. <a id=\"fn1\"></a>b")]
    [InlineData("<a href=#x>1</a><p id=x>b", "[1](#x)\n\n<a id=\"x\"></a>b")]
    public void A_footnote_and_its_reference_are_converted_both_or_neither(string html, string markdown) =>
        Assert.Equal(markdown, Imported.Markdown(html));

    [Theory]
    [InlineData("a <a href=#fn1 class=footnote-ref>1</a><div class=footnotes><ol><li id=fn1>b</ol></div>", "a 1")]
    public void A_removed_footnote_leaves_no_reference(string html, string markdown) =>
        Assert.Equal(markdown, HtmlImporter.ToMarkdown(html, new() { Remove = ".footnotes" }).TrimEnd());
}
