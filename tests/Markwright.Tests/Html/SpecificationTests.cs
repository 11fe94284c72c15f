using Markwright.Html;

namespace Markwright.Tests.Html;

public class SpecificationTests
{
    [Fact]
    public void Text_events_and_trees_render_alike() => Assert.All(SpecExamples.All(), example =>
    {
        MarkdownOptions options = new() { Flavor = example.Flavor, Html = new() { RawHtml = RawHtml.Allow, HeadingIds = true } };
        string html = Markdown.ToHtml(example.Markdown, options);
        Assert.Equal(html, Markdown.Read(example.Markdown, options).ToHtml(options));
        Assert.Equal(html, Markdown.Parse(example.Markdown, options).ToHtml());
        Assert.Equal(html, Markdown.Parse(example.Markdown, options).ToEvents().ToHtml(options));
    });
}
