using Markwright.Syntax;

namespace Markwright.Tests.Editing;

public class MarkerEditTests
{
    [Theory]
    [InlineData("_a_\n\n<!-- x -->\nold\n<!--/X-->\n\n\nb", "x", "/x", "_a_\n\n<!-- x -->\nnew\n<!--/X-->\n\n\nb")]
    [InlineData("<!-- BEGIN -->\n<!-- END -->\n", "<!-- BEGIN -->", "<!-- END -->", "<!-- BEGIN -->\n\nnew\n\n<!-- END -->\n")]
    [InlineData("<!-- x -->\n\n# a\n\nb\n\n<!-- x -->", "x", "x", "<!-- x -->\n\nnew\n\n<!-- x -->")]
    public void TheBlocksBetweenTwoMarkersAreReplaced(string source, string start, string end, string expected) =>
        Assert.Equal(expected, Markdown.Parse(source).ReplaceBetween(start, end, new Paragraph("new")).ToMarkdown());

    [Fact]
    public void ABlockThatIsThereAlreadyKeepsItsSpelling()
    {
        Document document = Markdown.Parse("<!-- x -->\n\n*  a\n\n<!-- /x -->\n");
        Assert.Same(document, document.ReplaceBetween("x", "/x", new BulletList("a")));
        Assert.Equal(
            "<!-- x -->\n\n*  a\n\nb\n\n<!-- /x -->\n",
            document.ReplaceBetween("x", "/x", new BulletList("a"), new Paragraph("b")).ToMarkdown());
    }

    [Theory]
    [InlineData("a\n\n<!-- x -->\n\nb", 3, "This <!-- x --> is not closed by <!-- /x --> on a line of its own.")]
    [InlineData("<!-- /x -->\n<!-- x -->", 1, "This <!-- /x --> has no <!-- x --> before it.")]
    [InlineData("<!-- x -->\n<!-- /x -->\n<!-- x -->", 3, "A document can have only one <!-- x --> and one <!-- /x -->.")]
    public void MarkersThatDoNotPairAreRefused(string source, int line, string reason)
    {
        MarkdownException error = Assert.Throws<MarkdownException>(() => Markdown.Parse(source).ReplaceBetween("x", "/x"));
        Assert.Equal((ErrorCodes.InvalidMarkers, line, reason), (error.Code, error.Line, error.Reason));
    }

    [Fact]
    public void MarkersInCodeAreNone()
    {
        Document document = Markdown.Parse("```\n<!-- x -->\n<!-- /x -->\n```");
        Assert.Null(document.FindBetween("x", "/x"));
        Assert.Equal(ErrorCodes.InvalidMarkers, Assert.Throws<MarkdownException>(() => document.ReplaceBetween("x", "/x")).Code);
    }
}
