using System.Text;
using Markwright.Html;

namespace Markwright.Tests.Html;

public class Utf8InputTests
{
    [Fact]
    public async Task Bytes_and_streams_give_what_their_text_gives()
    {
        string text = "# a\n" + string.Concat(Enumerable.Repeat("é😀 語", 10_000));
        byte[] bytes = [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(text), 0xFF, 0xF0, 0x9F];
        string html = Markdown.ToHtml(text + "\uFFFD\uFFFD");
        HtmlRenderer renderer = new();
        using MemoryStream output = new();

        await renderer.RenderAsync(new MemoryStream(bytes), output, TestContext.Current.CancellationToken);

        Assert.Equal(html, Encoding.UTF8.GetString(output.ToArray()));
        Assert.Equal(html, renderer.Render(bytes));
        Assert.Equal(html, renderer.Render(new MemoryStream(bytes)));
    }

    [Fact]
    public void The_limit_counts_characters_and_stops_the_reading()
    {
        HtmlRenderer renderer = new(new() { Limits = new() { MaxInputLength = 2 } });
        using MemoryStream huge = new(new byte[1_000_000]);

        Assert.Equal("<p>語語</p>\n", renderer.Render("語語"u8));
        Assert.Equal(ErrorCodes.InputLimit, Assert.Throws<MarkdownLimitException>(() => renderer.Render("abc"u8)).Code);
        Assert.Equal(ErrorCodes.InputLimit, Assert.Throws<MarkdownLimitException>(() => renderer.Render(huge)).Code);
        Assert.InRange(huge.Position, 1, 100_000);
    }

    [Fact]
    public void An_empty_collection_still_means_events() => Assert.Equal("", new HtmlRenderer().Render([]));
}
