using System.Globalization;
using System.Runtime.CompilerServices;
using Markwright.Syntax;

namespace Markwright.Tests.Composing;

public class TemplateTests
{
    private static readonly Strong Bob = new("Bob");
    private static readonly string[] Words = ["a", "*b*"];

    [Fact]
    public void Literal_parts_are_Markdown_and_holes_are_data()
    {
        string name = "*Bob*";
        Assert.Equal(
            new Document(new Heading(2, "Hi ", new Strong("*Bob*"), ", see ", new Link("/a b)", "[x]"))),
            Markdown.Template($"## Hi **{name}**, see [{"[x]"}]({"/a b)"})"));
    }

    [Theory]
    [InlineData("{0}", "# a", "\\# a")]
    [InlineData("`{0}`", "a`b\nc", "``a`b c``")]
    [InlineData("```sh\n{0}\n```", "```\n# a", "````sh\n```\n# a\n````")]
    [InlineData("```{0}\na\n```", "c#", "```c#\na\n```")]
    [InlineData("| a |\n| - |\n| {0} |", "x|y", "| a    |\n| ---- |\n| x\\|y |")]
    [InlineData("[a](/u \"{0}\")", "it's", "[a](/u \"it's\")")]
    [InlineData("[a]\n\n[a]: /{0}", "b c", "[a]\n\n[a]: </b c>")]
    [InlineData("https://a.b/{0}", "c", "https://a.b/c")]
    [InlineData("https://a.b/{0}", "c d", "[https://a.b/c d](<https://a.b/c d>)")]
    [InlineData("lib@{0}.{0}", "1", "lib@1.1")]
    [InlineData("${0}$", "x^2", "$x^2$")]
    [InlineData("<b title='{0}'>{0}</b>", "'><i", "<b title='&#39;&gt;&lt;i'>'>\\<i</b>")]
    [InlineData("<div>\n{0}\n</div>", "<i>\n\n#", "<div>\n&lt;i&gt;&#10;&#10;#\n</div>")]
    [InlineData("<div>\n{0}\n</div>", "", "<div>\n&#32;\n</div>")]
    [InlineData("<!-- id: {0} -->", "a-b-->", "<!-- id: a-b--&gt; -->")]
    [InlineData("---\ntitle: {0}\n---", "a: \"b\"\n---", "---\ntitle: \"a: \\\"b\\\"\\u000A---\"\n---")]
    [InlineData("{{{0}}} {{0}}", "{0}", "{{0}} {0}")]
    public void A_string_stays_text_wherever_it_lands(string template, string value, string written) =>
        Assert.Equal(written + "\n", Fill(template, value).ToMarkdown());

    [Theory]
    [InlineData("<{0}>")]
    [InlineData("a <h{0}>")]
    [InlineData("<a {0}>")]
    [InlineData("<a href={0}>")]
    [InlineData("<a onclick=\"{0}\">")]
    [InlineData("<p style='{0}'>")]
    [InlineData("<iframe src=\"{0}\">")]
    [InlineData("<script>\n{0}\n</script>")]
    [InlineData("a <script>{0}</script>")]
    [InlineData("<div title=\"\n\n{0}")]
    [InlineData("[{0}]: /u")]
    [InlineData("[^{0}]: a")]
    [InlineData("---\n{0}: a\n---")]
    [InlineData("---\na: b {0}\n---")]
    [InlineData("| a |\n| - |\n| b | {0} |")]
    public void A_hole_where_data_cannot_be_inert_is_refused(string template) =>
        Assert.Equal(ErrorCodes.InvalidHole, Assert.Throws<MarkdownException>(() => Fill(template, "b")).Code);

    [Fact]
    public void An_error_names_the_hole_and_its_line()
    {
        MarkdownException error = Assert.Throws<MarkdownException>(() => Markdown.Template($"{1}\n\na <{2}>"));
        Assert.Equal(
            "Hole 2 of the template stands in the name of a tag, where its value cannot be kept inert. (at line 3, column 4)",
            error.Message);
    }

    [Fact]
    public void Raw_HTML_gets_no_URL_that_runs_a_script()
    {
        Assert.Equal("<a href=\"/a?b&amp;c\">\n", Markdown.Template($"<a href=\"{"/a?b&c"}\">").ToMarkdown());
        Assert.Throws<MarkdownException>(() => Markdown.Template($"<a href=\"{"java"}{"script:a"}\">"));
    }

    [Fact]
    public void Formats_apply_in_the_invariant_culture()
    {
        CultureInfo culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new("") { NumberFormat = { NumberDecimalSeparator = "," } };
        try
        {
            DateTime day = new(2030, 1, 2);
            Document document = Markdown.Template($"{0.5:F2} `a{7,3}` {day:yyyy-MM-dd}{null}\n\n- {new[] { 1.0 }:F1}");
            Assert.Equal("0.50 `a  7` 2030-01-02\n\n- 1.0\n", document.ToMarkdown());
            Assert.Equal(new Paragraph("0,5"), new Paragraph($"{0.5}"));
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }

    [Fact]
    public void Front_matter_keeps_numbers_and_lists() => Assert.Equal(
        "---\nweight: 3\ndraft: true\ntags: [\"a\", \"*b*\"]\n---\n",
        Markdown.Template($"---\nweight: {3}\ndraft: {true}\ntags: {Words}\n---").ToMarkdown());

    [Fact]
    public void Inlines_are_put_in_as_they_are() => Assert.Equal(
        new Document(new Paragraph("a ", Bob, " ", new Emphasis(Bob, "!", "p"))),
        Markdown.Template($"a {Bob} *{new Inline[] { Bob, "!" }}{new Document("p")}*"));

    [Fact]
    public void Strings_within_a_line_are_listed_with_commas() =>
        Assert.Equal(new Document("See a, *b*."), Markdown.Template($"See {Words}."));

    [Fact]
    public void No_inlines_leave_their_item_in_place() =>
        Assert.Equal("-\n", Markdown.Template($"- {Array.Empty<Inline>()}").ToMarkdown());

    [Fact]
    public void A_rules_destination_is_filled_and_its_other_syntax_refused()
    {
        MarkdownOptions obsidian = new() { Flavor = MarkdownFlavor.Obsidian };
        Assert.Equal("[[My page|\\*a\\*]]\n", Markdown.Template($"[[{"My page"}|{"*a*"}]]", obsidian).ToMarkdown());
        Assert.Throws<MarkdownException>(() => Markdown.Template($":::{"tip"}\n:::", new() { Flavor = MarkdownFlavor.VitePress }));
        Assert.Throws<MarkdownException>(() => Markdown.Template($"{{{{ {"a"} }}}}", new() { Flavor = MarkdownFlavor.Jekyll }));
    }

    [Fact]
    public void Blocks_are_put_in_as_they_are()
    {
        CodeBlock code = new("x");
        Assert.Equal(
            new Document("Intro:", code, "after", new BlockQuote(code, code), "a", "*b*"),
            Markdown.Template($"Intro:\n{code}\nafter\n\n> {new[] { code, code }}\n\n{Words}\n\n{null}"));
    }

    [Fact]
    public void A_sequence_gives_items()
    {
        ListItem[] items = [new("x"), new(Bob)];
        Assert.Equal("1. first\n2. a\n3. \\*b\\*\n4. last\n", Markdown.Template($"1. first\n2. {Words}\n3. last").ToMarkdown());
        Assert.Equal("- [ ] x\n- [ ] **Bob**\n", Markdown.Template($"- [ ] {items}").ToMarkdown());
        Assert.Equal("- a\n- x\n- **Bob**\n", Markdown.Template($"- a\n{items}").ToMarkdown());
        Assert.Equal("Two:\n\n- x\n- **Bob**\n", Markdown.Template($"Two:\n{items}").ToMarkdown());
        Assert.Empty(Markdown.Template($"- {Array.Empty<string>()}").Blocks);
    }

    [Fact]
    public void A_sequence_gives_rows_or_cells()
    {
        TableRow[] rows = [new("1", "2"), new("3", Bob)];
        Document expected = new(new Table(new TableRow("a", "b"), rows));
        Assert.Equal(expected, Markdown.Template($"| a | b |\n| - | - |\n{rows}"));
        Assert.Equal(expected, Markdown.Template($"a | b\n-|-\n| {new[] { 1, 2 }} |\n| 3 | {rows[1].Cells[1..]} |\n{rows[..0]}"));
    }

    [Fact]
    public void A_node_in_an_HTML_block_is_rendered() => Assert.Equal(
        "<summary><strong>Bob</strong></summary>\n",
        Markdown.Template($"<summary>{Bob}</summary>").ToMarkdown());

    [Theory]
    [InlineData("# {0}")]
    [InlineData("*{0}*")]
    [InlineData("`{0}`")]
    [InlineData("[a]({0})")]
    public void A_node_that_does_not_fit_is_refused(string template) =>
        Assert.Equal(ErrorCodes.InvalidHole, Assert.Throws<MarkdownException>(() => Fill(template, new ThematicBreak())).Code);

    [Fact]
    public void A_document_in_a_hole_keeps_its_links_apart_from_the_templates() => Assert.Equal(
        "<p><a href=\"/theirs\">docs</a></p>\n<p><a href=\"/ours\">docs</a></p>\n",
        Markdown.Template($"{Markdown.Parse("[docs]\n\n[docs]: /theirs")}\n\n[docs]\n\n[docs]: /ours").ToHtml());

    [Fact]
    public void Data_that_looks_like_a_placeholder_stays_data()
    {
        // A callback is the one place where a caller gets to see a placeholder.
        LabelSpy spy = new();
        Markdown.Template($"[{0}]", new() { Callbacks = spy });
        string placeholder = spy.Label;
        Assert.Equal(
            new Document(new Paragraph($"secret {placeholder} ", new InlineCode(placeholder), " ", new Link(placeholder, "a"))),
            Markdown.Template($"{"secret"} {placeholder} `{placeholder}` [a]({placeholder})"));
    }

    [Fact]
    public void The_document_remembers_its_options() =>
        Assert.Equal("~~a~~\n", Markdown.Template($"{"~~a~~"}", new() { Flavor = MarkdownFlavor.CommonMark }).ToMarkdown());

    [Fact]
    public void An_inline_template_opens_no_block_and_keeps_its_spaces()
    {
        Assert.Equal<NodeList<Inline>>(["# 1. ", new Emphasis("*"), " "], Markdown.InlineTemplate($"# {1}. _{"*"}_ "));
        Assert.Equal<NodeList<Inline>>([Bob], Markdown.InlineTemplate($"**{"Bob"}**"));
        Assert.Empty(Markdown.InlineTemplate($""));
        Assert.Throws<MarkdownException>(() => Markdown.InlineTemplate($"a\n\nb"));
        Assert.Throws<MarkdownException>(() => Markdown.InlineTemplate($"{new ThematicBreak()}"));
    }

    private static Document Fill(string template, object value) =>
        Markdown.Template(FormattableStringFactory.Create(template, value));

    private sealed class LabelSpy : Markwright.Parsing.ParserCallbacks
    {
        public string Label { get; private set; } = "";

        public override LinkTarget? ResolveReference(ReadOnlySpan<char> label)
        {
            Label = label.ToString();
            return null;
        }
    }
}
