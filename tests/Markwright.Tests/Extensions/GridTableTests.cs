using Markwright.Extensions;
using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright.Tests.Extensions;

public class GridTableTests
{
    private const string Authored = """
        > +------+----------------+
        > | _a_  | * [b](/old)    |
        > | more | * _c_ [d       |
        > |      |   e][r]        |
        > +------+----------------+
        > | f    | g

        [r]: /r

        """;

    private static readonly MarkdownOptions Options =
        new() { Flavor = MarkdownFlavor.GitHub with { GridTables = true } };

    [Fact]
    public void A_table_prints_its_widths() =>
        Assert.Contains("Widths = [3, 5]", new GridTable { Widths = [3, 5] }.ToString());

    [Fact]
    public void A_table_with_blocks_in_its_cells_is_drawn_with_wide_characters_lined_up()
    {
        Table table = new(new TableRow("茶", "Uses"), new TableRow("😀 a", new TableCell(new BulletList("目覚め", "b | c"))))
        {
            Alignments = [ColumnAlignment.Right],
        };
        string markdown = table.ToMarkdown(Options with { Writer = new() { HtmlFallback = false } });
        Assert.Equal(
            """
            +-----:+----------+
            | 茶   | Uses     |
            +======+==========+
            | 😀 a | - 目覚め |
            |      | - b | c  |
            +------+----------+

            """,
            markdown);
        Assert.Equal(["茶", "Uses", "😀 a", "目覚め", "b | c"], Markdown.Parse(markdown, Options).Descendants<Text>()
            .Select(text => text.Value));
    }

    [Fact]
    public void Wide_characters_may_also_be_lined_up_by_their_number() => Assert.Equal(
        ["中文", "a"],
        Markdown.Parse("+----+---+\n| 中文 | a |", Options).Descendants<Text>().Select(text => text.Value));

    [Fact]
    public void A_pipe_that_falls_on_a_border_moves_the_border()
    {
        Document document = new(
            new GridTable(new(new GridCell("ab | cd") { ColumnSpan = 2 }), new(new GridCell("ab"), new GridCell("c"))));
        Assert.Equal(document, Markdown.Parse(document.ToMarkdown(Options), Options));
    }

    [Fact]
    public void What_a_grid_cannot_hold_is_written_as_HTML()
    {
        GridTable ragged = new(new(new GridCell("a"), new GridCell("b")), new(new GridCell("c")));
        GridTable spaced = new(new GridRow(new GridCell(new CodeBlock("a "))));
        Assert.All([ragged, spaced], table =>
            Assert.Equal(table.ToHtml(), table.ToMarkdown(Options).Replace("&#10;", "\n", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_node_in_a_cell_has_its_place_in_the_text()
    {
        Document document = Markdown.Parse(Authored, Options);
        Assert.Equal("[b](/old)", Authored[document.Descendants<Link>().Single().Position!.Value.Range]);
        Assert.Equal((3, 18), document.Descendants<ReferenceLink>()
            .Select(link => (link.Position!.Value.Start.Line, link.Position.Value.Start.Column)).Single());
    }

    [Fact]
    public void An_edit_that_fits_changes_its_line_alone() => Assert.Equal(
        Authored.Replace("(/old)  ", "(/newer)", StringComparison.Ordinal),
        Markdown.Parse(Authored, Options).RewriteUrls(url => url == "/old" ? "/newer" : url).ToMarkdown());

    [Fact]
    public void An_edit_that_needs_room_widens_the_column_and_keeps_the_spelling_of_every_cell() => Assert.Equal(
        """
        > +----------+----------------+
        > | _a_      | * [b](/old)    |
        > | and more | * _c_ [d       |
        > |          |   e][r]        |
        > +----------+----------------+
        > | f        | g              |
        > +----------+----------------+

        [r]: /r

        """,
        Markdown.Parse(Authored, Options).Rewrite<Text>(text => text.Value == "more" ? new Text("and more") : text)
            .ToMarkdown());

    [Fact]
    public void A_block_that_leaves_its_cell_takes_nothing_of_the_cells_beside_it()
    {
        Document parsed = Markdown.Parse(Authored, Options);
        Document moved = parsed with { Blocks = [parsed.Descendants<BulletList>().Single(), parsed.Blocks[1]] };
        Assert.Equal("* [b](/old)\n* _c_ [d\n  e][r]\n\n[r]: /r\n", moved.ToMarkdown());
    }

    [Theory]
    [InlineData(Authored)]
    [InlineData("+---+---+\n| _a_   |\n+ b +---+\n| c | d |\n+---+---+\n")]
    public void Formatting_copies_a_grid_even_if_it_is_no_table(string markdown) =>
        Assert.Equal(markdown,
            Markdown.Format(markdown, Options with { Writer = new() { Wrap = Wrapping.Column, WrapColumn = 10 } }));

    [Theory]
    [InlineData("1. Do:\n   +---+---+\n   +---+---+\n   it\n")]
    [InlineData("a  \n+---+\nb\n")]
    public void Borders_that_make_no_table_go_on_with_the_paragraph_above(string markdown)
    {
        Assert.Equal(Markdown.ToHtml(markdown), Markdown.ToHtml(markdown, Options));
        Assert.Equal(markdown, Markdown.Format(markdown, Options));
    }

    [Fact]
    public void New_cells_are_wrapped_to_their_share_of_the_page() => Assert.Equal(
        """
        +---------+---+
        | one two | a |
        | three   |   |
        +---------+---+

        """,
        new GridTable(new GridRow(new GridCell("one two three"), new GridCell("a")))
            .ToMarkdown(Options with { Writer = new() { Wrap = Wrapping.Column, WrapColumn = 24 } }));

    [Theory]
    [InlineData("+---+---+\n", "")]
    [InlineData("- a\n\n  +---+\n", "- a\n")]
    [InlineData("+---+---+\n| a | b |\n| c", "+---+---+\n| a | b |\n")]
    public void A_line_that_is_still_arriving_is_held_back(string partial, string whole) =>
        Assert.Equal(Markdown.ToHtml(whole, Options), Markdown.ToHtml(partial, Options with { Partial = true }));

    [Fact]
    public void A_definition_and_a_footnote_in_a_cell_count_for_the_whole_text()
    {
        string markdown = "[r] [^n]\n\n+---------+---------+\n| [r]: /r | [^n]: a |\n";
        string html = Markdown.ToHtml(markdown, Options);
        Assert.Contains("<a href=\"/r\">", html, StringComparison.Ordinal);
        Assert.Contains("<p>a <a href=", html, StringComparison.Ordinal);
        Assert.Equal(html, Markdown.Parse(markdown, Options).ToHtml());
    }
}
