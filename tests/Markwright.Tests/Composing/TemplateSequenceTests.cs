using System.Runtime.CompilerServices;
using Markwright.Syntax;

namespace Markwright.Tests.Composing;

public class TemplateSequenceTests
{
    private static readonly Link[] Links = [new("/a", "a"), new("/b", "b")];
    private static readonly string[] Words = ["a", "b"];

    [Fact]
    public void Things_that_stand_alone_are_an_item_each()
    {
        Inline[] mixed = [new Image("/i", "i"), new InlineCode("c"), Links[0]];
        Assert.Equal("- [a](/a)\n- [b](/b)\n", Written($"- {Links}"));
        Assert.Equal("1. ![i](/i)\n2. `c`\n3. [a](/a)\n", Written($"1. {mixed}"));
        Assert.Equal("- **a**\n- **b**\n", Written($"- {Words.Select(word => new Strong(word))}"));
        Assert.Equal("- *a*!\n- *b*!\n", Written($"- {Words.Select(word => Markdown.InlineTemplate($"*{word}*!"))}"));
        Assert.Equal("- *a*!\n- *b*!\n", Written($"- {Words.Select(word => Markdown.Template($"*{word}*!"))}"));
        Assert.Equal("- a, b\n- a, b\n", Written($"- {new[] { Words, Words }}"));
        Assert.Equal("", Written($"- {Links[..0]}"));
    }

    [Fact]
    public void The_parts_of_one_line_stay_one_item()
    {
        Assert.Equal("- see [a](/a)\n", Written($"- {new Inline[] { "see ", Links[0] }}"));
        Assert.Equal("- **A:**[a](/a)\n", Written($"- {new Inline[] { new Strong("A:"), Links[0] }}"));
        Assert.Equal("- [a](/a)[b](/b)\n", Written($"- {new Paragraph(Links).Inlines}"));
    }

    [Fact]
    public void A_format_can_be_the_separator()
    {
        Assert.Equal("Thanks [a](/a), [b](/b)!\n", Written($"Thanks {Links:', '}!"));
        Assert.Equal("- [a](/a) and [b](/b)\n", Written($"- {Links:' and '}"));
        Assert.Equal("`1 2` a/b\n", Written($"`{new[] { 1, 2 }:' '}` {Words:/}"));
        Assert.Equal(
            "[a](/a), [b](/b); a or b\n", Written(FormattableStringFactory.Create("{0:, }; {1: or }", Links, Words)));
        Assert.Equal("01, 02\n", Written($"{new[] { 1, 2 }:00}{""}"));
    }

    [Fact]
    public void Tuples_alone_in_a_row_are_a_row_each()
    {
        const string Expected = "| n   | m   |\n| --- | --- |\n| a   | 1   |\n| b   | 2   |\n";
        (string, int)[] tuples = [("a", 1), ("b", 2)];
        Assert.Equal(Expected, Written($"| n | m |\n| - | - |\n| {tuples} |"));
        Assert.Equal(Expected, Written($"| n | m |\n| - | - |\n{tuples[0]}\n{Tuple.Create("b", 2)}"));
        Assert.Equal(Expected, Written($"| n | m |\n| - | - |\n{tuples.ToDictionary()}"));
        Assert.Equal(new TableRow(Links[0], "0.50"), Rows($"| n | m |\n| - | - |\n{new[] { (Links[0], 0.5) }:F2}")[1]);
    }

    [Fact]
    public void A_tuple_beside_other_cells_is_one_cell() =>
        Assert.Equal(new TableRow("(1, 2)", "x"), Rows($"| n | m |\n| - | - |\n| {(1, 2)} | x |")[1]);

    private static string Written(FormattableString template) => Markdown.Template(template).ToMarkdown();

    private static NodeList<TableRow> Rows(FormattableString template) =>
        ((Table)Markdown.Template(template).Blocks[0]).Rows;
}
