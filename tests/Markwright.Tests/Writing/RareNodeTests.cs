using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright.Tests.Writing;

/// <summary>Nodes that are empty, stand alone, or hold what their usual syntax cannot.</summary>
public class RareNodeTests
{
    public static TheoryData<Node, string> Tidied => new()
    {
        { new Document(new HtmlBlock("\n"), new DefinitionList(), new Paragraph(new InlineCode(""),
            new InlineMath(" "))), "" },
        { new MathBlock("a $ b"), "```math\na $ b\n```\n" },
        { new Document(new HtmlBlock("<?a"), "b"), "<?a\n?>\n\nb\n" },
        { new Document(new HtmlBlock("<!A"), "b"), "<!A\n>\n\nb\n" },
        { new Document(new HtmlBlock("<![CDATA[a"), "b"), "<![CDATA[a\n]]>\n\nb\n" },
        { new TableCell(new Heading(1, "a")), "# a\n" },
        { new DefinitionDescription("a", "b"), "a\n\nb\n" },
        { new BulletList(new Strong("a")), "- **a**\n" },
        { new TableBuilder("a", "b").Align(ColumnAlignment.Center).Build(), "|  a  |  b  |\n| :-: | :-: |\n" },
        {
            TableBuilder.From([1]).AddColumn("a", _ => null).AddColumn("b", _ => new TableCell("c")).Build(),
            "| a   | b   |\n| --- | --- |\n|     | c   |\n"
        },
    };

    public static TheoryData<Node, string> Exact => new()
    {
        { new Paragraph("a\rb"), "a&#13;b\n" },
        { new Paragraph("a", new InlineCode("")), "a<code></code>\n" },
    };

    public static TheoryData<Node, string> Refused => new()
    {
        { new Table(), ErrorCodes.RaggedTable },
        { new FrontMatter("a\n---\nb"), ErrorCodes.InvalidStructure },
        { new FootnoteDefinition("a", new FootnoteDefinition("b", "c")), ErrorCodes.InvalidStructure },
        { new Document(new Paragraph(new FootnoteReference("a")), new LinkDefinition("^a", "/u")), ErrorCodes.InvalidLabel },
        { new Paragraph(new Stranger()), ErrorCodes.UnknownNode },
    };

    [Theory]
    [MemberData(nameof(Tidied), DisableDiscoveryEnumeration = true)]
    public void Each_is_written_sensibly(Node node, string expected)
    {
        MarkdownOptions options = new() { Flavor = MarkdownFlavor.GitHub with { DefinitionLists = true } };
        Assert.Equal(expected, node.ToMarkdown(options));
        Assert.Equal(expected, node.ToMarkdown(options with { Writer = new() { Restyle = true } }));
    }

    // As a row of the theory, the NUL in its name would lose the runner its start time, and the run would seem to take hours.
    [Fact]
    public void NUL_is_written_as_the_replacement_character() => Each_is_written_sensibly(new Paragraph("a\0b"), "a\uFFFDb\n");

    [Theory]
    [MemberData(nameof(Exact), DisableDiscoveryEnumeration = true)]
    public void Exact_mode_loses_nothing(Node node, string expected) =>
        Assert.Equal(expected, node.ToMarkdown(new() { Writer = new() { ExactWhitespace = true } }));

    [Theory]
    [MemberData(nameof(Refused), DisableDiscoveryEnumeration = true)]
    public void What_cannot_be_written_is_refused(Node node, string code) =>
        Assert.Equal(code, Assert.Throws<MarkdownWriteException>(() => node.ToMarkdown()).Code);

    [Fact]
    public void An_unknown_node_has_no_events() =>
        Assert.Equal(ErrorCodes.UnknownNode, Assert.Throws<MarkdownWriteException>(() =>
            new Paragraph(new Stranger()).ToEvents().ToList()).Code);

    [Theory]
    [InlineData(ColumnAlignment.Left, "left")]
    [InlineData(ColumnAlignment.Center, "center")]
    [InlineData(ColumnAlignment.Right, "right")]
    public void A_table_written_as_HTML_keeps_its_alignment(ColumnAlignment alignment, string name) => Assert.Contains(
        $"<td align=\"{name}\">\n\n- b\n\n</td>",
        TableBuilder.From([1]).AddColumn("a", _ => new BulletList("b"), alignment).Build().ToMarkdown(),
        StringComparison.Ordinal);

    [Fact]
    public void A_streamed_table_cannot_turn_to_HTML_once_it_has_begun()
    {
        using MarkdownWriter writer = new(TextWriter.Null);
        writer.Write(TableBuilder.From(Enumerable.Range(0, 2000)).AddColumn("a", number => number).Build());
        Assert.Equal(ErrorCodes.InvalidStructure, Assert.Throws<MarkdownWriteException>(() =>
            writer.WriteRow(new TableCell(new BulletList("b")))).Code);
    }

    [Fact]
    public void A_custom_block_may_hold_blank_lines() =>
        Assert.Equal("> :::\n>\n> \\*a\\*\n>\n> :::\n", new BlockQuote(new Spaced("*a*")).ToMarkdown());

    [Fact]
    public void A_tree_that_uses_a_long_definition_too_often_is_refused()
    {
        Document document = new(new Paragraph([.. Enumerable.Repeat(new ReferenceLink("r"), 20_000)]),
            new LinkDefinition("r", new string('u', 20_000)));
        Assert.Equal(ErrorCodes.ExpansionLimit, Assert.Throws<MarkdownLimitException>(() => document.ToHtml()).Code);
    }

    private sealed record Stranger : Inline;

    private sealed record Spaced(string Text) : CustomBlock
    {
        public override void WriteMarkdown(MarkdownOutput output) => output.WriteRaw(":::\n\n").WriteText(Text).WriteRaw("\n\n:::");
    }
}
