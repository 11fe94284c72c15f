using Markwright.Syntax;

namespace Markwright.Tests.Writing;

public class StrayBacktickTests
{
    [Fact]
    public void A_cell_that_would_need_a_comment_is_named_by_its_path()
    {
        MarkdownOptions options = new()
        {
            Flavor = MarkdownFlavor.GitHub with { PipesInCode = true },
            Writer = new() { HtmlFallback = false },
        };
        Table table = new(new TableRow("a", "b"), new TableRow("c", new Autolink("https://a.b/`")));

        MarkdownException error = Assert.ThrowsAny<MarkdownException>(() => table.ToMarkdown(options));

        Assert.Equal((ErrorCodes.NeedsHtml, "Table/Row[1]/Cell[1]"), (error.Code, error.Path));
    }
}
