using Markwright.Html;
using Markwright.Syntax;

namespace Markwright.Tests.Html;

public class ElementTests
{
    [Fact]
    public void Footnotes_are_numbered_by_first_use_and_link_back() => Assert.Equal(
        """
        <p>a<sup class="footnote-ref"><a href="#fn-y" id="fnref-y" data-footnote-ref>1</a></sup><sup class="footnote-ref"><a href="#fn-x" id="fnref-x" data-footnote-ref>2</a></sup></p>
        <section class="footnotes" data-footnotes>
        <ol>
        <li id="fn-y">
        <p>Y <a href="#fnref-y" class="footnote-backref" data-footnote-backref aria-label="Back to content">↩</a> <a href="#fnref-y-2" class="footnote-backref" data-footnote-backref aria-label="Back to content">↩<sup class="footnote-ref">2</sup></a></p>
        </li>
        <li id="fn-x">
        <ul>
        <li>X<sup class="footnote-ref"><a href="#fn-y" id="fnref-y-2" data-footnote-ref>1</a></sup></li>
        </ul>
        <a href="#fnref-x" class="footnote-backref" data-footnote-backref aria-label="Back to content">↩</a>
        </li>
        </ol>
        </section>
        """,
        Render.Text("[^unused]: U\n\na[^y][^x]\n\n[^x]: - X[^Y]\n\n[^y]: Y\n\n[^y]: again"));

    [Fact]
    public void A_footnote_inside_another_is_rendered_once_on_its_own()
    {
        Document document = new(
            new Paragraph(new FootnoteReference("a"), new FootnoteReference("b")),
            new FootnoteDefinition("a", new Paragraph("outer"), new BlockQuote(new FootnoteDefinition("b", new Paragraph("inner")))));
        Assert.Equal("[1][2]\n\n[1] outer\n\n[2] inner\n", new PlainTextRenderer().Render(document));
    }

    [Fact]
    public void Math_is_ready_for_KaTeX() => Assert.Equal(
        """
        <p><span class="math math-inline">\(a&lt;b\)</span> <span class="math math-display">\[c\]</span> $5 or $6</p>
        <div class="math math-display">\[d\]</div>
        """,
        Render.Text("$a<b$ $$c$$ $5 or $6\n\n$$\nd\n$$"));

    [Fact]
    public void Front_matter_is_not_rendered() => Assert.Equal("<p>b</p>", Render.Text("---\na: 1\n---\nb"));

    [Fact]
    public void An_admonition_has_GitHubs_markup() => Assert.Equal(
        """
        <div class="markdown-alert markdown-alert-note">
        <p class="markdown-alert-title">Note</p>
        <p>a</p>
        </div>
        """,
        Render.Text("> [!nOTE]\n> a"));

    [Fact]
    public void An_admonition_that_folds_is_a_details_element_and_its_kind_is_one_class() => Assert.Equal(
        """
        <details class="markdown-alert markdown-alert-faq--x" open>
        <summary class="markdown-alert-title">&lt;Why&gt;</summary>
        </details>
        """,
        Render.Tree(new Admonition("FAQ \"x") { Title = "<Why>", Fold = AdmonitionFold.Open }));

    [Fact]
    public void Definition_lists_are_tight_or_loose()
    {
        Assert.Equal("<dl>\n<dt>a</dt>\n<dd>b</dd>\n</dl>", Render.Text("a\n: b"));
        Assert.Equal("<dl>\n<dt>a</dt>\n<dd>\n<p>b</p>\n</dd>\n</dl>", Render.Text("a\n\n: b"));
    }

    [Fact]
    public void A_table_inside_a_cell_leaves_the_outer_one_as_it_was() => Assert.Equal(
        """<table><thead><tr><th><table><thead><tr><th>a</th></tr></thead><tbody><tr><td>b</td></tr></tbody></table></th>"""
            + """<th align="right">c</th></tr></thead></table>""",
        Render.Tree(
            new Table(new TableRow(new TableCell(new Table(new TableRow("a"), new TableRow("b"))), "c"))
            {
                Alignments = [ColumnAlignment.None, ColumnAlignment.Right],
            },
            new() { Compact = true }));

    [Fact]
    public void References_without_a_definition_show_their_brackets() => Assert.Equal(
        """<p>[a] [<em>c</em>][b] ![d][] [^e] <img src="f" alt="[g]" /></p>""",
        Render.Tree(new Paragraph(
            new ReferenceLink("a"), " ", new ReferenceLink("b", new Emphasis("c")), " ",
            new ReferenceImage("d") { Form = ReferenceForm.Collapsed }, " ",
            new FootnoteReference("e"), " ", new Image("f", new ReferenceLink("g")))));

    [Fact]
    public void Structured_elements_close_as_browsers_need() => Assert.Equal(
        """<p><kbd title="&quot;">&lt;</kbd><br /><span></span></p>""",
        Render.Tree(new Paragraph(
            new HtmlElement("kbd", "<") { Attributes = [new("title", "\""), new("TITLE", "again")] }, new HtmlElement("br"),
            new HtmlElement("span") { IsSelfClosing = true })));

    [Fact]
    public void A_structured_element_with_a_bad_name_is_refused_with_its_path()
    {
        MarkdownWriteException tag = Assert.Throws<MarkdownWriteException>(() => Render.Tree(new Paragraph("a", new HtmlElement("b>"))));
        MarkdownWriteException attribute =
            Assert.Throws<MarkdownWriteException>(() => Render.Tree(new HtmlElement("b") { Attributes = [new("c d")] }));
        Assert.Equal((ErrorCodes.InvalidTagName, "Paragraph/HtmlElement[1]"), (tag.Code, tag.Path));
        Assert.Equal(ErrorCodes.InvalidAttributeName, attribute.Code);
    }

    [Theory]
    [InlineData('&', "&amp;")]
    [InlineData('<', "&lt;")]
    [InlineData('>', "&gt;")]
    [InlineData('"', "&quot;")]
    [InlineData('\u013C', "\u013C")]
    [InlineData('$', "$")]
    public void Text_is_escaped_at_every_place_in_a_vector(char character, string html)
    {
        for (int before = 0; before < 70; before++)
        {
            for (int after = 0; after < 70; after++)
            {
                (string left, string right) = (new('a', before), new('b', after));
                Assert.Equal(left + html + right, new Text(left + character + right).ToHtml());
            }
        }
    }

    [Fact]
    public void A_lone_surrogate_in_a_URL_is_encoded_as_the_replacement_character() =>
        Assert.Equal("""<a href="%EF%BF%BD%F0%9F%98%80&#x27;"></a>""", Render.Tree(new Link("\uD800😀'")));
}
