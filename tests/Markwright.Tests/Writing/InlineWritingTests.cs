using Markwright.Syntax;

namespace Markwright.Tests.Writing;

public class InlineWritingTests
{
    private static readonly MarkdownOptions Exact = new() { Writer = new() { ExactWhitespace = true } };
    private static readonly MarkdownOptions Inert = new() { Writer = new() { InertMentions = true } };

    [Theory]
    [InlineData("user_id")]
    [InlineData("R&D")]
    [InlineData("2 * 4")]
    [InlineData("x < 3 and y > 4")]
    [InlineData("C#")]
    [InlineData(@"C:\temp")]
    [InlineData("items[0]")]
    [InlineData("*.cs")]
    [InlineData("$5 or $6")]
    [InlineData("~/bin")]
    [InlineData("a | b")]
    [InlineData("3.14 (about)!")]
    [InlineData("#1 and -1")]
    [InlineData("it`s")]
    [InlineData("http:// here (or https://)")]
    [InlineData("$A/$B")]
    [InlineData("5$-10$")]
    [InlineData("@name #1 :smile:")]
    public void Text_that_is_no_syntax_has_no_escape(string text) => Assert.Equal(text, Write(text));

    [Theory]
    [InlineData("*a* __init__", @"\*a\* \_\_init\_\_")]
    [InlineData("# a", @"\# a")]
    [InlineData("1986. A year", @"1986\. A year")]
    [InlineData("a\n- b\n===", "a\n\\- b\n\\===")]
    [InlineData("List<int>", @"List\<int>")]
    [InlineData("&copy;", @"\&copy;")]
    [InlineData("[a](b)", @"\[a\](b)")]
    [InlineData("`a`", @"\`a\`")]
    [InlineData(@"a\*", @"a\\*")]
    [InlineData("$a$", @"\$a\$")]
    [InlineData("https://a.b www.a.b", @"https\://a.b www\.a.b")]
    [InlineData("a@b.c", "a<!-- -->@b.c")]
    public void Text_that_would_be_syntax_is_escaped(string text, string expected) => Assert.Equal(expected, Write(text));

    [Fact]
    public void Nodes_are_escaped_as_they_join()
    {
        Assert.Equal(@"1\. a", Write("1", ". a"));
        Assert.Equal(@"Look\![a](/u)", Write("Look!", new Link("/u", "a")));
        Assert.Equal("`a`<!-- -->`b`", Write(new InlineCode("a"), new InlineCode("b")));
    }

    [Fact]
    public void Brackets_are_escaped_only_if_their_label_is_defined() =>
        Assert.Equal("\\[a\\] [b]\n\n[A]: /u\n", new Document("[a] [b]", new LinkDefinition("A", "/u")).ToMarkdown());

    [Fact]
    public void Emphasis_prefers_the_other_delimiter_then_a_reference_then_a_tag()
    {
        Assert.Equal("*a*_b_", Write(new Emphasis("a"), new Emphasis("b")));
        Assert.Equal("***a***", Write(new Emphasis(new Strong("a"))));
        Assert.Equal("**_a_**", Write(new Strong(new Emphasis("a"))));
        Assert.Equal("**注意：**&#35531;", Write(new Strong("注意："), "請"));
        Assert.Equal("~~a~~<del>b</del>", Write(new Strikethrough("a"), new Strikethrough("b")));
    }

    [Fact]
    public void A_link_that_would_be_a_definition_is_shielded() => Assert.Equal("<wbr>[`a]:b`](c)", Write(new Link("c", new InlineCode("a]:b"))));

    [Fact]
    public void A_home_folder_in_emphasis_has_no_escape() => Assert.Equal("in *~/bin*", Write("in ", new Emphasis("~/bin")));

    [Fact]
    public void Whitespace_is_tidied()
    {
        Assert.Equal("**Warning:** hot", Write(new Strong("Warning: "), "hot"));
        Assert.Equal("a\nb", Write("  a \r\n\r\n b ", new Emphasis(), new Strong(" "), new HardBreak()));
    }

    [Fact]
    public void Exact_mode_keeps_whitespace() =>
        Assert.Equal("&#32;a &#10;*b&#32;*\n", new Paragraph(" a \n", new Emphasis("b ")).ToMarkdown(Exact));

    [Theory]
    [InlineData("a|b", "`a|b`")]
    [InlineData("a`b", "``a`b``")]
    [InlineData("`a", "`` `a ``")]
    [InlineData(" a ", "`  a  `")]
    [InlineData(" ", "` `")]
    public void Code_gets_the_backticks_that_it_needs(string code, string expected) =>
        Assert.Equal(expected, Write(new InlineCode(code)));

    [Theory]
    [InlineData("/a_(b)", null, "[x](/a_(b))")]
    [InlineData("/a b", null, "[x](</a b>)")]
    [InlineData("/a)", null, "[x](</a)>)")]
    [InlineData("?a&copy;&b", null, "[x](?a&amp;copy;&b)")]
    [InlineData("", "say \"hi\"", "[x](<> 'say \"hi\"')")]
    [InlineData("/u", "a\\", "[x](/u \"a&#92;\")")]
    public void Destinations_and_titles_are_spelled_for_every_parser(string url, string? title, string expected) =>
        Assert.Equal(expected, Write(new Link(url, "x") { Title = title }));

    [Fact]
    public void An_autolink_is_bare_only_where_it_will_be_read_whole()
    {
        Autolink bare = new("https://a.b") { IsBare = true };
        Assert.Equal("see https://a.b.", Write("see ", bare, "."));
        Assert.Equal("<https://a.b>c", Write(bare, "c"));
    }

    [Fact]
    public void A_footnote_reference_does_not_take_the_next_link_as_its_label() => Assert.StartsWith(
        "[^n]<!-- -->[r][r]\n",
        new Document(new Paragraph(new FootnoteReference("n"), new ReferenceLink("r")), new LinkDefinition("r", "/u"),
            new FootnoteDefinition("n", "a")).ToMarkdown(),
        StringComparison.Ordinal);

    [Fact]
    public void An_element_has_its_values_and_text_escaped()
    {
        Assert.Equal("a <kbd title=\"&quot;&gt;\" hidden>\\*b\\*</kbd>", Write("a ",
            new HtmlElement("kbd", "*b*") { Attributes = [new("title", "\">"), new("hidden")] }));
        Assert.Equal("a<br />", Write("a", new HtmlElement("br") { IsSelfClosing = true }));
        Assert.Equal(@"a \<script>b\</script>", Write("a ", new HtmlElement("script", "b")));
    }

    [Fact]
    public void The_description_of_an_image_loses_its_emphasis_rather_than_show_a_tag()
    {
        Assert.Equal("![*a*](u)", Write(new Image("u", new Emphasis("a"))));
        Assert.Equal("![a](u)", Write(new Image("u", new Emphasis(new Emphasis(new Emphasis(new Emphasis("a")))))));
        Assert.Equal("![a](u)", new Image("u", new Strikethrough("a")).ToMarkdown(new() { Flavor = MarkdownFlavor.CommonMark }));
    }

    [Fact]
    public void Exact_mode_keeps_whitespace_in_math_info_strings_and_braces()
    {
        MarkdownOptions exact = new()
        {
            Flavor = MarkdownFlavor.GitHub with { HeadingAttributes = true },
            Writer = new() { ExactWhitespace = true }
        };
        Assert.Equal("$` a`$", new InlineMath(" a").ToMarkdown(exact));
        Assert.Equal("```&#32;a\n```\n", new CodeBlock("", " a").ToMarkdown(exact));
        Assert.Equal("### {&#10;\\}\n", new Heading(3, "{\n}").ToMarkdown(exact));
    }

    [Theory]
    [InlineData("", "a_1 + b^2", "", "$a_1 + b^2$")]
    [InlineData("", @"\{a\}", "", @"$`\{a\}`$")]
    [InlineData("", "a*b*c", "", "$`a*b*c`$")]
    [InlineData("", @"\hat{a}_1", "", @"$`\hat{a}_1`$")]
    [InlineData("the ", "n", "th", "the $`n`$th")]
    [InlineData("x", "n", "", "x$`n`$")]
    [InlineData("(", "n", ") for $5", @"($n$) for \$5")]
    public void Math_has_backticks_where_GitHub_would_misread_it(string before, string tex, string after, string expected) =>
        Assert.Equal(expected, Write(before, new InlineMath(tex), after));

    [Fact]
    public void Math_that_spells_a_footnote_has_backticks() => Assert.Equal(
        "$`[^n]`$\n\n[^n]: a\n",
        new Document(new Paragraph(new InlineMath("[^n]")), new FootnoteDefinition("n", "a")).ToMarkdown());

    [Theory]
    [InlineData("@name and @org/team", "@<!-- -->name and @<!-- -->org/team")]
    [InlineData("#123, a/b#1 and GH-1", "#<!-- -->123, a/b#<!-- -->1 and GH-<!-- -->1")]
    [InlineData(":smile::+1:", ":<!-- -->smile::<!-- -->+1:")]
    [InlineData("a@b.c", "a@<!-- -->b.c")]
    [InlineData("C# @ 10:30:45, HIGH-1", "C# @ 10:30:45, HIGH-1")]
    public void Mentions_can_be_made_inert(string text, string expected) =>
        Assert.Equal(expected + "\n", new Paragraph(text).ToMarkdown(Inert));

    [Fact]
    public void Mentions_are_left_alone_where_GitHub_ignores_them() => Assert.Equal(
        "`@a` [@b :<!-- -->x:](/u) ![#1 :x:](/u)\n",
        new Paragraph(new InlineCode("@a"), " ", new Link("/u", "@b :x:"), " ", new Image("/u", "#1 :x:")).ToMarkdown(Inert));

    [Fact]
    public void Mentions_are_made_inert_in_the_HTML_that_stands_for_Markdown()
    {
        const string Hostile = "@a #1\n<b>";
        const string Expected = "@<!-- -->a #<!-- -->1&#10;&lt;b&gt;";
        Table table = new(new TableRow(Hostile), new TableRow(new TableCell(new BulletList("x"))));

        Assert.Contains($"<summary>{Expected}</summary>", new Details(Hostile, "x").ToMarkdown(Inert), StringComparison.Ordinal);
        Assert.Contains($"<th>{Expected}</th>", table.ToMarkdown(Inert), StringComparison.Ordinal);
        Assert.Equal(
            $"<p title=\"@a\">{Expected}</p>\n",
            Markdown.Template($"<p title=\"{"@a"}\">{Hostile}</p>", Inert).ToMarkdown(Inert));
    }

    [Fact]
    public void A_mention_that_its_author_escaped_is_made_inert_too() => Assert.Equal(
        "@<!-- -->a\n",
        Markdown.Read("&#64;a").ToMarkdown(Inert));

    [Theory]
    [InlineData("See https://a.b/_c_/@d#1, www.a.b or a@b.c.", "See https://a.b/_c_/@d#1, www.a.b or a@b.c.")]
    [InlineData("*a* https://a.b @c", @"\*a\* https://a.b @<!-- -->c")]
    [InlineData("*https://a.b*", @"\*<https://a.b>\*")]
    public void Addresses_can_be_left_to_be_linked(string text, string expected) => Assert.Equal(
        expected + "\n",
        new Paragraph(text).ToMarkdown(new() { Writer = new() { EscapeAddresses = false, InertMentions = true } }));

    [Theory]
    [InlineData("a\u200Dbc", "| a\u200Dbc  |")]
    [InlineData("中\u200D中", "| 中\u200D中 |")]
    [InlineData("👩\u200D💻", "| 👩\u200D💻   |")]
    public void Only_an_emoji_after_a_joiner_has_no_width(string text, string expected) =>
        Assert.EndsWith(expected + "\n", new Table(new TableRow("four"), new TableRow(text)).ToMarkdown(), StringComparison.Ordinal);

    private static string Write(params NodeList<Inline> inlines) => new Paragraph(inlines).ToMarkdown()[..^1];
}
