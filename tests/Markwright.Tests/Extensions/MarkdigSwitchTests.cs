using Markwright.Syntax;
using Markwright.Tests.Parsing;

namespace Markwright.Tests.Extensions;

public class MarkdigSwitchTests
{
    private const string Head = "| a | b |\n| - | - |\n";

    private static readonly MarkdownOptions Pipes = new() { Flavor = MarkdownFlavor.GitHub with { PipesInCode = true } };
    private static readonly MarkdownOptions Spaced = new() { Flavor = MarkdownFlavor.GitHub with { SpacedMath = true } };

    [Theory]
    [InlineData("| `x|y` | z |", "TableCell(InlineCode[x|y]) TableCell('z')")]
    [InlineData("| `x\\|y` | z\\|w |", "TableCell(InlineCode[x\\|y]) TableCell('z|w')")]
    [InlineData("| ``x`|y`` | z |", "TableCell(InlineCode[x`|y]) TableCell('z')")]
    [InlineData("| `x | y |", "TableCell('`x') TableCell('y')")]
    [InlineData("| \\`x | y` |", "TableCell('`x') TableCell('y`')")]
    public void A_pipe_in_code_ends_no_cell(string row, string cells) =>
        Assert.EndsWith($"TableRow({cells}))", Outline.Of(Head + row, Pipes), StringComparison.Ordinal);

    [Fact]
    public void A_header_may_have_a_pipe_in_code() =>
        Assert.Equal("Table(TableRow(TableCell(InlineCode[a|b])))", Outline.Of("| `a|b` |\n| - |", Pipes));

    [Fact]
    public void Code_in_a_cell_is_written_without_escapes_and_a_lone_backtick_with_one()
    {
        Table table = new(new TableRow(new TableCell("`|"), new TableCell(new InlineCode("x|y"))));

        Assert.Equal("| \\`\\| | `x|y` |\n| ---- | ----- |\n", table.ToMarkdown(Pipes));
    }

    [Fact]
    public void A_cell_beside_a_pipe_in_code_is_edited_in_place()
    {
        Document page = Markdown.Parse(Head + "| `x|y` | z |\n", Pipes);

        Document edited = page.Rewrite<Text>(text => text.Value is "z" ? new Text("w") : text);

        Assert.Equal(Head + "| `x|y` | w |\n", edited.ToMarkdown());
    }

    [Theory]
    [InlineData("$ a + b $.", "InlineMath[a + b] '.'")]
    [InlineData("$  a  $", "InlineMath[a]")]
    [InlineData("$ a$ b", "'$ a$ b'")]
    [InlineData("$ 5 or $6", "'$ 5 or $6'")]
    [InlineData("$ $", "'$ $'")]
    [InlineData("$ a\nb $", "'$ a' SoftBreak 'b $'")]
    public void Math_may_have_a_space_at_both_ends(string markdown, string outline) =>
        Assert.Equal(outline, Outline.OfInlines(markdown, Spaced));

    [Fact]
    public void Text_that_looks_like_spaced_math_is_escaped() =>
        Assert.Equal("5 \\$ or 6 \\$\n", new Paragraph("5 $ or 6 $").ToMarkdown(Spaced));

    [Fact]
    public void Spaced_math_loses_its_spaces_in_a_flavor_without_it() =>
        Assert.Equal("$a$\n", Markdown.Parse("$ a $\n", Spaced).ToMarkdown(MarkdownOptions.Default));
}
