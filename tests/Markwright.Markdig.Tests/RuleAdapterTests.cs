using Markdig;
using Markwright.Extensions;
using Markwright.Syntax;
using MarkdigParser = Markdig.Markdown;

namespace Markwright.Markdig.Tests;

public class RuleAdapterTests
{
    private static readonly MarkdownPipeline Advanced = new MarkdownPipelineBuilder().UseAdvancedExtensions().Build();

    private static readonly MarkdownOptions Options =
        new() { Flavor = MarkdownFlavor.GitHub with { Abbreviations = true, LetteredLists = true, GridTables = true } };

    [Theory]
    [InlineData("HTML, *HTML* and XHTML\n\n*[HTML]: Hyper Text\n")]
    [InlineData("b. one\nc. two\n\nIV) four\n")]
    [InlineData("g. a\nh. b\ni. c\n")]
    [InlineData(
        "+-----+-------:+\n| Tea | Uses   |\n+=====+========+\n| Hot | - wake |\n|     | - warm |\n+-----+--------+\n")]
    [InlineData(
        "+---+---+---+\n| AAAAA | B |\n+---+---+ B +\n| D | E | B |\n+ D +---+---+\n| D | CCCCC |\n+---+---+---+\n")]
    public void A_parsed_document_becomes_the_tree_that_our_parser_gives_and_keeps_its_page(string markdown)
    {
        Document converted = MarkdigParser.Parse(markdown, Advanced).ToDocument(options: Options);

        Assert.Equal(Markdown.Parse(markdown, Options), converted);
        Assert.Equal(Markdown.ToHtml(markdown, Options), Markdown.ToHtml(converted.ToMarkdown(Options), Options));
    }

    [Fact]
    public void A_pipe_table_stays_a_table()
    {
        Document converted = MarkdigParser.Parse("| a |\n| - |\n| b |\n", Advanced).ToDocument(options: Options);

        Assert.IsType<Table>(Assert.Single(converted.Blocks));
        Assert.Empty(converted.Descendants<GridTable>());
    }
}
