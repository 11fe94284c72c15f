using Markwright.Syntax;

namespace Markwright.Import.Tests;

public class BlockTests
{
    [Theory]
    [InlineData("<ul><li>a<li>b</ul>", "- a\n- b")]
    [InlineData("<ul><li><p>a<li>b</ul>", "- a\n\n- b")]
    [InlineData("<ul class=simple><li><p>a<ul><li><p>b<li><p>c</ul><li><p>d</ul>", "- a\n  - b\n  - c\n- d")]
    [InlineData("<ol start=9><li>a<li>b</ol>", "9. a\n10. b")]
    [InlineData("<ol start=-4><li>a</ol>", "0. a")]
    [InlineData("<ul><li>a</li><ol><li>b</ol><li>c</ul>", "- a\n  1. b\n- c")]
    [InlineData("<ul><ul><li>a</ul></ul>", "- a")]
    [InlineData("<ul><div><li>a</div><li hidden>b<li>c</ul>", "- a\n- c")]
    [InlineData("<ul><li>a<li><svg></svg><li></ul>", "- a")]
    [InlineData("<ol><li>a<li>&nbsp;<li>b<li></ol><h2></h2><p>&nbsp;", "1. a\n2.\n3. b")]
    [InlineData("<ol type=a start=2><li>a</ol>", "2. a")]
    [InlineData("<li>a<li>b", "- a\n- b")]
    [InlineData("<ul><li><input type=checkbox checked> a<li><label><input type=CHECKBOX>b</label></ul>", "- [x] a\n- [ ] b")]
    public void Lists_are_read(string html, string markdown) => Assert.Equal(markdown, Imported.Markdown(html));

    [Theory]
    [InlineData("<pre><code class='hljs language-js'><span>a</span>\n  b\n</code></pre>", "js")]
    [InlineData("<div class='highlight highlight-source-js'><pre>a<br>  b</pre></div>", "js")]
    [InlineData("<div class='highlight-js'><div class=highlight><pre><span class=linenos>1</span>a\n  b</pre></div></div>", "js")]
    [InlineData("<pre class='sourceCode js'><div>a</div><div>  b</div><button>Copy</button></pre>", "js")]
    [InlineData("<div class=language-js><table><tr><td class=rouge-gutter><pre>1\n2</pre><td><pre>a\n  b</pre></table></div>", "js")]
    [InlineData("<pre lang=js><code>a\n  b</code></pre>", "js")]
    [InlineData("<div class='highlight-default'><pre>\na\n  b</pre></div>", null)]
    [InlineData("<div style='font-family: Consolas; white-space: pre'><div>a</div><div>  b</div></div>", null)]
    public void Code_keeps_its_lines_and_its_language(string html, string? language) =>
        Assert.Equal(new Document(new CodeBlock("a\n  b\n", language)), HtmlImporter.Import(html));

    [Theory]
    [InlineData("<ol type=a start=2><li>x<li>y</ol>", "b. x\nc. y")]
    [InlineData("<ol style='list-style-type: lower-roman'><li>x<li>y</ol>", "i. x\nii. y")]
    public void A_list_keeps_its_letters_where_the_flavor_has_them(string html, string markdown) =>
        Assert.Equal(markdown, Imported.Markdown(html, Imported.For(new() { LetteredLists = true })));

    [Fact]
    public void A_heading_that_is_never_closed_does_not_swallow_a_list() =>
        Assert.Equal("# a\n\n- b", Imported.Markdown("<h1>a<ul><li>b</ul>"));

    [Fact]
    public void A_heading_keeps_an_id_that_it_would_not_get_anyway() => Assert.Equal(
        "# One\n\n# Two {#second}",
        Imported.Markdown("<h1 id=one>One</h1><h1 id=second>Two</h1>", Imported.For(new() { HeadingAttributes = true })));

    [Fact]
    public void Definition_lists_are_read() => Assert.Equal(
        "a\n: b\n\nc\n: d",
        Imported.Markdown("<dl><dt>a<dd>b</dd><div><dt><p>c<dd>d</div></dl>", Imported.For(new() { DefinitionLists = true })));

    [Fact]
    public void Details_are_read() => Assert.Equal(
        new Document(new Details(new Strong("a"), new Paragraph("b")) { IsOpen = true }),
        HtmlImporter.Import("<details open><summary><b>a</b></summary>b</details>"));

    [Fact]
    public void Our_own_html_reads_back()
    {
        const string markdown = """
            # Title

            One[^why] and two[^2], again[^why], with $x^2$.

            $$
            a < b
            $$

            > [!WARNING]
            > Hot.

            - [x] done

            [^why]: Because[^2].

            [^2]: One.

                Two.
            """;

        Assert.Equal(Markdown.Parse(markdown).ToHtml(), HtmlImporter.Import(Markdown.ToHtml(markdown)).ToHtml());
    }

    [Fact]
    public void An_admonition_keeps_its_title_and_fold()
    {
        Document document = new(new Admonition("faq", "a") { Title = "Why?", Fold = AdmonitionFold.Closed });

        Assert.Equal(document, HtmlImporter.Import(document.ToHtml()));
    }

    [Fact]
    public void The_markup_of_github_is_read() => Assert.Equal(
        """
        ## Use

        > [!TIP]
        > See $a_b$[^why].

        $$
        c
        $$

        [^why]: Because.
        """,
        Imported.Markdown("""
            <div class="markdown-heading"><h2 class="heading-element">Use</h2><a class="anchor" href="#use"><svg></svg></a></div>
            <div class="markdown-alert markdown-alert-tip"><p class="markdown-alert-title"><svg></svg>Tip</p>
            <p>See <math-renderer class="js-inline-math">$a_b$</math-renderer><sup><a data-footnote-ref
              href="#user-content-fn-why-0123456789abcdef0123456789abcdef">1</a></sup>.</p></div>
            <p><math-renderer class="js-display-math" style="display: block">$$c$$</math-renderer></p>
            <section data-footnotes class="footnotes"><h2 class="sr-only">Footnotes</h2><ol>
            <li id="user-content-fn-why-0123456789abcdef0123456789abcdef"><p>Because.
            <a href="#user-content-fnref-why" data-footnote-backref>↩</a></p></li></ol></section>
            """));

    [Theory]
    [InlineData("<div class='admonition warning'><p class=admonition-title>Warning</p><p>a</div>", "> [!WARNING]\n> a")]
    [InlineData("<div class='admonition seealso'><p class=admonition-title>See also</p><p>a</div>", "> [!NOTE]\n> **See also**\n>\n> a")]
    [InlineData("<div class=tip><h3 class=title>Tip</h3><p>a</div>", "> [!TIP]\n> a")]
    [InlineData("<dl><dt><a href=a>a</a><dd><dl><dt><a href=b>b</a></dl></dl>", "- [a](a)\n  - [b](b)")]
    [InlineData("<ul class=members><li><h3>a</h3>b<li><h3>c</h3></ul>", "### a\n\nb\n\n### c")]
    [InlineData("<div class=summary-table><div class='table-header col-last'>a</div><div>b</div></div>", "| a   |\n| --- |\n| b   |")]
    [InlineData("<button>a</button><button>b</button><pre>c\n </pre>", "a b\n\n```\nc\n```")]
    [InlineData("a<a href=#ftn.x><sup>[7]</sup></a><div><hr><div class=footnote id=ftn.x><a class=para>[7]</a>b", "a[^1]\n\n[^1]: b")]
    [InlineData("<div class=footnotes><ol><li>a</ol></div>", "1. a")]
    [InlineData("<div class=error>a</div>", "a")]
    [InlineData("<span class='math inline'>\\(a\\)</span>", "$a$")]
    [InlineData("<span class=katex><math><mi>a</mi><annotation encoding=application/x-tex>a</annotation></math><i>a</i></span>", "$a$")]
    [InlineData("a<a href=#fn1 role=doc-noteref><sup>1</sup></a><div class=footnotes><hr><ol><li id=fn1>b</ol></div>", "a[^1]\n\n[^1]: b")]
    public void The_markup_of_other_generators_is_read(string html, string markdown) => Assert.Equal(markdown, Imported.Markdown(html));
}
