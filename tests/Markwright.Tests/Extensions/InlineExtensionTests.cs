using Markwright.Extensions;
using Markwright.Syntax;
using Markwright.Tests.Generators;
using Markwright.Tests.Parsing;

namespace Markwright.Tests.Extensions;

public class InlineExtensionTests
{
    private static readonly MarkdownOptions Options =
        new() { Flavor = Syntaxes.Everything.Flavor with { BlockAttributes = false } };

    [Theory]
    [InlineData("==a *b*== ++c++", "Mark('a ' Emphasis('b')) ' ' Insert('c')")]
    [InlineData("H~2~O x^2^ ~~a~~", "'H' Subscript('2') 'O x' Superscript('2') ' ' Strikethrough('a')")]
    [InlineData("*a ==b* c==", "Emphasis('a ==b') ' c=='")]
    [InlineData("C++11 and C++14, C++ or a == b", "'C++11 and C++14, C++ or a == b'")]
    [InlineData("[^a] and [^b]", "'[^a] and [^b]'")]
    [InlineData("\\===a==", "'=' Mark('a')")]
    public void Delimiters_nest_with_emphasis(string markdown, string expected) => Assert.Equal(expected, Outline.OfInlines(markdown, Options));

    [Theory]
    [InlineData("[[a#b]]", "WikiLink[a#b]")]
    [InlineData("[[a|*b* www.c.d e@f.g]]", "WikiLink(Emphasis('b') ' www.c.d e@f.g')")]
    [InlineData("![[a.png|b\\]]]", "WikiEmbed[b]]")]
    [InlineData("[x [[a]]](b)", "'[x ' WikiLink[a] '](b)'")]
    [InlineData("[[a\nb]] [[ ]]", "'[[a' SoftBreak 'b]] [[ ]]'")]
    public void A_wiki_link_is_a_link(string markdown, string expected) => Assert.Equal(expected, Outline.OfInlines(markdown, Options));

    [Theory]
    [InlineData("[[javascript:a()|b]]", "<a href=\"\">b</a>")]
    [InlineData("![[javascript:a()]]", "<img src=\"\" alt=\"javascript:a()\" />")]
    [InlineData("[a](b){.c onclick=d style=e href=javascript:f}", "<a class=\"c\" href=\"b\">a</a>")]
    [InlineData("`a`{.b}", "<code class=\"b\">a</code>")]
    public void The_rules_of_safe_HTML_apply(string markdown, string expected) =>
        Assert.Equal(ComparableHtml.Of($"<p>{expected}</p>"), ComparableHtml.Of(Markdown.ToHtml(markdown, Options)));

    [Fact]
    public void Their_nodes_are_built_as_the_others_are()
    {
        string[] lines = ["a", "b"];
        Assert.Equal(new Mark("a ", new Strong("b")), new Mark($"a {new Strong("b")}"));
        Assert.Equal(new Container("tip", [new Paragraph("a"), new Paragraph("b")]), new Container("tip", lines));
    }

    [Fact]
    public void RewriteUrls_reaches_wiki_links() => Assert.Equal(
        "[[new/a]] [[new/b#c|_d_]] ![[new/e.png|f]]\n",
        Markdown.Parse("[[old/a]] [[old/b#c|_d_]] ![[old/e.png|f]]\n", Options)
            .RewriteUrls(url => url.Replace("old/", "new/", StringComparison.Ordinal))
            .ToMarkdown());

    [Theory]
    [InlineData("[*a*](b){.c}", "Attributed(Link[b](Emphasis('a')))")]
    [InlineData("[![a](b){.c}](d){: #e }", "Attributed(Link[d](Attributed(Image[b]('a'))))")]
    [InlineData("`a`{.b}{.c}", "Attributed(InlineCode[a]) '{.c}'")]
    [InlineData("[a](b) {.c} *d*{.e}", "Link[b]('a') ' {.c} ' Emphasis('d') '{.e}'")]
    [InlineData("`a`{} `b`{1,2} `c`{d=\"e}", "InlineCode[a] '{} ' InlineCode[b] '{1,2} ' InlineCode[c] '{d=\"e}'")]
    public void Attributes_follow_a_link_an_image_or_code_directly(string markdown, string expected) =>
        Assert.Equal(expected, Outline.OfInlines(markdown, Options));

    [Theory]
    [InlineData("\\(a_1 * b_2\\) \\[c\\]", "InlineMath[a_1 * b_2] ' ' InlineMath[display, c]")]
    [InlineData("\\(a \\\\) b\\)", "InlineMath[a \\\\) b]")]
    [InlineData("\\(a \\(b\\)", "'(a ' InlineMath[b]")]
    [InlineData("\\\\(a\\) \\(\\)", "'\\(a) ()'")]
    public void LaTeX_delimiters_hold_math(string markdown, string expected) => Assert.Equal(expected, Outline.OfInlines(markdown, Options));

    [Theory]
    [InlineData("a {{ _b_ }} {% if *c* %}", "'a ' TemplateTag[{{ _b_ }}] ' ' TemplateTag[{% if *c* %}]")]
    [InlineData("a {% raw %}*b* {{{% endraw %} c", "'a ' TemplateTag[{% raw %}*b* {{{% endraw %}] ' c'")]
    [InlineData("a {{< b c=\"}}\" >}}", "'a ' TemplateTag[{{< b c=\"}}\" >}}]")]
    [InlineData("[a](b){{ c }}", "Link[b]('a') TemplateTag[{{ c }}]")]
    [InlineData("a {{ *b*", "'a {{ ' Emphasis('b')")]
    public void A_template_tag_is_opaque(string markdown, string expected) => Assert.Equal(expected, Outline.OfInlines(markdown, Options));

    [Fact]
    public void A_template_tag_at_the_end_of_a_heading_is_not_its_attributes() =>
        Assert.Equal("Heading[1]('a ' TemplateTag[{% if b %}])", Outline.Of("# a {% if b %}", Options));

    [Theory]
    [InlineData("**注意：**请", "Strong('注意：') '请'")]
    [InlineData("请**\"a\"**吗", "'请' Strong('\"a\"') '吗'")]
    [InlineData("**a)**를", "Strong('a)') '를'")]
    [InlineData("禰\U000E0100**(a)**b", "'禰\U000E0100**(a)**b'")]
    [InlineData("禰\U000E0100**(a)**", "'禰\U000E0100' Strong('(a)')")]
    [InlineData("中_a_文", "'中_a_文'")]
    [InlineData("**a:**b", "'**a:**b'")]
    public void CJK_letters_and_punctuation_let_emphasis_flank(string markdown, string expected) =>
        Assert.Equal(expected, Outline.OfInlines(markdown, Options));
}
