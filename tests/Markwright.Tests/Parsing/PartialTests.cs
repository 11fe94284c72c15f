using Markwright.Syntax;
using Markwright.Tests.Generators;

namespace Markwright.Tests.Parsing;

public class PartialTests
{
    private static readonly MarkdownOptions Partial = new() { Partial = true };
    private static readonly MarkdownOptions WithRules = Partial with { Flavor = Syntaxes.Everything.Flavor };

    [Theory]
    [InlineData("a **b", "'a ' Strong('b')")]
    [InlineData("a **b*", "'a ' Strong('b')")]
    [InlineData("a **b ", "'a ' Strong('b')")]
    [InlineData("a **b\n", "'a ' Strong('b')")]
    [InlineData("***a", "Emphasis(Strong('a'))")]
    [InlineData("**a ~~b _c", "Strong('a ' Strikethrough('b ' Emphasis('c')))")]
    [InlineData("**a `b *c", "Strong('a ' InlineCode[b *c])")]
    [InlineData("``a`", "InlineCode[a]")]
    [InlineData("a $x^{2", "'a ' InlineMath[x^{2]")]
    [InlineData("a $$x$", "'a ' InlineMath[display, x]")]
    public void Open_emphasis_code_and_math_are_closed(string markdown, string expected) =>
        Assert.Equal(expected, Outline.OfInlines(markdown, Partial));

    [Theory]
    [InlineData("- a\n\n  $")]
    [InlineData("- a\n\n  | b\n")]
    [InlineData("- a\n\n  ![b")]
    public void A_paragraph_that_is_held_back_leaves_its_list_tight(string markdown)
    {
        Assert.Equal("<ul>\n<li>a</li>\n</ul>\n", Markdown.ToHtml(markdown, Partial));
        Assert.Equal("<ul>\n<li>a</li>\n</ul>\n", Markdown.Parse(markdown, Partial).ToHtml());
    }

    [Theory]
    [InlineData("a [b *c", "'a b ' Emphasis('c')")]
    [InlineData("a [b]", "'a b'")]
    [InlineData("a [b](http://c", "'a b'")]
    [InlineData("a [b](<c d", "'a b'")]
    [InlineData("a [b](c \"d e", "'a b'")]
    [InlineData("a [b](c(d)", "'a b'")]
    [InlineData("a [b][c", "'a b'")]
    [InlineData("a [b](c)", "'a ' Link[c]('b')")]
    [InlineData("a https://b.c/d", "'a https://b.c/d'")]
    [InlineData("a b@c.de", "'a b@c.de'")]
    [InlineData("a https://b.c/d ", "'a ' Autolink[https://b.c/d]")]
    public void An_unfinished_link_shows_its_text(string markdown, string expected) =>
        Assert.Equal(expected, Outline.OfInlines(markdown, Partial));

    [Theory]
    [InlineData("a **")]
    [InlineData("a **[")]
    [InlineData("a `")]
    [InlineData("a $")]
    [InlineData("a \\")]
    [InlineData("a &am")]
    [InlineData("a &#x1")]
    [InlineData("a <")]
    [InlineData("a <b c=\"d")]
    [InlineData("a <http://b")]
    [InlineData("a <!-- <b> c")]
    [InlineData("a !")]
    [InlineData("a ![b *c")]
    [InlineData("a **![b](c")]
    [InlineData("a [![b](c")]
    [InlineData("a[^1")]
    [InlineData("a\\\n")]
    [InlineData("a\\\n**")]
    [InlineData("a\n-")]
    [InlineData("a\n==")]
    [InlineData("a\n1.")]
    [InlineData("a\n## ")]
    [InlineData("a\n```c")]
    [InlineData("a\n> - ")]
    [InlineData("a\n- [x")]
    [InlineData("a\n> [!NO")]
    [InlineData("a\n\n[b]: http://c")]
    [InlineData("a\n\n[^b]:")]
    [InlineData("a\n\n<div cla")]
    [InlineData("a\n\n![b")]
    [InlineData("a\n| b | c")]
    [InlineData("a\n\n| b | c |\n")]
    [InlineData("a\n\n| b | c |\n| - | -")]
    public void What_is_undecided_is_held_back(string markdown) => Assert.Equal("Paragraph('a')", Outline.Of(markdown, Partial));

    [Theory]
    [InlineData("2 * 4, 2*4 and user_id")]
    [InlineData("$5 or ~5 in ~/bin")]
    [InlineData("a < b & c!")]
    [InlineData("items[0] and [a](b c d")]
    [InlineData("a **b\n\n")]
    [InlineData("# a **b\n")]
    [InlineData("- a `b\n- c")]
    [InlineData("|a|b|\n|-|-|\n|**c|d")]
    [InlineData("a\n---\n")]
    [InlineData("    a *")]
    public void What_has_ended_or_is_plain_text_is_read_as_usual(string markdown) => Assert.Equal(Outline.Of(markdown), Outline.Of(markdown, Partial));

    [Theory]
    [InlineData("# a **b", "Heading[1]('a ' Strong('b'))")]
    [InlineData("|a|\n|-|", "Table(TableRow(TableCell('a')))")]
    [InlineData("|a|\n|-|\n|`b", "Table(TableRow(TableCell('a')) TableRow(TableCell(InlineCode[b])))")]
    [InlineData("```\na\n``", "CodeBlock('a\n')")]
    [InlineData("$$\na\n$", "MathBlock[a]")]
    [InlineData("<div>\n<b c", "HtmlBlock('<div>\n')")]
    [InlineData("---\ntitle: a\n", "")]
    [InlineData("---\nA rule.\n", "ThematicBreak Paragraph('A rule.')")]
    public void The_last_block_of_any_kind_may_be_unfinished(string markdown, string expected) =>
        Assert.Equal(expected, Outline.Of(markdown, Partial));

    [Theory]
    [InlineData("a ==b=", "Paragraph('a ' Mark('b'))")]
    [InlineData("a \\(b\\", "Paragraph('a ' InlineMath[b])")]
    [InlineData("a [[b|c", "Paragraph('a')")]
    [InlineData("`a`{.b", "Paragraph(InlineCode[a])")]
    [InlineData("a\n:::ti", "Paragraph('a')")]
    [InlineData(":::a\nb\n::", "Container(Paragraph('b'))")]
    [InlineData("$$\na\n\nb\n$", "MathBlock[a\n\nb]")]
    public void Rules_are_closed_and_held_back_too(string markdown, string expected) => Assert.Equal(expected, Outline.Of(markdown, WithRules));

    [Fact]
    public void Openers_without_end_do_not_nest_past_the_limit() => Assert.EndsWith(
        "<strong>a</strong></strong></strong></strong></strong></strong></strong></strong></p>\n",
        Markdown.ToHtml(string.Concat(Enumerable.Repeat("**a ", 300)), Partial),
        StringComparison.Ordinal);

    [Fact]
    public void Any_text_gives_the_same_page_as_events_as_a_tree_and_straight() => Assert.All(Soup.Texts(5000), text =>
    {
        Document document = Markdown.Parse(text, WithRules);
        string html = Markdown.ToHtml(text, WithRules);
        Assert.Equal(html, Markdown.Read(text, WithRules).ToHtml(WithRules));
        Assert.Equal(html, document.ToHtml());
        Assert.Equal(text, document.ToMarkdown());
    });
}
