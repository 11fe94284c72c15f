using Markwright.Extensions;
using Markwright.Syntax;
using Markwright.Tests.Generators;
using Markwright.Tests.Parsing;

namespace Markwright.Tests.Extensions;

public class BlockExtensionTests
{
    private static readonly MarkdownOptions Options = new() { Flavor = Syntaxes.Everything.Flavor };

    [Theory]
    [InlineData(":::a\nb\n:::\nc", "Container(Paragraph('b')) Paragraph('c')")]
    [InlineData("x\n::: a *T*\nb", "Paragraph('x') Container(BlockTitle(Emphasis('T')) Paragraph('b'))")]
    [InlineData(":::a[T [u]]{.c}\n:::", "Container(BlockTitle('T [u]'))")]
    [InlineData(":::: a\n::: b\nc\n::::\nd", "Container(Container(Paragraph('c')) Paragraph('d'))")]
    [InlineData(":::: a\n:::\n::::", "Container(Paragraph(':::'))")]
    [InlineData(":::a\n- b\n  :::c\n  d\n  :::\n:::", "Container(BulletList(ListItem(Paragraph('b') Container(Paragraph('d')))))")]
    [InlineData(":::a\n```\n:::\nb", "Container(CodeBlock()) Paragraph('b')")]
    [InlineData(":::a\n\n    :::", "Container(CodeBlock(':::\n'))")]
    [InlineData("> :::a\n> b\nc", "BlockQuote(Container(Paragraph('b'))) Paragraph('c')")]
    [InlineData("::: pkg.mod", "Paragraph('::: pkg.mod')")]
    [InlineData(":::image source=\"a\":::", "Paragraph(':::image source=\"a\":::')")]
    public void A_container_runs_to_its_closing_fence(string markdown, string expected) => Assert.Equal(expected, Outline.Of(markdown, Options));

    [Theory]
    [InlineData("!!! note\n    a\n\n    b\nc", "IndentedContainer(Paragraph('a') Paragraph('b')) Paragraph('c')")]
    [InlineData("!!! note \"A \"b\"\"\n\n\t- c", "IndentedContainer(BlockTitle('A \"b\"') BulletList(ListItem(Paragraph('c'))))")]
    [InlineData("??? \"T\"\n        a", "IndentedContainer(BlockTitle('T') CodeBlock('a\n'))")]
    [InlineData("a\n=== \"T\"\n    b", "Paragraph('a') ContentTab(BlockTitle('T') Paragraph('b'))")]
    [InlineData("a\n===", "Heading[1]('a')")]
    [InlineData("!!! Really?", "Paragraph('!!! Really?')")]
    [InlineData("!!! \"T\"", "Paragraph('!!! \"T\"')")]
    [InlineData("???", "Paragraph('???')")]
    public void An_indented_container_holds_the_lines_that_are_indented(string markdown, string expected) =>
        Assert.Equal(expected, Outline.Of(markdown, Options));

    [Theory]
    [InlineData(":::tip T {#i .c onclick=x}\na\n:::", "<div class=\"tip c\" id=\"i\">\n<p class=\"container-title\">T</p>\n<p>a</p>\n</div>\n")]
    [InlineData("!!! Note end\n    a", "<div class=\"admonition note end\">\n<p class=\"admonition-title\">Note</p>\n<p>a</p>\n</div>\n")]
    [InlineData("!!! note \"\"\n    a", "<div class=\"admonition note\">\n<p>a</p>\n</div>\n")]
    [InlineData("???+ tip\n    a", "<details class=\"tip\" open=\"open\">\n<summary>Tip</summary>\n<p>a</p>\n</details>\n")]
    [InlineData("=== \"T\"\n    a", "<div class=\"tabbed-set\">\n<label>T</label>\n<div class=\"tabbed-content\">\n<p>a</p>\n</div>\n</div>\n")]
    [InlineData("{% raw %}\n<b>\n{% endraw %}", "<pre class=\"template\">{% raw %}\n&lt;b&gt;\n{% endraw %}</pre>\n")]
    public void Each_has_the_markup_of_its_origin(string markdown, string expected) =>
        Assert.Equal(ComparableHtml.Of(expected), ComparableHtml.Of(Markdown.ToHtml(markdown, Options)));

    [Theory]
    [InlineData("a\n$$\nb\n\n+ c\n$$\nd", "Paragraph('a') MathBlock[b\n\n+ c] Paragraph('d')")]
    [InlineData("\\[\n  a \\\\]\n\\]", "MathBlock[  a \\\\]]")]
    [InlineData("  $$\n   a\n  b$$", "MathBlock[ a\nb]")]
    [InlineData("> $$\n> a\nb", "BlockQuote(MathBlock[a]) Paragraph('b')")]
    [InlineData("- a\n  $$\n  b\n  $$\n- c", "BulletList(ListItem(Paragraph('a') MathBlock[b]) ListItem(Paragraph('c')))")]
    public void Display_math_is_a_true_fence(string markdown, string expected)
    {
        Assert.Equal(expected, Outline.Of(markdown, Options));
        Assert.Equal(Markdown.ToHtml(markdown, Options), Markdown.Parse(markdown, Options).ToHtml());
    }

    [Theory]
    [InlineData("{% raw %}\n* a\n\n{% endraw %}", "{% raw %}", "* a\n\n", "{% endraw %}")]
    [InlineData("{%- highlight c -%}\n_a_\nb{%endhighlight%} c", "{%- highlight c -%}", "_a_\n", "b{%endhighlight%} c")]
    [InlineData("{{< x a=1 >}}\r\n{{< /y >}}\r\n{{</ x >}}", "{{< x a=1 >}}", "{{< /y >}}\n", "{{</ x >}}")]
    public void The_body_of_a_paired_tag_is_verbatim(string markdown, string opening, string body, string closing) =>
        Assert.Equal(new Document(new TemplateBlock(opening, body, closing)), Markdown.Parse(markdown, Options));

    [Theory]
    [InlineData("{{< x >}}\n\n*a*", "Paragraph(TemplateTag[{{< x >}}]) Paragraph(Emphasis('a'))")]
    [InlineData("{% raw %}\n\n{% endraw\n", "Paragraph(TemplateTag[{% raw %}]) Paragraph('{% endraw')")]
    [InlineData("{{< x />}}\n\n{{< /x >}}", "Paragraph(TemplateTag[{{< x />}}]) Paragraph(TemplateTag[{{< /x >}}])")]
    [InlineData("{{% x %}}\n*a*\n{{% /x %}}", "Paragraph(TemplateTag[{{% x %}}] SoftBreak Emphasis('a') SoftBreak TemplateTag[{{% /x %}}])")]
    public void Other_tags_leave_the_lines_after_them_Markdown(string markdown, string expected) =>
        Assert.Equal(expected, Outline.Of(markdown, Options));

    [Fact]
    public void A_later_line_of_a_tag_opens_no_block()
    {
        Document built = new(new Paragraph(new TemplateTag("{{ a\n{% raw %} }}")), new Paragraph(new TemplateTag("{% endraw %}")));
        Assert.Equal(built, Markdown.Parse(built.ToMarkdown(Options), Options));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_tag_below_a_break_is_not_indented(bool isHard)
    {
        Paragraph built = new("a", isHard ? new HardBreak() : new SoftBreak(), new TemplateTag("{{< b >}}"));
        Assert.EndsWith("\n{{< b >}}\n", built.ToMarkdown(Options), StringComparison.Ordinal);
    }

    [Fact]
    public void A_container_knows_its_name_and_attributes() => Assert.Equal(
        new Document(new Container("tip") { Title = "T", Attributes = [new("id", "i"), new("class", "a b"), new("k", "v w"), new("flag")] }),
        Markdown.Parse(":::tip T {.a k='v w' #i .b flag}\n:::", Options));

    [Fact]
    public void None_is_read_in_the_default_flavor() => Assert.DoesNotContain(
        Markdown.Parse(":::a\n:::\n\n!!! a\n\n=== \"a\"\n\n\\[\na\n\\]\n\n{% raw %}\n{% endraw %}").Descendants(),
        node => node is CustomBlock or CustomInline or MathBlock);
}
