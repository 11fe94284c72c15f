using Markdig;
using Markdig.Extensions.CustomContainers;
using Markdig.Helpers;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using Markwright.Html;
using Markwright.Syntax;
using MarkdigParser = Markdig.Markdown;
using TheirTables = Markdig.Extensions.Tables;

namespace Markwright.Markdig.Tests;

public class MarkdigAdapterTests
{
    private static readonly MarkdownPipeline Advanced = new MarkdownPipelineBuilder().UseAdvancedExtensions().UseYamlFrontMatter().Build();

    private static readonly MarkdownOptions Everything =
        new() { Flavor = MarkdownFlavor.GitHub with { HeadingAttributes = true, DefinitionLists = true } };

    private static readonly MarkdownOptions CommonMark = new()
    {
        Flavor = MarkdownFlavor.CommonMark,
        Writer = new() { ExactWhitespace = true },
        Html = new() { RawHtml = RawHtml.Allow, AllowDangerousUrls = true },
    };

    [Theory]
    [InlineData("---\ntitle: a\n---\n\n# One\n")]
    [InlineData("# One {#first .wide lang=en}\n")]
    [InlineData("*a* **b** ~~c~~ `d` <b>e</b> $f$ $$g$$\\\nh\ni\n")]
    [InlineData("[a](/b \"c\") ![d](/e) <https://f.example> www.g.example https://h.example\n")]
    [InlineData("[a][One] [Two] ![b][One]\n\n[One]: /1 \"t\"\n[Two]: /2\n")]
    [InlineData("- [x] done\n- [ ] *open*\n- plain [x] text\n")]
    [InlineData("7. a\n\n8. b\n")]
    [InlineData("| a   |   b |\n| :-- | --: |\n| 1   |     |\n")]
    [InlineData("```cs title\nx\n\n```\n\n$$\ny\n$$\n\n---\n\n<div>\nz\n</div>\n")]
    [InlineData("> [!WARNING]\n> Hot.\n\n> Quoted.\n")]
    [InlineData("a[^one]\n\n[^one]: Used.\n\n[^two]: Never used.\n")]
    [InlineData("Term\n:   Meaning\n")]
    public void A_parsed_document_becomes_the_tree_that_our_parser_gives(string markdown)
    {
        Document converted = MarkdigParser.Parse(markdown, Advanced).ToDocument();

        Assert.Equal(Markdown.Parse(markdown, Everything), converted);
    }

    [Theory]
    [InlineData("H~2~O x^2^ ++a++ ==b==", "H<sub>2</sub>O x<sup>2</sup> <ins>a</ins> <mark>b</mark>\n")]
    [InlineData("# A b\n\n[A b]", "# A b\n\n[A b](#a-b)\n")]
    [InlineData("# 1. A\n\n[1. A] [b](#a) [c]\n\n[c]: #a", "# 1. A\n\n[1. A](#1-a) [b](#1-a) [c]\n\n[c]: #1-a\n")]
    [InlineData("# 1. A\n\n# A\n\n[1. A] [A]", "# 1. A\n\n# A\n\n[1. A](#1-a) [A](#a)\n")]
    [InlineData("[a]: /b\n\n[a] c", "[a] c\n\n[a]: /b\n")]
    [InlineData("[^a b] [^a-b]\n\n[^a b]: 1\n\n[^a-b]: 2", "[^a-b] [^a-b-2]\n\n[^a-b]: 1\n\n[^a-b-2]: 2\n")]
    [InlineData("+---+\n| a |\n+---+", "|     |\n| --- |\n| a   |\n")]
    public void Syntax_of_Markdig_alone_is_written_as_GitHub_reads_it(string markdown, string expected) =>
        Assert.Equal(expected, MarkdigParser.Parse(markdown, Advanced).ToDocument().ToMarkdown());

    [Theory]
    [InlineData("H~2~O x^2^ ++a++ ==b==")]
    [InlineData(":::tip Big *news* {#id .wide k=v}\na\n:::")]
    [InlineData("::::tip[Title]\n::: {.inner}\na\n:::\n::::")]
    [InlineData("[a](/b){.button} ![c](/d){width=10} `e`{#code}")]
    [InlineData("```cs title {#id .wide}\na\n```")]
    public void Syntax_that_the_flavor_has_becomes_its_nodes(string markdown)
    {
        MarkdownOptions options = new()
        {
            Flavor = new() { Containers = true, Attributes = true, Mark = true, Insert = true, Superscript = true, Subscript = true },
        };

        Assert.Equal(Markdown.Parse(markdown, options), MarkdigParser.Parse(markdown, Advanced).ToDocument(options: options));
    }

    [Theory]
    [InlineData("- [x] a\n\n- [ ] b\n\n  c\n    d\n-\n  [x] e\n")]
    [InlineData("> [!NOTE]\n> a\n\n#  b\n\n[^1]\n\n[^1]: c\n")]
    public void Trivia_makes_no_difference(string markdown)
    {
        MarkdownPipeline withTrivia = new MarkdownPipelineBuilder().UseAdvancedExtensions().EnableTrackTrivia().Build();

        Assert.Equal(MarkdigParser.Parse(markdown, Advanced).ToDocument(), MarkdigParser.Parse(markdown, withTrivia).ToDocument());
    }

    [Fact]
    public void The_class_that_bootstrap_adds_to_a_table_is_not_the_authors()
    {
        MarkdownPipeline bootstrap = new MarkdownPipelineBuilder().UsePipeTables().UseBootstrap().Build();

        Assert.IsType<Table>(MarkdigParser.Parse("| a |\n|---|", bootstrap).ToDocument().Blocks[0]);
    }

    [Fact]
    public void A_callback_converts_a_term_or_a_box_that_has_attributes()
    {
        Document document =
            MarkdigParser.Parse("a{#term}\n:   b\n\n- [x]{.done} c", Advanced).ToDocument(unknown => unknown.ConvertInlines());

        Assert.Equal("a\n: b\n\n- [x] c\n", document.ToMarkdown(Everything));
    }

    [Fact]
    public void A_document_built_by_hand_is_escaped()
    {
        ContainerInline text = new ContainerInline()
            .AppendChild(new LiteralInline("1. *not* a list "))
            .AppendChild(new EmphasisInline { DelimiterChar = '*', DelimiterCount = 2 }.AppendChild(new LiteralInline("bold")));
        TheirTables.TableCell cell = [new ParagraphBlock { Inline = new ContainerInline().AppendChild(new LiteralInline("a|b")) }];
        TheirTables.TableRow header = new() { IsHeader = true };
        header.Add(cell);
        MarkdownDocument document =
            [new ParagraphBlock { Inline = text }, new TheirTables.Table { header },
            new ParagraphBlock { Lines = new StringLineGroup("# lines") }];

        string markdown = document.ToDocument().ToMarkdown();

        Assert.Equal(
            new Document(new Paragraph("1. *not* a list ", new Strong("bold")), new Table(new TableRow("a|b")),
            new Paragraph("# lines")), Markdown.Parse(markdown));
    }

    [Fact]
    public void A_reference_whose_destination_was_edited_becomes_a_link()
    {
        MarkdownDocument document = MarkdigParser.Parse("[a]\n\n[a]: /old");
        document.Descendants<LinkInline>().Single().Url = "/new";

        Assert.Equal("[a](/new)\n\n[a]: /old\n", document.ToDocument().ToMarkdown());
    }

    [Theory]
    [InlineData("a\n\n:::spoiler\nb\n:::", "CustomContainer", 3)]
    [InlineData("a. b", "ListBlock", 1)]
    [InlineData("*[HTML]: markup\n\nHTML", "AbbreviationInline", 3)]
    [InlineData("[a](/b){.button}", "LinkInline with attributes", 1)]
    [InlineData("+---+---+\n| a | b |\n+---+---+\n| c     |\n+---+---+", "Table", 1)]
    [InlineData("+---+\n| a |\n+---+\n| b |\n+===+\n| c |\n+---+", "Table", 1)]
    [InlineData("| a {.wide} |\n|---|\n| b |", "Table with attributes", 1)]
    [InlineData("a {#term}\n:   b", "DefinitionTerm with attributes", 1)]
    [InlineData("- [x]{.done} a", "TaskList with attributes", 1)]
    public void A_node_without_a_counterpart_fails_by_name(string markdown, string name, int line)
    {
        MarkdownDocument document =
            MarkdigParser.Parse(markdown, new MarkdownPipelineBuilder().UseAdvancedExtensions().UsePreciseSourceLocation().Build());

        MarkdownException error = Assert.Throws<MarkdownException>(() => document.ToDocument(_ => null));

        Assert.Equal((ErrorCodes.UnknownNode, line), (error.Code, error.Line));
        Assert.StartsWith($"This {name} from Markdig", error.Reason, StringComparison.Ordinal);
    }

    [Fact]
    public void A_callback_converts_a_node_and_its_content()
    {
        Document document = MarkdigParser.Parse(":::tip\nUse ::*this*::.\n:::", Advanced).ToDocument(unknown => unknown.Source switch
        {
            CustomContainer box => [new Admonition(box.Info!, unknown.ConvertBlocks())],
            _ => unknown.ConvertInlines(),
        });

        Assert.Equal("> [!TIP]\n> Use *this*.\n", document.ToMarkdown());
    }

    [Fact]
    public void A_callback_may_not_put_an_inline_among_blocks()
    {
        MarkdownException error =
            Assert.Throws<MarkdownException>(() => MarkdigParser.Parse(":::a\n:::", Advanced).ToDocument(_ => [new Text("b")]));

        Assert.Equal(ErrorCodes.InvalidStructure, error.Code);
    }

    [Theory]
    [InlineData(256)]
    [InlineData(int.MaxValue)]
    public void A_very_deep_tree_is_refused_without_overflowing_the_stack(int limit)
    {
        QuoteBlock quote = new(null);
        for (int depth = 0; depth < 100_000; depth++)
        {
            quote = new(null) { quote };
        }

        MarkdownDocument document = [quote];

        MarkdownException error =
            Assert.ThrowsAny<MarkdownException>(() => document.ToDocument(options: new() { Limits = new() { MaxDepth = limit } }));

        Assert.Equal(ErrorCodes.DepthLimit, error.Code);
    }

    [Fact]
    public void The_examples_of_the_specification_keep_their_HTML() => Assert.All(SpecExamples.CommonMark(), example =>
        Assert.Equal(Markdown.ToHtml(example.Markdown, CommonMark),
            Markdown.ToHtml(MarkdigParser.Parse(example.Markdown).ToDocument().ToMarkdown(CommonMark), CommonMark)));

    [Fact]
    public void Real_books_read_the_same_in_Markdig_after_the_round_trip() => Assert.All(Repository.Corpus(), file =>
    {
        string markdown = file.Markdown.ReplaceLineEndings("\n");
        Assert.Equal(MarkdigParser.ToHtml(markdown),
            MarkdigParser.ToHtml(MarkdigParser.Parse(markdown).ToDocument().ToMarkdown(CommonMark)));
    });
}
