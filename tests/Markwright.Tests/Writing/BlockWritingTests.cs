using Markwright.Syntax;

namespace Markwright.Tests.Writing;

public class BlockWritingTests
{
    private static readonly MarkdownOptions CommonMark = new() { Flavor = MarkdownFlavor.CommonMark };

    [Fact]
    public void Every_block_has_a_default_style() => Assert.Equal(
        """
        ---
        title: a
        ---

        # One

        a\
        b

        > quoted

        > [!TIP]
        > tip

        - [x] done
        - open
          1. nested

        ```cs
        code
        ```

        ---

        $$
        x^2
        $$

        <hr>

        [a]: /a
        [b]: /b "B"

        [^n]: note

            more

        """,
        new Document(
            new FrontMatter("title: a"),
            new Heading(1, "One"),
            new Paragraph("a", new HardBreak(), "b"),
            new BlockQuote("quoted"),
            new Admonition("tip", "tip"),
            new BulletList(new ListItem("done") { IsChecked = true }, new ListItem(new Paragraph("open"), new OrderedList("nested"))),
            new CodeBlock("code", "cs"),
            new ThematicBreak(),
            new MathBlock("x^2"),
            new HtmlBlock("<hr>"),
            new LinkDefinition("a", "/a"),
            new LinkDefinition("b", "/b") { Title = "B" },
            new FootnoteDefinition("n", "note", "more")).ToMarkdown());

    [Fact]
    public void Neighbours_stay_apart()
    {
        Assert.Equal("- a\n\n* b\n", Write(new BulletList("a"), new BulletList("b")));
        Assert.Equal("1. a\n\n1) b\n", Write(new OrderedList("a"), new OrderedList("b")));
        Assert.Equal("- a\n\n```\nb\n```\n", Write(new BulletList("a"), new CodeBlock("b") { IsIndented = true }));
        Assert.Equal("<!-- open\n-->\n\na\n", Write(new HtmlBlock("<!-- open"), "a"));
        Assert.Equal("- a\n  <!-- -->\n  2. b\n", Write(new BulletList(new ListItem(new Paragraph("a"), new OrderedList("b") { Start = 2 }))));
    }

    [Fact]
    public void A_rule_is_neither_front_matter_nor_part_of_a_bullet()
    {
        Assert.Equal("***\n", Write(new ThematicBreak()));
        Assert.Equal("- ***\n-\n", Write(new BulletList(new ListItem(new ThematicBreak()), new ListItem())));
    }

    [Fact]
    public void Text_does_not_become_a_marker()
    {
        Assert.Equal("- \\[x] a\n", Write(new BulletList("[x] a")));
        Assert.Equal("> \\[!NOTE]\n> a\n", Write(new BlockQuote("[!NOTE]\na")));
        Assert.Equal("# a \\#\n", Write(new Heading(1, "a #")));
    }

    [Fact]
    public void A_fence_outgrows_its_code()
    {
        Assert.Equal("````\n```\n````\n", Write(new CodeBlock("```")));
        Assert.Equal("~~~a`b\nc\n~~~\n", Write(new CodeBlock("c", "a`b")));
    }

    [Fact]
    public void A_heading_holds_a_break_in_whatever_way_it_can()
    {
        Assert.Equal("a\\\nb\n---\n", Write(new Heading(2, "a", new HardBreak(), "b")));
        Assert.Equal("### a<br>b\n", Write(new Heading(3, "a", new HardBreak(), "b")));
    }

    [Fact]
    public void A_table_is_padded_by_display_width() => Assert.Equal(
        """
        | 名前   |   n |
        | ------ | --: |
        | `a\|b` |   1 |
        | c<br>d |     |

        """,
        new TableBuilder("名前", "n").Align(1, ColumnAlignment.Right).AddRow(new InlineCode("a|b"), "1").AddRow(new TableCell("c", new HardBreak(), "d"), "").Build().ToMarkdown());

    [Fact]
    public void A_table_is_built_from_data() => Assert.Equal(
        """
        | Name  | Time |
        | ----- | ---: |
        | **a** |  1.5 |

        """,
        TableBuilder.From([(Name: "a", Time: 1.5)]).AddColumn("Name", row => new Strong(row.Name)).AddColumn("Time", row => row.Time, ColumnAlignment.Right).Build().ToMarkdown());

    [Fact]
    public void One_huge_cell_stops_the_padding_of_its_column() =>
        Assert.StartsWith("| a | b   |\n| --- | --- |\n", new TableBuilder("a", "b").AddRow(new string('x', 500), "c").Build().ToMarkdown(), StringComparison.Ordinal);

    [Fact]
    public void A_table_with_blocks_in_its_cells_is_HTML() => Assert.Equal(
        """
        <table>
        <thead>
        <tr>
        <th>a &lt; b</th>
        </tr>
        </thead>
        <tbody>
        <tr>
        <td>

        - c

        </td>
        </tr>
        </tbody>
        </table>

        """,
        new TableBuilder("a < b").AddRow(new TableCell(new BulletList("c"))).Build().ToMarkdown());

    public static TheoryData<Block, string> BeyondCommonMark => new()
    {
        { new Paragraph(new Strikethrough("a")), "<del>a</del>\n" },
        { new Paragraph(new InlineMath("a<b")), "<span class=\"math math-inline\">\\\\(a\\<b\\\\)</span>\n" },
        { new Paragraph(new FootnoteReference("n")), "<sup><a href=\"#fn-n\">n</a></sup>\n" },
        { new BulletList(new ListItem("a") { IsChecked = true }), "- <input checked=\"\" disabled=\"\" type=\"checkbox\"> a\n" },
        { new MathBlock("a<b"), "<div class=\"math math-display\">\\[a&lt;b\\]</div>\n" },
        { new FrontMatter("a: -->"), "<!--\na: --&gt;\n-->\n" },
        { new FootnoteDefinition("n", "a"), "<div id=\"fn-n\"><sup>n</sup>\n\na\n\n</div>\n" },
        { new Admonition("tip", "a"), "<div class=\"markdown-alert markdown-alert-tip\">\n<p class=\"markdown-alert-title\">Tip</p>\n\na\n\n</div>\n" },
        { new DefinitionList(new DefinitionTerm("a"), new DefinitionDescription("b")), "<dl>\n<dt>a</dt>\n<dd>b</dd>\n</dl>\n" },
        { new Heading(1, "a") { Attributes = [new("id", "b")] }, "# <span id=\"b\">a</span>\n" },
    };

    [Theory]
    [MemberData(nameof(BeyondCommonMark), DisableDiscoveryEnumeration = true)]
    public void A_node_that_the_flavor_lacks_is_HTML_or_an_error(Block block, string expected)
    {
        Assert.Equal(expected, block.ToMarkdown(CommonMark));
        MarkdownOptions noHtml = CommonMark with { Writer = new() { HtmlFallback = false } };
        Assert.Equal(ErrorCodes.NeedsHtml, Assert.Throws<MarkdownWriteException>(() => block.ToMarkdown(noHtml)).Code);
    }

    [Fact]
    public void A_part_of_a_block_is_written_in_the_least_that_holds_it()
    {
        Assert.Equal("**a**", new Strong("a").ToMarkdown());
        Assert.Equal("- a\n", new ListItem("a").ToMarkdown());
        Assert.Equal("| a   |\n| --- |\n", new TableRow("a").ToMarkdown());
        Assert.Equal("a\n", new TableCell("a").ToMarkdown());
        Assert.Equal("", new Document().ToMarkdown());
    }

    private static string Write(params NodeList<Block> blocks) => new Document(blocks).ToMarkdown();
}
