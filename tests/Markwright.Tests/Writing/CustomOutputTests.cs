using Markwright.Syntax;

namespace Markwright.Tests.Writing;

/// <summary>In each template, <c>¤</c> marks where the node writes text, and the rest is what it writes raw.</summary>
public class CustomOutputTests
{
    [Theory]
    [InlineData("<details><summary>¤</summary>", "<img src=x> *a*", "<details><summary>&lt;img src=x&gt; *a*</summary>")]
    [InlineData("<div>\n¤\n</div>", "a\n\n# b", "<div>\na&#10;&#10;# b\n</div>")]
    [InlineData("<div>\n¤\n*a*", "", "<div>\n*a*")]
    [InlineData("<div>\n\n¤", "*a* <b>", "<div>\n\n\\*a\\* \\<b>")]
    [InlineData("<div title=\"¤\">", "\" x=\"", "<div title=\"&quot; x=&quot;\">")]
    [InlineData("<div\n  title='¤'>", "' x='", "<div\n  title='&#39; x=&#39;'>")]
    [InlineData("<div id=¤>", "a b>", "<div id=a&#32;b&#62;>")]
    [InlineData("<!-- ¤ -->", "--> a", "<!-- -&#45;&gt; a -->")]
    [InlineData("<pre>\n\n¤</pre>", "</pre>*a*", "<pre>\n\n&lt;/pre&gt;*a*</pre>")]
    [InlineData("> <div>¤", "<b>", "> <div>&lt;b&gt;")]
    [InlineData("```\n¤\n```", "*a* <b>", "```\n*a* <b>\n```")]
    [InlineData("```\n¤\n```\n¤", "```", "````\n```\n````\n\\`\\`\\`")]
    [InlineData("> ~~~\n> ¤\n> ~~~", "a\n~~~~", "> ~~~~~\n> a\n> ~~~~\n> ~~~~~")]
    [InlineData("```¤\n```", "a`\nb", "```a&#96;&#10;b\n```")]
    [InlineData("$$\n¤\n$$", "a_1*b*\n\n- c", "$$\na_1*b*\n    - c\n$$")]
    [InlineData("# ¤", "a\nb #", "# a b \\#")]
    [InlineData("| a |\n| - |\n| ¤ |", "b|c\nd", "| a |\n| - |\n| b\\|c d |")]
    [InlineData("- ¤", "# a", "- \\# a")]
    [InlineData("<¤>", "https://a.b/_c_", "<https://a.b/_c_>")]
    public void Text_in_a_block_is_escaped_for_the_place_that_raw_text_has_opened(string template, string text, string expected) =>
        Assert.Equal(expected + "\n", new TemplatedBlock(template, text).ToMarkdown());

    [Theory]
    [InlineData("`¤`", "*a* `b`", "`` *a* `b` ``")]
    [InlineData("`a`¤", "*b*", "`a`\\*b\\*")]
    [InlineData("<abbr title=\"¤\">¤</abbr>", "\"*a*", "<abbr title=\"&quot;*a*\">\"\\*a\\*</abbr>")]
    [InlineData("[¤](/u)", "a]b", "[a\\]b](/u)")]
    [InlineData("[a](/u/¤)", "b) *c*", "[a](/u/b\\)&#32;*c*)")]
    [InlineData("[a](/u \"¤\")", "b\" c", "[a](/u \"b\\\" c\")")]
    [InlineData("**¤**", "a**b", "**a\\*\\*b**")]
    [InlineData("$¤$", "a_1", "$a_1$")]
    [InlineData("$¤$", "a$ *b*", "$`a$ *b*`$")]
    public void Text_in_an_inline_is_escaped_for_the_place_that_raw_text_has_opened(string template, string text, string expected) =>
        Assert.Equal($"a {expected}\n", new Paragraph("a ", new TemplatedInline(template, text)).ToMarkdown());

    [Fact]
    public void Inlines_in_a_block_of_HTML_are_written_as_HTML() => Assert.Equal(
        "<summary><strong>a &lt; b</strong></summary>\n",
        new TemplatedBlock("<summary>¤</summary>", new Strong("a < b")).ToMarkdown());

    [Theory]
    [InlineData("<div ¤>", "a onclick=b", ErrorCodes.InvalidAttributeName)]
    [InlineData("a <h¤>", "1><script", ErrorCodes.InvalidTagName)]
    [InlineData("<script>a = '¤'</script>", "'; b()", ErrorCodes.InvalidStructure)]
    [InlineData("$$\n¤\n$$", "$$ a", ErrorCodes.InvalidStructure)]
    public void Text_that_cannot_be_escaped_is_an_error_that_names_the_node(string template, string text, string code)
    {
        Document document = new("a", new TemplatedBlock(template, text));
        MarkdownWriteException error = Assert.Throws<MarkdownWriteException>(() => document.ToMarkdown());
        Assert.Equal((code, "Document/TemplatedBlock[1]"), (error.Code, error.Path));
    }

    private static void Write(string template, Inline hole, MarkdownOutput output)
    {
        string[] parts = template.Split('¤');
        output.WriteRaw(parts[0]);
        foreach (string part in parts[1..])
        {
            output.WriteInlines([hole]).WriteRaw(part);
        }
    }

    private sealed record TemplatedBlock(string Template, Inline Hole) : CustomBlock
    {
        public override void WriteMarkdown(MarkdownOutput output) => Write(Template, Hole, output);
    }

    private sealed record TemplatedInline(string Template, Inline Hole) : CustomInline
    {
        public override void WriteMarkdown(MarkdownOutput output) => Write(Template, Hole, output);
    }
}
