using System.Runtime.CompilerServices;
using Markwright.Extensions;
using Markwright.Syntax;

namespace Markwright.Tests.Composing;

/// <summary>
/// Holes where a word would be misread: in a task's box, an admonition's marker or a grid, and beside a dollar sign.
/// </summary>
public class TemplateMarkerTests
{
    [Theory]
    [InlineData("x", true)]
    [InlineData('X', true)]
    [InlineData(true, true)]
    [InlineData(" ", false)]
    [InlineData("", false)]
    [InlineData(false, false)]
    public void A_mark_in_brackets_makes_a_task(object mark, bool isDone) => Assert.Equal(
        new Document(new BlockQuote(new OrderedList(new ListItem("done") { IsChecked = isDone }))),
        Markdown.Template($"> 1. [{mark}] done"));

    [Theory]
    [InlineData("- [{0}] a", "INFO", "<ul>\n<li>[INFO] a</li>\n</ul>\n")]
    [InlineData("- \\[{0}] a", "x", "<ul>\n<li>[x] a</li>\n</ul>\n")]
    [InlineData("- [{0}](/u) a", "x", "<ul>\n<li><a href=\"/u\">x</a> a</li>\n</ul>\n")]
    [InlineData("```\n> [!{0}]\n```", "a b", "<pre><code>&gt; [!a b]\n</code></pre>\n")]
    [InlineData("> \\[!{0}]", "note", "<blockquote>\n<p>[!note]</p>\n</blockquote>\n")]
    public void Other_brackets_hold_text(string template, string value, string html) =>
        Assert.Equal(html, Fill(template, value).ToHtml());

    [Fact]
    public void A_kind_makes_an_admonition() =>
        Assert.Equal(new Document(new Admonition("warning", "Hot")), Markdown.Template($"> [!{"Warning"}]\n> Hot"));

    [Theory]
    [InlineData("> [!{0}]", "unknown")]
    [InlineData("> [!{0}]", "note]\n# a")]
    [InlineData("> [!{0}]", "")]
    [InlineData("- > [!{0}]", "note")]
    public void A_kind_that_would_not_be_read_is_refused(string template, string kind) =>
        Assert.Equal(ErrorCodes.InvalidHole, Assert.Throws<MarkdownException>(() => Fill(template, kind)).Code);

    [Theory]
    [InlineData("Saved ${0} ({0}%), now {0}$", "Saved $5 (5%), now 5$")]
    [InlineData("${0} or {0}$", "$5 or 5$")]
    [InlineData("${0} in US$, $3 and {0}$", "$5 in US$, $3 and 5$")]
    [InlineData("${0}，现在{0}$", "$5，现在5$")]
    public void Prices_stay_text(string template, string text)
    {
        Document filled = Fill(template, 5);
        Assert.Equal(new Document(text), filled);
        Assert.Equal(filled, Markdown.Parse(filled.ToMarkdown()));
    }

    [Theory]
    [InlineData("${0}$", "5")]
    [InlineData("${0}x + {0}$", "5x + 5")]
    [InlineData("${0} \\cdot ab + {0}\\%$", "5 \\cdot ab + 5\\%")]
    [InlineData("$`{0} or {0}`$", "5 or 5")]
    public void Formulas_stay_math(string template, string tex) =>
        Assert.Equal(new Document(new InlineMath(tex)), Fill(template, 5));

    [Theory]
    [InlineData("| {0} | b |")]
    [InlineData("| {0} | b |\n| c   | d |")]
    [InlineData("| a   | b |\n| {0} |   |")]
    [InlineData("| a   | b |\n| {0} +---+\n|     | c |")]
    public void A_hole_that_would_move_the_borders_of_a_grid_is_refused(string rows) => Assert.Equal(
        ErrorCodes.InvalidHole,
        Assert.Throws<MarkdownException>(() => FillGrid($"+-----+---+\n{rows}\n+-----+---+", "x")).Code);

    [Fact]
    public void Boxes_in_cells_side_by_side_are_refused_even_if_their_placeholders_line_up()
    {
        const string Template = """
            +------------------------+---+
            | - a                    | - [{0}] c |
            | - [{0}] b |   |
            +------------------------+---+
            """;
        Assert.Equal(ErrorCodes.InvalidHole, Assert.Throws<MarkdownException>(() => FillGrid(Template, "x")).Code);
    }

    [Fact]
    public void The_last_cell_of_a_grid_takes_holes()
    {
        Document filled = FillGrid("+---+---+\n| a | - [{0}] b |\n| c | - {0} |\n+---+---+", "x");
        Assert.Equal(["a c", "b x"], filled.Descendants<GridCell>().Select(WordsOf));
        Assert.Equal([true, null], filled.Descendants<ListItem>().Select(item => item.IsChecked));

        static string WordsOf(Node cell) => string.Join(' ', cell.Descendants<Text>().Select(text => text.Value));
    }

    private static Document FillGrid(string template, object value) => Markdown.Template(
        FormattableStringFactory.Create(template, value),
        new MarkdownOptions { Flavor = MarkdownFlavor.GitHub with { GridTables = true } });

    private static Document Fill(string template, object value) =>
        Markdown.Template(FormattableStringFactory.Create(template, value));
}
