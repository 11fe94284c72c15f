using System.Text.RegularExpressions;
using Markwright.Html;
using Markwright.Mdast;
using Markwright.Syntax;

namespace Markwright.Tests.Mdast;

public class MdastSerializerTests
{
    private static readonly MarkdownOptions Everything =
        new() { Flavor = MarkdownFlavor.GitHub with { HeadingAttributes = true, DefinitionLists = true } };

    [Theory]
    [InlineData("a\nb", """{"type":"paragraph","children":[{"type":"text","value":"a\nb"}]}""")]
    [InlineData("```cs a b\nx\n```", """{"type":"code","lang":"cs","meta":"a b","value":"x"}""")]
    [InlineData("3. [x] a",
        """{"type":"list","ordered":true,"start":3,"spread":false,"children":["""
        + """{"type":"listItem","spread":false,"checked":true,"children":[{"type":"paragraph","children":[{"type":"text","value":"a"}]}]}]}""")]
    [InlineData(@"[A\*  b]: /c", """{"type":"definition","identifier":"a\\* b","label":"A*  b","url":"/c","title":null}""")]
    [InlineData("![*a*](/b 'c')", """{"type":"paragraph","children":[{"type":"image","url":"/b","title":"c","alt":"a"}]}""")]
    [InlineData("<a@b.c>",
        """{"type":"paragraph","children":[{"type":"link","url":"mailto:a@b.c","title":null,"children":["""
        + """{"type":"text","value":"a@b.c"}]}]}""")]
    [InlineData("> [!tip]",
        """{"type":"blockquote","admonition":true,"children":[{"type":"paragraph","children":[{"type":"text","value":"[!TIP]"}]}]}""")]
    public void Nodes_have_the_fields_that_remark_gives_them(string markdown, string json) =>
        Assert.Equal(json, Regex.Replace(MdastSerializer.Serialize(Markdown.Parse(markdown).Blocks[0]), ""","position":\{.*?\}\}""", ""));

    [Fact]
    public void Joined_text_has_the_position_of_all_its_parts() => Assert.Contains(
        """{"type":"text","value":"é\nb","position":{"start":{"line":1,"column":3,"offset":2},"end":{"line":2,"column":4,"offset":8}}}""",
        MdastSerializer.Serialize(Markdown.Parse("> é\r\n> b")),
        StringComparison.Ordinal);

    [Theory]
    [InlineData("---\na: 1\n---\n# b {#c .d e=f}\n***\n<div>")]
    [InlineData("+++\na = 1\n+++")]
    [InlineData("*a* **b** ~~c~~ `d` <e> $f$ $$g$$\\\n<http://h> www.i.example <j@k.l> [m](n 'o') ![p](q)")]
    [InlineData("[a][B] [b][] [b] ![b] [][b] [c\\]] [^Note]\n\n[b]: /b\n[c\\]]: /c\n[^note]: d")]
    [InlineData("- a\n\n- [ ] b\n\n0. c\n\n   d\n\n> - e\n> - f")]
    [InlineData("|a|b|c|\n|:-|:-:|-|\n|1|")]
    [InlineData("```\n```\n```\n\n```\n$$\nx\n$$")]
    [InlineData("> [!NOTE]\n> a\n\n> \\[!NOTE]\n> b")]
    [InlineData("a\n: b\n\n---\nc\n\n: d")]
    public void Every_kind_of_node_comes_back(string markdown)
    {
        Document document = Markdown.Parse(markdown, Everything);

        Assert.Equal(document, MdastSerializer.Deserialize(MdastSerializer.Serialize(document)));
    }

    [Fact]
    public void Nodes_that_only_a_program_builds_come_back()
    {
        Document document = new(
            new Admonition("faq",
                new Paragraph(new HtmlElement("kbd", "a") { Attributes = [new("b"), new("c", "d")] }))
            {
                Title = "Why?",
                Fold =
                AdmonitionFold.Closed
            },
            new Table(new TableRow(new TableCell(new Paragraph("a"), new ThematicBreak()))),
            new Paragraph("a" + string.Concat(Enumerable.Repeat("😀", 40_000))));

        Assert.Equal(document, MdastSerializer.Deserialize(MdastSerializer.Serialize(document)));
    }

    [Theory]
    [InlineData("""{"children":[{"value":"a\r\nb","type":"text","data":{"type":1},"depth":"x"}],"position":null,"type":"root"}""",
        "a\nb\n")]
    [InlineData("""{"type":"list","ordered":true,"start":null,"children":[{"type":"listItem","spread":true,"children":["""
        + """{"type":"text","value":"a"}]},{"type":"listItem"}]}""", "1. a\n\n2.\n")]
    [InlineData("""{"type":"inlineCode","value":"a\nb"}""", "`a b`\n")]
    [InlineData("""{"type":"image","url":"a","alt":null}""", "![](a)\n")]
    [InlineData("""{"type":"definition","identifier":"a b]","label":"A\nB]","url":"c"}""", "[A B\\]]: c\n")]
    [InlineData("""{"type":"table","children":[{"type":"tableRow"},{"type":"tableRow","children":["""
        + """{"type":"tableCell","children":[{"type":"text","value":"a"}]}]}]}""", "|     |\n| --- |\n| a   |\n")]
    [InlineData("""{"type":"blockquote","admonition":true,"children":[{"type":"text","value":"[!TIP]\na"}]}""", "> [!TIP]\n> a\n")]
    public void What_other_tools_emit_is_accepted(string json, string markdown) =>
        Assert.Equal(markdown, MdastSerializer.Deserialize(json).ToMarkdown());

    [Theory]
    [InlineData("", "$", 1, 1, "not valid JSON")]
    [InlineData("[]", "$", 1, 1, "must be a JSON object")]
    [InlineData("{\"type\":\"root\"} x", "$", 1, 17, "not valid JSON")]
    [InlineData("{\"children\":[\r\n{\"é\":}]}", "$.children[0]", 2, 6, "not valid JSON")]
    [InlineData("""{"value":"\ud800"}""", "$", 1, 10, "not valid JSON")]
    [InlineData("{}", "$", 1, 1, "\"type\" is missing")]
    [InlineData("""{"type":"root","children":[null]}""", "$.children[0]", 1, 1, "must be an object")]
    [InlineData("""{"type":"heading","depth":1.5}""", "$.depth", 1, 1, "must be a whole number")]
    [InlineData("""{"type":"text","value":{}}""", "$.value", 1, 1, "must be a string")]
    [InlineData("""{"type":"table","align":["up"]}""", "$.align", 1, 1, "\"left\"")]
    [InlineData("""{"type":"strong","children":[{"type":"code"}]}""", "$.children[0]", 1, 30, "stands where phrasing content must")]
    [InlineData("""{"type":"list","children":[{"type":"x"}]}""", "$.children[0]", 1, 28, "\"x\" is unknown")]
    public void Bad_input_is_refused_with_its_path_and_place(string json, string path, int line, int column, string reason)
    {
        MarkdownException error = Assert.Throws<MarkdownException>(() => MdastSerializer.Deserialize(json));

        Assert.Equal((path, line, column), (error.Path, error.Line, error.Column));
        Assert.Contains(reason, error.Reason, StringComparison.Ordinal);
    }

    [Fact]
    public void A_custom_node_is_refused_with_its_path()
    {
        MarkdownWriteException error =
            Assert.Throws<MarkdownWriteException>(() => MdastSerializer.Serialize(new Document(new Paragraph(new Star()))));

        Assert.Equal(ErrorCodes.UnknownNode, error.Code);
        Assert.StartsWith("Document/Paragraph", error.Path, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(256)]
    [InlineData(int.MaxValue)]
    public void Deep_nesting_is_refused_without_overflowing_the_stack(int limit)
    {
        MarkdownOptions options = new() { Limits = new() { MaxDepth = limit } };
        Block tree = Enumerable.Range(0, 200_000).Aggregate<int, Block>(new ThematicBreak(), (inner, _) => new BlockQuote(inner));

        Assert.Throws<MarkdownLimitException>(() => MdastSerializer.Serialize(tree, options));
        Assert.Throws<MarkdownLimitException>(() =>
            MdastSerializer.Deserialize(string.Concat(Enumerable.Repeat("""{"children":[""", 200_000)), options));
    }

    [Fact]
    public void The_deepest_document_that_is_parsed_comes_back()
    {
        Document document = Markdown.Parse(new string('>', 255) + " <http://a>");

        Assert.Equal(document, MdastSerializer.Deserialize(MdastSerializer.Serialize(document)));
    }

    [Fact]
    public void Filling_the_rows_of_a_very_wide_table_is_refused()
    {
        string cells = string.Join(',', Enumerable.Repeat("""{"type":"tableCell"}""", 3000));
        string rows = string.Join(',', Enumerable.Repeat("""{"type":"tableRow"}""", 3000));

        MarkdownLimitException error = Assert.Throws<MarkdownLimitException>(() =>
            MdastSerializer.Deserialize($$"""{"type":"table","children":[{"type":"tableRow","children":[{{cells}}]},{{rows}}]}"""));

        Assert.Equal(ErrorCodes.ExpansionLimit, error.Code);
    }

    [Fact]
    public void The_examples_of_the_specifications_keep_their_HTML() =>
        Assert.All(SpecExamples.All(), example => KeepsHtml(example.Markdown, example.Flavor));

    [Fact]
    public void Real_books_keep_their_HTML() => Assert.All(Repository.Corpus(), file => KeepsHtml(file.Markdown, MarkdownFlavor.GitHub));

    private static void KeepsHtml(string markdown, MarkdownFlavor flavor)
    {
        MarkdownOptions options = new() { Flavor = flavor, Html = new() { RawHtml = RawHtml.Allow } };

        Assert.Equal(Markdown.ToHtml(markdown, options),
            MdastSerializer.Deserialize(MdastSerializer.Serialize(Markdown.Parse(markdown, options))).ToHtml(options));
    }

    private sealed record Star : CustomInline
    {
        public override void WriteMarkdown(MarkdownOutput output) => output.WriteText("*");
    }
}
