using Markwright.Syntax;

namespace Markwright.Tests.Editing;

public class MarkerEditTests
{
    [Theory]
    [InlineData("_a_\n\n<!-- x -->\nold\n<!--/X-->\n\n\nb", "x", "/x", "_a_\n\n<!-- x -->\nnew\n<!--/X-->\n\n\nb")]
    [InlineData("<!-- BEGIN -->\n<!-- END -->\n", "<!-- BEGIN -->", "<!-- END -->", "<!-- BEGIN -->\n\nnew\n\n<!-- END -->\n")]
    [InlineData("<!-- x -->\n\n# a\n\nb\n\n<!-- x -->", "x", "x", "<!-- x -->\n\nnew\n\n<!-- x -->")]
    public void The_blocks_between_two_markers_are_replaced(string source, string start, string end, string expected) =>
        Assert.Equal(expected, Markdown.Parse(source).ReplaceBetween(start, end, new Paragraph("new")).ToMarkdown());

    [Fact]
    public void A_block_that_is_there_already_keeps_its_spelling()
    {
        Document document = Markdown.Parse("<!-- x -->\n\n*  a\n\n<!-- /x -->\n");
        Assert.Same(document, document.ReplaceBetween("x", "/x", new BulletList("a")));
        Assert.Equal(
            "<!-- x -->\n\n*  a\n\nb\n\n<!-- /x -->\n",
            document.ReplaceBetween("x", "/x", new BulletList("a"), new Paragraph("b")).ToMarkdown());
    }

    [Theory]
    [InlineData("a\n\n<!-- x -->\n\nb", 3, "This <!-- x --> is not closed by <!-- /x -->.")]
    [InlineData("<!-- /x -->\n<!-- x -->", 1, "This <!-- /x --> has no <!-- x --> before it.")]
    [InlineData("<!-- x -->\n<!-- /x -->\n<!-- x -->", 3, "A document can have only one <!-- x --> and one <!-- /x -->.")]
    public void Markers_that_do_not_pair_are_refused(string source, int line, string reason)
    {
        MarkdownException error = Assert.Throws<MarkdownException>(() => Markdown.Parse(source).ReplaceBetween("x", "/x"));
        Assert.Equal((ErrorCodes.InvalidMarkers, line, reason), (error.Code, error.Line, error.Reason));
    }

    [Theory]
    [InlineData("- a\n  <!-- x -->\n  old\n  <!-- /x -->\n- b\n", "new", "- a\n  <!-- x -->\n  new\n  <!-- /x -->\n- b\n")]
    [InlineData("> <!-- x -->\n> <!-- /x -->\n", "new", "> <!-- x -->\n>\n> new\n>\n> <!-- /x -->\n")]
    [InlineData("<!-- x -->\n- old\n  <!-- /x -->\n", "new", "<!-- x -->\nnew\n\n<!-- /x -->\n")]
    [InlineData("* a <!-- x -->\n* old\n* <!-- /x -->\n", "- b\n- c", "* a <!-- x -->\n* b\n* c\n* <!-- /x -->\n")]
    [InlineData("* a <!-- x -->\n* old\n  <!-- /x -->\n* z\n", "- b", "* a <!-- x -->\n* b\n  <!-- /x -->\n* z\n")]
    [InlineData("_Is_ <!-- x -->1<!-- /x -->.\n", "**2**", "_Is_ <!-- x -->**2**<!-- /x -->.\n")]
    [InlineData("|a <!--x-->1<!--/x-->|\n|-|\n", "2", "|a <!--x-->2<!--/x-->|\n|-|\n")]
    [InlineData("<!-- x -->1<!-- /x --> is out\n", "2 < 3", "<!-- x -->2 &lt; 3<!-- /x --> is out\n")]
    [InlineData("<div>\n  <!-- x -->\n  old\n  <!-- /x -->\n</div>\n", "<hr>", "<div>\n  <!-- x -->\n<hr>\n  <!-- /x -->\n</div>\n")]
    [InlineData("<div>\n<!-- x -->\n<!-- /x -->\n    <hr>\n</div>\n", "*b*", "<div>\n<!-- x -->\n\n*b*\n\n<!-- /x -->\n<hr>\n</div>\n")]
    [InlineData("<div>\n<!-- x -->\n\nold\n\n<!-- /x -->\n</div>\n", "new", "<div>\n<!-- x -->\n\nnew\n\n<!-- /x -->\n</div>\n")]
    [InlineData("<pre>\n<!-- x -->\nold\n<!-- /x -->\n</pre>\n", "a < b", "<pre>\n<!-- x -->\na &lt; b\n<!-- /x -->\n</pre>\n")]
    [InlineData("<!-- x -->\n<table></table>\n<!-- /x -->\n", "new", "<!-- x -->\nnew\n\n<!-- /x -->\n")]
    [InlineData("<table></table>\n<!-- x -->\n<!-- /x -->\n", "new", "<table></table>\n<!-- x -->\n\nnew\n\n<!-- /x -->\n")]
    [InlineData("<!-- x -->\n|a|\n|-|\n|b|\n<!-- /x -->\n", "|a|\n|-|\n|c|", "<!-- x -->\n|a|\n|-|\n|c|\n<!-- /x -->\n")]
    [InlineData("<!-- x -->\n|a|\n|-|\n|b <!-- /x -->|\n", "new", "<!-- x -->\nnew\n\n<!-- /x -->\n")]
    [InlineData("<!-- x -->\n|a|\n|-|\n|b|<!-- /x -->\n", "new", "<!-- x -->\nnew\n\n<!-- /x -->\n")]
    [InlineData("Type <!-- x -->:\n\n<!-- x -->\n<!-- /x -->\n", "new", "Type <!-- x -->:\n\n<!-- x -->\n\nnew\n\n<!-- /x -->\n")]
    public void Markers_are_found_wherever_they_stand(string source, string content, string expected)
    {
        NodeList<Block> blocks = Markdown.Parse(content).Blocks;
        Assert.NotNull(Markdown.Parse(source).FindBetween("x", "/x"));
        Assert.Equal(expected, Markdown.Parse(source).ReplaceBetween("x", "/x", blocks).ToMarkdown());

        Document upToDate = Markdown.Parse(expected);
        Assert.Same(upToDate, upToDate.ReplaceBetween("x", "/x", blocks));
    }

    [Theory]
    [InlineData("a <!-- x --><!-- /x -->", 1, 3, "within a line")]
    [InlineData("- <!-- x -->\n- <!-- /x -->", 1, 3, "two items")]
    [InlineData("|<!-- x -->|<!-- /x -->|\n|-|-|", 1, 2, "two cells")]
    [InlineData("<pre>\n <!-- x --><!-- /x --></pre>", 2, 2, "No Markdown is read")]
    [InlineData("<!-- x -->\na <!-- /x --> b", 2, 3, "on both sides")]
    public void Content_that_cannot_stand_between_the_markers_is_refused(string source, int line, int column, string cause)
    {
        MarkdownException error =
            Assert.Throws<MarkdownException>(() => Markdown.Parse(source).ReplaceBetween("x", "/x", new Heading(1, "a")));
        Assert.Equal((ErrorCodes.InvalidMarkers, line, column), (error.Code, error.Line, error.Column));
        Assert.Contains(cause, error.Reason, StringComparison.Ordinal);
    }

    [Fact]
    public void Markers_in_code_are_none()
    {
        Document document = Markdown.Parse("```\n<!-- x -->\n<!-- /x -->\n```");
        Assert.Null(document.FindBetween("x", "/x"));
        Assert.Equal(ErrorCodes.InvalidMarkers, Assert.Throws<MarkdownException>(() => document.ReplaceBetween("x", "/x")).Code);
    }
}
