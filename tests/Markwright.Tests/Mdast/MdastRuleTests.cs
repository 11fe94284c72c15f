using System.Text.Json.Nodes;
using Markwright.Extensions;
using Markwright.Mdast;
using Markwright.Syntax;

namespace Markwright.Tests.Mdast;

public class MdastRuleTests
{
    private static readonly MarkdownOptions WithBadges = new() { Rules = [Badge.Syntax] };

    [Fact]
    public void The_nodes_of_built_in_rules_come_back_whatever_the_flavor()
    {
        Document document = new(
            new Container("tip", new Container("inner"), "a") { Title = new BlockTitle(new Strong("b")), Attributes = [new("id", "c")] },
            new IndentedContainer("note", "a") { Fold = AdmonitionFold.Open },
            new IndentedContainer("note", "a") { Title = new BlockTitle() },
            new ContentTab("a", "b") { IsSelected = true },
            new Details("a", "b") { IsOpen = true },
            new TemplateBlock("{% raw %}", "a\n", "{% endraw %}"),
            new Table(new TableRow(new TableCell(new Mark("a")), new TableCell(new Container("b")))),
            new Paragraph(new Mark(new Insert("a")), new Superscript("b"), new Subscript("c"), new TemplateTag("{{ d }}")),
            new Paragraph(new WikiLink("a"), new WikiLink("a", "a"), new WikiLink("a", new Emphasis("b")), new WikiEmbed("c.png", "d")),
            new Paragraph(new Attributed(new InlineCode("a"), new HtmlAttribute("class", "b"))));

        Assert.Equal(document, MdastSerializer.Deserialize(MdastSerializer.Serialize(document)));
    }

    [Fact]
    public void A_title_is_the_label_of_remark_directive()
    {
        const string json = """
            {"type":"containerDirective","name":"tip","attributes":{"id":"i"},"children":[
            {"type":"paragraph","data":{"directiveLabel":true},"children":[{"type":"text","value":"a"}]},
            {"type":"paragraph","children":[{"type":"text","value":"b"}]}]}
            """;
        Container container = new("tip", "b") { Title = "a", Attributes = [new("id", "i")] };

        Assert.Equal(json.ReplaceLineEndings(""), MdastSerializer.Serialize(container));
        Assert.Equal(new Document(container), MdastSerializer.Deserialize(json));
    }

    [Fact]
    public void The_alias_of_remark_wiki_link_is_the_text() => Assert.Equal(
        new Document(new Paragraph(new WikiLink("Page", "text"))),
        MdastSerializer.Deserialize("""{"value":"Page","data":{"alias":"text","exists":false},"type":"wikiLink"}"""));

    [Fact]
    public void A_rule_of_the_options_is_asked_and_its_text_is_the_value()
    {
        string json = MdastSerializer.Serialize(new Badge("new"));

        Assert.Equal("""{"type":"badge","value":"new"}""", json);
        Assert.Equal(new Document(new Paragraph(new Badge("new"))), MdastSerializer.Deserialize(json, WithBadges));
        Assert.Equal(ErrorCodes.UnknownNode, Assert.Throws<MarkdownException>(() => MdastSerializer.Deserialize(json)).Code);
    }

    [Theory]
    [InlineData("throw")]
    [InlineData("children")]
    public void A_rule_that_fails_to_write_is_reported_with_the_path(string label)
    {
        Document document = new(new Paragraph(new Badge(label)));

        MarkdownWriteException error = Assert.Throws<MarkdownWriteException>(() => MdastSerializer.Serialize(document));

        Assert.Equal(ErrorCodes.ExtensionFailed, error.Code);
        Assert.StartsWith("Document/Paragraph", error.Path, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("""{"type":"badge","value":"throw"}""", ErrorCodes.ExtensionFailed)]
    [InlineData("""{"type":"badge","value":"other"}""", ErrorCodes.ExtensionFailed)]
    [InlineData("""{"type":"badge"}""", ErrorCodes.InvalidMdast)]
    [InlineData("""{"type":"badge","value":"a","data":{"b":1,"b":2}}""", ErrorCodes.InvalidMdast)]
    [InlineData("""{"type":"wikiLink","value":"a","data":{"alias":1}}""", ErrorCodes.InvalidMdast)]
    [InlineData("""{"type":"containerDirective","name":"a"}""", ErrorCodes.InvalidMdast)]
    public void A_node_that_its_rule_cannot_read_is_reported_with_the_place(string node, string code)
    {
        string json = $$"""{"type":"strong","children":[{{"\n"}}{{node}}]}""";

        MarkdownException error = Assert.Throws<MarkdownException>(() => MdastSerializer.Deserialize(json, WithBadges));

        Assert.Equal((code, "$.children[0]", 2), (error.Code, error.Path, error.Line));
    }

    [Fact]
    public void Containers_nest_as_deeply_as_any_block()
    {
        Document document = new(Enumerable.Range(0, 200).Aggregate<int, Block>("a", (inner, _) => new Container("b", inner)));

        Assert.Equal(document, MdastSerializer.Deserialize(MdastSerializer.Serialize(document)));
    }

    private sealed record Badge(string Label) : RuleInline
    {
        public static SyntaxRule Syntax { get; } = new BadgeRule();

        public override SyntaxRule Rule => Syntax;
    }

    private sealed class BadgeRule() : Markwright.Parsing.InlineSyntax(typeof(Badge), '%')
    {
        public override string TextOf(Node node) => ((Badge)node).Label;

        public override void WriteMdast(Node node, JsonObject fields)
        {
            if (TextOf(node) is "throw")
            {
                throw new InvalidOperationException();
            }

            if (TextOf(node) is "children")
            {
                fields["children"] = new JsonArray();
            }
        }

        public override Node? ReadMdast(JsonObject fields) => (string?)fields["value"] switch
        {
            null => null,
            "throw" => throw new InvalidOperationException(),
            "other" => new Text("a"),
            string label => new Badge(label),
        };
    }
}
