using Markwright.Syntax;

namespace Markwright.Tests.Syntax;

/// <summary>What content becomes. That the calls compile in each language is tested with the manual.</summary>
public class ContentTests
{
    [Fact]
    public void ANodeThatCannotStandThereIsRefused()
    {
        Action[] calls =
        [
            () => _ = new Paragraph(new ThematicBreak()),
            () => _ = new Heading(1, $"a {new CodeBlock("b")}"),
            () => _ = new Document(new ListItem("a")),
            () => _ = new DefinitionList("a"),
        ];
        Assert.All(calls, call => Assert.Equal(ErrorCodes.InvalidStructure, Assert.Throws<MarkdownException>(call).Code));
    }

    [Fact]
    public void ACellOrItemFromAnInterpolatedStringIsImmutableAndEqualByValue()
    {
        TableCell cell = $"{{{1}}}";
        ListItem item = $"a{new Strong("b")}";
        Assert.Equal(new TableCell("{1}"), cell);
        Assert.Equal(new ListItem("a", new Strong("b")), item);
        Assert.Throws<InvalidOperationException>(() => cell.AppendLiteral("x"));
        Assert.Throws<InvalidOperationException>(() => item.AppendFormatted(1));
    }

    [Fact]
    public void AHoleThatThrowsLeavesNothingForTheNextString()
    {
        Assert.Throws<FormatException>(() => new Paragraph($"left over {1:Q}"));
        Assert.Equal(new Paragraph("2"), new Paragraph($"{2}"));
    }

    [Fact]
    public void ADocumentInACellGivesItsBlocks()
    {
        Document content = new("a", new BulletList("b"));
        Assert.Equal(content.Blocks, TableBuilder.From([content]).AddColumn("h", item => item).Build().Rows[1].Cells[0].Blocks);
        Assert.Equal(content.Blocks, new TableRow("x", content).Cells[1].Blocks);
    }

    [Fact]
    public void OneLineOfInlinesIsOneItemOrCell()
    {
        NodeList<Inline> line = ["a", new Strong("b")];
        Assert.Equal(new ListItem(line), Assert.Single(new BulletList(line).Items));
        Assert.Equal(new TableCell(line), Assert.Single(new TableBuilder("h").AddRow(line.ToList()).Build().Rows[1].Cells));
    }

    [Fact]
    public void ParagraphsAmongInlinesStayApart() =>
        Assert.Equal(new Paragraph("a", new SoftBreak(), "b"), new Paragraph(new Document("a", "b")));

    [Fact]
    public void AListThatHoldsItselfDoesNotOverflowTheStack()
    {
        List<object> loop = [];
        loop.Add(loop);
        Assert.Throws<InsufficientExecutionStackException>(() => new Paragraph(loop));
    }

    [Fact]
    public void DetailsAreWrittenAroundTheirMarkdownAndRenderedInSafeHtml()
    {
        Details details = new($"{new Strong("1")} <failed>", "text", new CodeBlock("a")) { IsOpen = true };
        Assert.Equal(
            "<details open>\n<summary><strong>1</strong> &lt;failed&gt;</summary>\n\ntext\n\n```\na\n```\n\n</details>\n",
            details.ToMarkdown());
        Assert.Equal(
            "<details open>\n<summary><strong>1</strong> &lt;failed&gt;</summary>\n<p>text</p>\n<pre><code>a\n</code></pre>\n</details>\n",
            details.ToHtml());
    }
}
