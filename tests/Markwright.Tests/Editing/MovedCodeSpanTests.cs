using Markwright.Syntax;

namespace Markwright.Tests.Editing;

public class MovedCodeSpanTests
{
    [Fact]
    public void A_code_span_over_lines_that_comes_to_start_its_paragraph_opens_no_fence()
    {
        Document edited = Markdown.Parse("a```\nb ```\n").Rewrite<Text>(_ => null);
        Assert.Equal(edited, Markdown.Parse(edited.ToMarkdown()));
    }
}
