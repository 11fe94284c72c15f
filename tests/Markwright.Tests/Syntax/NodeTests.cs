using Markwright.Syntax;

namespace Markwright.Tests.Syntax;

public class NodeTests
{
    [Theory]
    [InlineData("a\n===", "# a")]
    [InlineData("    a", "~~~\na\n~~~")]
    [InlineData("* _a_", "- *a*")]
    [InlineData("1) a\n1) b", "1. a\n2. b")]
    [InlineData("[a]\n\n[a]: b", "[a][A]\n\n[A]: <b>")]
    [InlineData("&#97;", "a")]
    public void Spelling_takes_no_part_in_equality(string one, string other)
    {
        Assert.Equal(Markdown.Parse(one), Markdown.Parse(other));
        Assert.Equal(Markdown.Parse(one).GetHashCode(), Markdown.Parse(other).GetHashCode());
    }

    [Theory]
    [InlineData("# a", "## a")]
    [InlineData("- a\n- b", "- a\n\n- b")]
    [InlineData("1. a", "2. a")]
    [InlineData("a|b\n-|-", "a|b\n-|-:")]
    public void Meaning_does(string one, string other) => Assert.NotEqual(Markdown.Parse(one), Markdown.Parse(other));

    [Fact]
    public void A_list_is_edited_by_copying()
    {
        NodeList<Inline> list = ["a", "b"];
        Assert.Equal<NodeList<Inline>>(
            [["a", "b", "c"], ["c", "a", "b"], ["b"], ["a", "c", "d"], ["a", "b"]],
            [list.Add("c"), list.Insert(0, "c"), list.RemoveAt(0), list.ReplaceAt(1, "c", "d"), list]);
        Assert.Throws<ArgumentOutOfRangeException>(() => list.RemoveAt(2));
        Assert.Throws<ArgumentNullException>(() => new Paragraph([null!]));
    }

    [Fact]
    public void A_node_knows_its_line_and_column()
    {
        const string Source = "a\r\n> b *c*";
        SourcePosition position = Markdown.Parse(Source).Descendants<Emphasis>().Single().Position!.Value;
        Assert.Equal((new SourcePoint(7, 2, 5), "*c*"), (position.Start, Source[position.Range]));
        Assert.Null(new Text("a").Position);
    }

    [Fact]
    public void Plain_text_is_what_readers_see() =>
        Assert.Equal("a b\nc\nd\te\nf", Markdown.Parse("# *a* <i>`b`\n\n- [c](/u)\n\nd|e\n-|-\n\n```\nf\n```").ToPlainText());

    [Fact]
    public void A_section_runs_to_the_next_heading_of_its_rank()
    {
        Document document = Markdown.Parse("## a\nb\n### c\n## d");
        Assert.Equal(0..3, document.SectionOf((Heading)document.Blocks[0]));
        Assert.Throws<ArgumentException>(() => document.SectionOf(new(1, "e")));
    }

    [Fact]
    public void A_reference_finds_the_first_definition_of_its_label()
    {
        Document document = Markdown.Parse("[ẞ] [^n]\n\n> [ss]: /first\n\n[SS]: /second\n\n[^N]: note");
        Assert.Equal("/first", document.FindDefinition(document.Descendants<Reference>().Single().Label)?.Url);
        Assert.Equal("note", document.FindFootnote("n")?.ToPlainText());
        Assert.Null((document with { Blocks = [] }).FindDefinition("ss"));
    }

    [Fact]
    public void Replace_goes_by_instance()
    {
        Document document = Markdown.Parse("- a\n- a");
        ListItem last = document.Descendants<ListItem>().Last();
        Assert.Equal("- a\n- b\n- c", document.Replace(last, new ListItem("b"), new ListItem("c")).ToMarkdown());
        Assert.Throws<ArgumentException>(() => document.Replace(new ListItem("a")));
    }

    [Theory]
    [InlineData("[a]( /v1/a ) ![b](</v1/b>) `/v1/c`\n\n[d]:  /v1/d", "/v1/", "/v2/", "[a]( /v2/a ) ![b](</v2/b>) `/v1/c`\n\n[d]:  /v2/d")]
    [InlineData("<http://a.b> www.a.b", "a.b", "c.d", "<http://c.d> www.c.d")]
    [InlineData("<http://a.b/docs>", "http://a.b", "", "[http://a.b/docs](/docs)")]
    public void Rewrite_URLs_reaches_every_kind_of_destination(string before, string old, string replacement, string after) =>
        Assert.Equal(after, Markdown.Parse(before).RewriteUrls(url => url.Replace(old, replacement, StringComparison.Ordinal)).ToMarkdown());

    [Fact]
    public void Rewrite_URLs_that_changes_nothing_returns_the_same_instance()
    {
        Document document = Markdown.Parse("[a](/a) <ab:c>");
        Assert.Same(document, document.RewriteUrls(url => new string(url)));
    }

    [Fact]
    public void A_replacement_that_does_not_fit_names_its_place()
    {
        MarkdownException error = Assert.Throws<MarkdownException>(() => Markdown.Parse("> a").Rewrite<Text>(_ => new ThematicBreak()));
        Assert.Equal((ErrorCodes.InvalidStructure, "Document/BlockQuote/Paragraph"), (error.Code, error.Path));
    }

    [Fact]
    public void No_operation_overflows_the_stack_on_a_very_deep_tree()
    {
        static Document Deep(string text) =>
            new(Enumerable.Range(0, 100_000).Aggregate<int, Block>(text, (inner, _) => new BlockQuote(inner)));

        Document tree = Deep("a");
        Assert.True(tree.Equals(Deep("a")));
        Assert.False(tree.Equals(Deep("b")));
        Assert.Equal(tree.GetHashCode(), Deep("a").GetHashCode());
        Assert.Contains("…", tree.ToString(), StringComparison.Ordinal);
        Assert.Equal("b", tree.Rewrite<Text>(_ => new Text("b")).ToPlainText());
        Assert.Equal(ErrorCodes.DepthLimit, tree.Validate().Single().Code);
        Assert.Throws<MarkdownLimitException>(() => tree.ToMarkdown());
        Assert.Throws<MarkdownLimitException>(() => tree.ToMarkdown(new() { Limits = new() { MaxDepth = int.MaxValue } }));
        Assert.Throws<MarkdownLimitException>(() => tree.ToEvents().ToDocument());
    }
}
