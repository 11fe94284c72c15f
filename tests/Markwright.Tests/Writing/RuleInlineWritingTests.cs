using Markwright.Extensions;
using Markwright.Syntax;
using Markwright.Tests.Generators;
using Markwright.Writing;

namespace Markwright.Tests.Writing;

public class RuleInlineWritingTests
{
    private static readonly MarkdownOptions Everything = Syntaxes.Everything;

    public static TheoryData<Inline[], string> Spelled { get; } = new()
    {
        { [new Mark("a ", new Emphasis("b"))], "==a *b*==" },
        { ["H", new Subscript("2"), "O", new Superscript("+")], "H~2~O^+^" },
        { [new Mark("a"), new Mark("b")], "==a==<mark>b</mark>" },
        { [new Strikethrough(new Subscript("a"))], "~~<sub>a</sub>~~" },
        { [new Mark("a == b")], "==a == b==" },
        { [new Mark("a==b")], @"==a\=\=b==" },
        { [new WikiLink("a", "b]]\nc")], @"[[a|b\]\]&#10;c]]" },
        { [new WikiLink("a|b")], "<a href=\"a%7Cb\">a|b</a>" },
        { ["!", new WikiLink("a")], @"\![[a]]" },
        { [new Link("/u", "[a]")], @"[&#91;a\]](/u)" },
        { [new Attributed(new InlineCode("a"), new HtmlAttribute("id", "b"))], "`a`{#b}" },
        { [new InlineCode("a"), "{#b}"], @"`a`\{#b}" },
        { [new TemplateTag("{{ __a__ | b }}")], "{{ __a__ | b }}" },
        { [new Strong("注意："), "请"], "**注意：**请" },
        { [new InlineMath("n"), "th"], @"\(n\)th" },
        { [new Gloss { Inlines = ["a) b"] }], @"?(a\) b)" },
    };

    [Theory]
    [MemberData(nameof(Spelled), DisableDiscoveryEnumeration = true)]
    public void A_node_is_written_from_its_rule(Inline[] inlines, string expected) =>
        Assert.Equal(expected + "\n", new Paragraph([.. inlines]).ToMarkdown(Everything));

    [Theory]
    [InlineData("C++ and C++, a == b, 2^10, {1} [b] 50%", "C++ and C++, a == b, 2^10, {1} [b] 50%")]
    [InlineData("==a== %%b%%", @"\=\=a\=\= \%\%b\%\%")]
    [InlineData("[[a]] {{ b }}", @"\[[a]] \{{ b }}")]
    [InlineData(@"\(a\)", @"\\(a\\)")]
    [InlineData("[a](b)", @"&#91;a\](b)")]
    [InlineData(":::a\n!!! b", "\\:::a\n\\!!! b")]
    public void Text_is_escaped_only_where_a_rule_would_take_it(string text, string expected) =>
        Assert.Equal(expected + "\n", new Paragraph(text).ToMarkdown(Everything));

    [Fact]
    public void Text_is_escaped_where_it_would_close_the_container_around_it() => Assert.Equal(
        "end\n\n;box\n&#101;nd\nend\n",
        new Document("end", new Box { Blocks = ["end"] }).ToMarkdown(Everything));

    [Theory]
    [InlineData("?(", ")")]
    [InlineData("[^a", "]")]
    public void Text_stays_text_where_each_escape_lets_another_trigger_match(string opener, string closer)
    {
        string text = string.Concat(Enumerable.Repeat(opener + "a", 20)) + closer;
        Document tree = new(new Paragraph(new Link("/u", text)));
        Assert.Equal(tree, Markdown.Parse(tree.ToMarkdown(Everything), Everything));
    }

    [Fact]
    public void A_heading_does_not_take_the_attributes_of_its_last_inline() => Assert.Equal(
        "# `a`{#b}<!-- -->\n",
        new Heading(1, new Attributed(new InlineCode("a"), new HtmlAttribute("id", "b"))).ToMarkdown(Everything));

    [Fact]
    public void A_node_that_the_flavor_lacks_is_written_as_its_HTML()
    {
        Paragraph paragraph = new(new Mark("a"), new Subscript("b"), new WikiLink("*c*"), new TemplateTag("{{ *d* }}"));
        Assert.Equal("<mark>a</mark><sub>b</sub><a href=\"*c*\">\\*c\\*</a>{{ \\*d\\* }}\n", paragraph.ToMarkdown());

        MarkdownOptions noHtml = new() { Writer = new() { HtmlFallback = false } };
        Assert.Equal(ErrorCodes.NeedsHtml, Assert.Throws<MarkdownWriteException>(() => paragraph.ToMarkdown(noHtml)).Code);
    }

    [Fact]
    public void Attributes_that_the_flavor_lacks_are_kept_in_HTML() => Assert.Equal(
        "<a href=\"/u\" id=\"b\">\\*a\\*</a>\n",
        new Paragraph(new Attributed(new Link("/u", "*a*"), new HtmlAttribute("id", "b"))).ToMarkdown());

    [Theory]
    [InlineData("a ?(b c) d", "a\n?(b c)\nd")]
    [InlineData("a :::b c !!! d", "a :::b\nc !!!\nd")]
    public void Wrapping_neither_breaks_nor_starts_a_rules_node(string text, string expected) => Assert.Equal(
        expected + "\n",
        Markdown.Format(text, Everything with { Writer = new() { Wrap = Wrapping.Column, WrapColumn = 1 } }));
}
