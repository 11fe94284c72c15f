using Markwright.Syntax;

namespace Markwright.Tests.Editing;

public class InlineEditTests
{
    [Theory]
    [InlineData("[x]( /old  'T' )", "/new", "[x]( /new  'T' )")]
    [InlineData("[x](</old>)", "/new", "[x](</new>)")]
    [InlineData("[x](/old)", "/a b", "[x](</a b>)")]
    [InlineData("[x](/old 'T')", "", "[x](<> 'T')")]
    [InlineData("[x]()", "/new", "[x](/new)")]
    [InlineData("[x](/v1/a&amp;b\\_c)", "/v2/a&b_c", "[x](/v2/a&amp;b\\_c)")]
    [InlineData("> __a__ [x](\r\n>   /old\r\n> \"T\")  \r\nlazy", "/new", "> __a__ [x](\r\n>   /new\r\n> \"T\")  \r\nlazy")]
    [InlineData("a|b\n-|-\n[x](/old)|c", "/a|b", "a|b\n-|-\n[x](/a\\|b)|c")]
    [InlineData("| a           |\n| ----------- |\n| [x](/old)   |", "/newer", "| a           |\n| ----------- |\n| [x](/newer)   |")]
    public void A_new_URL_changes_only_itself(string source, string url, string expected) =>
        Assert.Equal(expected, Markdown.Parse(source).Rewrite<Link>(link => link with { Url = url }).ToMarkdown());

    [Theory]
    [InlineData("[x](/u  'old' )", "new", "[x](/u  'new' )")]
    [InlineData("[x](/u 'old')", "it's", "[x](/u 'it\\'s')")]
    [InlineData("[x](/u)", "new", "[x](/u \"new\")")]
    [InlineData("[x](/u (old))", null, "[x](/u)")]
    public void A_new_title_keeps_its_quotes(string source, string? title, string expected) =>
        Assert.Equal(expected, Markdown.Parse(source).Rewrite<Link>(link => link with { Title = title }).ToMarkdown());

    [Theory]
    [InlineData("&copy; 2025 \\_a\\_  \nb", "2025", "2026", "&copy; 2026 \\_a\\_  \nb")]
    [InlineData("_a_ old __b__", "old", "*new*", "_a_ \\*new\\* __b__")]
    [InlineData("old &copy; \\_ {{ a*b }} old", "old", "new", "new &copy; \\_ {{ a*b }} new")]
    [InlineData("old\n=====", "old", "new", "new\n=====")]
    [InlineData("##  old  ##", "old", "C#", "##  C#  ##")]
    [InlineData("> a\n>   old\nc", "old", "new", "> a\n>   new\nc")]
    [InlineData("old one", "old", "#", "\\# one")]
    [InlineData("_a_ b", " b", "b", "*a*b")]
    [InlineData("- old", "old", "a\nb", "- a\n  b")]
    [InlineData("a old [x](/u)", "old ", "!", "a \\![x](/u)")]
    public void Changed_text_keeps_the_spelling_around_it(string source, string from, string to, string expected) =>
        Assert.Equal(
            expected,
            Markdown.Parse(source)
                .Rewrite<Text>(text => text with { Value = text.Value.Replace(from, to, StringComparison.Ordinal) })
                .ToMarkdown());

    [Fact]
    public void A_node_can_be_replaced_by_its_children() =>
        Assert.Equal(
            "see _this_ &amp; that\n",
            Markdown.Parse("see [_this_ &amp; that](/u)\n").RewriteMany<Link>(link => link.Inlines).ToMarkdown());

    [Fact]
    public void A_node_can_be_wrapped() =>
        Assert.Equal(
            "a [`` b ``](/b) _c_",
            Markdown.Parse("a `` b `` _c_").Rewrite<InlineCode>(code => new Link("/" + code.Code, code)).ToMarkdown());

    [Fact]
    public void A_definition_keeps_its_layout() =>
        Assert.Equal(
            "[a]:\n   <new>\n   'T'\n",
            Markdown.Parse("[a]:\n   <old>\n   'T'\n").Rewrite<LinkDefinition>(link => link with { Url = "new" }).ToMarkdown());

    [Theory]
    [InlineData("<http://a.b>", "<https://c.d>")]
    [InlineData("see http://a.b.", "see https://c.d.")]
    public void An_autolink_keeps_its_form(string source, string expected) =>
        Assert.Equal(
            expected,
            Markdown.Parse(source).Rewrite<Autolink>(link => link with { Address = "https://c.d" }).ToMarkdown());

    [Fact]
    public void A_new_definition_does_not_capture_old_text()
    {
        Document document = Markdown.Parse("_a_  [word] and [other]\n\n*  b\n");
        Assert.Equal(
            "_a_  \\[word\\] and [other]\n\n*  b\n\n[word]: /u\n",
            (document with { Blocks = document.Blocks.Add(new LinkDefinition("word", "/u")) }).ToMarkdown());
    }

    [Fact]
    public void A_short_reference_with_new_text_names_its_label() =>
        Assert.Equal(
            "[b][a]\n\n[a]: /u",
            Markdown.Parse("[a]\n\n[a]: /u").Rewrite<ReferenceLink>(link => link with { Inlines = ["b"] }).ToMarkdown());

    [Fact]
    public void A_rewrite_that_changes_nothing_returns_the_same_instance()
    {
        Document document = Markdown.Parse("[a](/u)");
        Assert.Same(document, document.Rewrite<Link>(link => link));
    }
}
