using Markwright.Syntax;

namespace Markwright.Tests.Parsing;

public class UnfinishedTableTests
{
    [Theory]
    [InlineData(true, 2)]
    [InlineData(false, 3)]
    public void A_long_head_without_its_delimiter_row_has_the_columns_of_its_flavor(bool pipesInCode, int columns)
    {
        MarkdownOptions options = new()
        {
            Flavor = MarkdownFlavor.GitHub with { PipesInCode = pipesInCode },
            Partial = true,
        };

        Document document = Markdown.Parse("| The operator `a|b` | What it does to both of its operands |", options);

        Table table = Assert.IsType<Table>(Assert.Single(document.Blocks));
        Assert.Equal(columns, table.Rows[0].Cells.Count);
    }
}
