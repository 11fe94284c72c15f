using Markwright.Html;

namespace Markwright.Tests.Html;

public class SpecificationTests
{
    [Fact]
    public void Every_CommonMark_example_renders_byte_for_byte() => AssertRenders(SpecExamples.CommonMark());

    [Fact]
    public void Every_GFM_example_renders_byte_for_byte() => AssertRenders(SpecExamples.Gfm());

    [Fact]
    public void Text_events_and_trees_render_alike() => Assert.All(SpecExamples.All(), example =>
    {
        MarkdownOptions options = new() { Flavor = example.Flavor, Html = new() { RawHtml = RawHtml.Allow, HeadingIds = true } };
        string html = Markdown.ToHtml(example.Markdown, options);
        Assert.Equal(html, Markdown.Read(example.Markdown, options).ToHtml(options));
        Assert.Equal(html, Markdown.Parse(example.Markdown, options).ToHtml());
        Assert.Equal(html, Markdown.Parse(example.Markdown, options).ToEvents().ToHtml(options));
    });

    private static void AssertRenders(IEnumerable<SpecExample> examples) => Assert.All(examples, example =>
    {
        MarkdownOptions options = new() { Flavor = example.Flavor, Html = new() { RawHtml = RawHtml.Allow, AllowDangerousUrls = true } };
        Assert.Equal(example.Html, Markdown.ToHtml(example.Markdown, options));
    });
}
