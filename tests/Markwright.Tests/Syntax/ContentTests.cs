using Markwright.Syntax;

namespace Markwright.Tests.Syntax;

/// <summary>What content becomes. That the calls compile in each language is tested with the manual.</summary>
public class ContentTests
{
    [Fact]
    public void A_node_that_cannot_stand_there_is_refused()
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
    public void A_cell_or_item_from_an_interpolated_string_is_immutable_and_equal_by_value()
    {
        TableCell cell = $"{{{1}}}";
        ListItem item = $"a{new Strong("b")}";
        Assert.Equal(new TableCell("{1}"), cell);
        Assert.Equal(new ListItem("a", new Strong("b")), item);
        Assert.Throws<InvalidOperationException>(() => cell.AppendLiteral("x"));
        Assert.Throws<InvalidOperationException>(() => item.AppendFormatted(1));
    }

    [Fact]
    public void A_hole_that_throws_leaves_nothing_for_the_next_string()
    {
        Assert.Throws<FormatException>(() => new Paragraph($"left over {1:Q}"));
        Assert.Equal(new Paragraph("2"), new Paragraph($"{2}"));
    }

    [Fact]
    public void A_document_in_a_cell_gives_its_blocks()
    {
        Document content = new("a", new BulletList("b"));
        Assert.Equal(content.Blocks, TableBuilder.From([content]).AddColumn("h", item => item).Build().Rows[1].Cells[0].Blocks);
        Assert.Equal(content.Blocks, new TableRow("x", content).Cells[1].Blocks);
    }

    [Fact]
    public void One_line_of_inlines_is_one_item_or_cell()
    {
        NodeList<Inline> line = ["a", new Strong("b")];
        Assert.Equal(new ListItem(line), Assert.Single(new BulletList(line).Items));
        Assert.Equal(new TableCell(line), Assert.Single(new TableBuilder("h").AddRow(line.ToList()).Build().Rows[1].Cells));
    }

    [Fact]
    public void Paragraphs_among_inlines_stay_apart() =>
        Assert.Equal(new Paragraph("a", new SoftBreak(), "b"), new Paragraph(new Document("a", "b")));

    [Fact]
    public void A_list_that_holds_itself_does_not_overflow_the_stack()
    {
        List<object> loop = [];
        loop.Add(loop);
        Assert.Throws<InsufficientExecutionStackException>(() => new Paragraph(loop));
    }

    [Fact]
    public void Details_are_written_around_their_Markdown_and_rendered_in_safe_HTML()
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
