using Markwright.Html;

namespace Markwright.Tests.Parsing;

public class SpecTests
{
    [Fact]
    public void Every_CommonMark_example_renders_byte_for_byte()
    {
        IReadOnlyList<SpecExample> examples = SpecExamples.CommonMark();
        Assert.Equal(652, examples.Count);
        Assert.All(examples, example => Assert.Equal(example.Html, Render(example.Markdown, example.Flavor)));
    }

    [Fact]
    public void Every_GFM_example_renders_as_specified()
    {
        IReadOnlyList<SpecExample> examples = SpecExamples.Gfm();
        Assert.Equal(24, examples.Count);
        Assert.All(examples, example => Assert.Equal(example.Html, Render(example.Markdown, example.Flavor)));
    }

    [Theory]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void Every_example_renders_the_same_with_other_line_endings(string ending) =>
        Assert.All(SpecExamples.All(), example =>
            Assert.Equal(Render(example.Markdown, example.Flavor), Render(example.Markdown.Replace("\n", ending, StringComparison.Ordinal), example.Flavor)));

    [Fact]
    public void Every_example_renders_the_same_after_a_byte_order_mark_and_without_its_last_line_ending() =>
        Assert.All(SpecExamples.All().Where(example => !example.Markdown.EndsWith("\n\n", StringComparison.Ordinal)), example =>
            Assert.Equal(Render(example.Markdown, example.Flavor), Render($"\uFEFF{example.Markdown[..^1]}", example.Flavor)));

    [Fact]
    public void Text_renders_as_its_events_do_although_its_lines_are_joined() =>
        Assert.All(Soup.Texts(10_000), text => Assert.Equal(Markdown.Read(text).ToHtml(), Markdown.ToHtml(text)));

    private static string Render(string markdown, MarkdownFlavor flavor) =>
        Markdown.ToHtml(markdown, new() { Flavor = flavor, Html = new() { RawHtml = RawHtml.Allow, AllowDangerousUrls = true } });
}
