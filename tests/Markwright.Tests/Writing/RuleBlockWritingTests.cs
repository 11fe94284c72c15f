using Markwright.Extensions;
using Markwright.Syntax;

namespace Markwright.Tests.Writing;

public class RuleBlockWritingTests
{
    private static readonly MarkdownOptions WithRules = new()
    {
        Flavor = MarkdownFlavor.GitHub with { Containers = true, IndentedContainers = true, LatexMath = true, Templates = true },
    };

    private static readonly MarkdownOptions WithoutHtml = new() { Writer = new() { HtmlFallback = false } };

    public static TheoryData<Block, string> Blocks => new()
    {
        { new Container("tip", new Paragraph("a")) { Title = new Emphasis("T") }, ":::tip *T*\na\n:::\n" },
        { new Container("a", new Container("b", new CodeBlock("c"))), "::::a\n:::b\n```\nc\n```\n:::\n::::\n" },
        { new Container("a", new CodeBlock(":::")), "::::a\n```\n:::\n```\n::::\n" },
        { new IndentedContainer("note", new Paragraph("a"), new Paragraph("b")) { Title = "T" }, "!!! note \"T\"\n    a\n\n    b\n" },
        { new TemplateBlock("{% raw %}", "* a", "{% endraw %}"), "{% raw %}\n* a\n{% endraw %}\n" },
        { new MathBlock("a\n\n+ b"), "$$\na\n\n+ b\n$$\n" },
    };

    [Theory]
    [MemberData(nameof(Blocks), DisableDiscoveryEnumeration = true)]
    public void A_block_is_written_as_its_rule_spells_it_and_reads_back(Block block, string expected)
    {
        Assert.Equal(expected, block.ToMarkdown(WithRules));
        Assert.Equal(block, Assert.Single(Markdown.Parse(expected, WithRules).Blocks));
    }

    [Fact]
    public void Without_its_rule_a_block_is_HTML_or_an_error()
    {
        Container container = new("tip", new Paragraph("a"));
        Assert.Equal("<div class=\"tip\">\n\na\n\n</div>\n", container.ToMarkdown());
        Assert.Equal(ErrorCodes.NeedsHtml, Assert.Throws<MarkdownWriteException>(() => container.ToMarkdown(WithoutHtml)).Code);
    }

    [Fact]
    public void Details_are_HTML_even_without_the_fallback() => Assert.Equal(
        "<details>\n<summary>a &lt; b</summary>\n\n- c\n\n</details>\n", new Details("a < b", new BulletList("c")).ToMarkdown(WithoutHtml));

    [Theory]
    [InlineData(":::a\n    :::\n:::\n")]
    [InlineData(":::a\nb\n    :::\n:::\n")]
    public void Restyling_makes_no_line_close_a_container(string source) => Assert.Equal(source, Markdown.Format(source, WithRules));

    [Fact]
    public void A_fallback_has_the_renderers_markup()
    {
        Admonition admonition = new("a hidden", new Paragraph("b")) { Fold = AdmonitionFold.Closed };
        string startTag = admonition.ToHtml().Split('\n')[0];
        Assert.StartsWith("<details", startTag, StringComparison.Ordinal);
        Assert.StartsWith(startTag, admonition.ToMarkdown(), StringComparison.Ordinal);
    }

    [Fact]
    public void One_paragraph_in_a_cell_keeps_the_pipes() =>
        Assert.Equal("| a   |\n| --- |\n", new Table(new TableRow(new TableCell { Blocks = [new Paragraph("a")] })).ToMarkdown());

    [Fact]
    public void Empty_front_matter_is_written() => Assert.Equal("---\n---\n", new Document(new FrontMatter("")).ToMarkdown());
}
