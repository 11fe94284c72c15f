using System.Buffers;
using System.Text;
using Markwright.Events;
using Markwright.Html;
using Markwright.Syntax;

namespace Markwright.Tests.Html;

public class OutputTests
{
    /// <summary>Many small blocks, then texts longer than any buffer, with surrogate pairs at odd and even offsets.</summary>
    private static readonly string Long =
        Repeat("- é *😀* <\n\n", 5000) + Repeat("😀", 70_000) + "a" + Repeat("😀", 70_000) + "\n\n```\n" + Repeat("\"😀\n", 70_000);

    [Fact]
    public void Text_is_escaped_and_pairs_stay_whole_wherever_they_fall_in_a_long_document()
    {
        string[] lines = [.. Enumerable.Range(1, 300).Select(length =>
            $"{new string('a', length)}😀😀 > \u0122\u013C{new string('b', length % 131)}\" &")];
        using MemoryStream stream = new();

        new HtmlRenderer().Render(string.Join("\n\n", lines), stream);

        Assert.Equal(
            string.Concat(lines.Select(line => $"<p>{line.Replace("&", "&amp;").Replace(">", "&gt;").Replace("\"", "&quot;")}</p>\n")),
            Encoding.UTF8.GetString(stream.ToArray()));
    }

    [Fact]
    public async Task Every_input_goes_to_every_output_alike()
    {
        HtmlRenderer renderer = new();
        string html = Markdown.ToHtml(Long);
        Document tree = Markdown.Parse(Long);
        IEnumerable<MarkdownEvent> events = Markdown.Read(Long);
        using StringWriter writer = new();
        using MemoryStream stream = new();
        using Response response = new();
        ArrayBufferWriter<byte> buffer = new();

        renderer.Render(Long, writer);
        renderer.Render(tree, writer);
        renderer.Render(events, writer);
        renderer.Render(Long, stream);
        renderer.Render(tree, stream);
        renderer.Render(events, stream);
        renderer.Render(Long, buffer);
        renderer.Render(tree, buffer);
        renderer.Render(events, buffer);
        await renderer.RenderAsync(Long, response, TestContext.Current.CancellationToken);
        await renderer.RenderAsync(tree, response, TestContext.Current.CancellationToken);
        await renderer.RenderAsync(events, response, TestContext.Current.CancellationToken);

        Assert.All(
            [writer.ToString(), Encoding.UTF8.GetString(stream.ToArray()), Encoding.UTF8.GetString(buffer.WrittenSpan),
                Encoding.UTF8.GetString(response.ToArray())],
            output => Assert.Equal(html + html + html, output));
    }

    [Fact]
    public async Task Output_is_passed_on_in_small_pieces()
    {
        using PieceWriter writer = new();
        using Response response = new();
        new HtmlRenderer().Render(Long, writer);
        await new HtmlRenderer().RenderAsync(Repeat("a *b*\n\n", 100_000), response, TestContext.Current.CancellationToken);
        Assert.InRange(writer.Longest, 1, 32 * 1024);
        Assert.InRange(response.Longest, 1, 64 * 1024);
    }

    [Fact]
    public async Task A_cancelled_render_stops_and_leaves_the_renderer_usable()
    {
        HtmlRenderer renderer = new();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() =>
            renderer.RenderAsync(Long, Stream.Null, new CancellationToken(canceled: true)));
        Assert.Equal("<p>a</p>\n", renderer.Render("a"));
    }

    [Fact]
    public void An_IO_failure_passes_through_as_it_is()
    {
        using Response response = new();
        Assert.Throws<IOException>(() => new HtmlRenderer().Render("a", response));
    }

    [Fact]
    public void Unbalanced_events_are_refused()
    {
        Assert.Equal(ErrorCodes.InvalidEvents, Assert.Throws<MarkdownException>(() => Markdown.Read("*a*").SkipLast(1).ToHtml()).Code);
        Assert.Equal(ErrorCodes.InvalidEvents, Assert.Throws<MarkdownException>(() => Markdown.Read("*a*").Skip(1).ToHtml()).Code);
    }

    [Fact]
    public void A_deep_tree_is_refused_or_with_a_raised_limit_rendered()
    {
        Inline deep = Enumerable.Range(0, 100_000).Aggregate<int, Inline>("a", (inner, _) => new Emphasis(inner));
        Assert.Equal(ErrorCodes.DepthLimit, Assert.Throws<MarkdownLimitException>(() => deep.ToHtml()).Code);
        Assert.Equal(900_001, deep.ToHtml(new() { Limits = new() { MaxDepth = 100_000 } }).Length);
    }

    [Fact]
    public void A_hook_may_render_on_the_same_thread()
    {
        MarkdownOptions? options = null;
        options = new() { Html = new() { RewriteUrl = (url, _) => Markdown.ToHtml(url, options)[3..^5] } };
        Assert.Equal("<p>a</p>\n", Markdown.ToHtml("a", options));
        Assert.Equal("<p><a href=\"b\">a</a></p>\n", Markdown.ToHtml("[a](b)", options));
    }

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private sealed class PieceWriter : StringWriter
    {
        public int Longest { get; private set; }

        public override void Write(char[] buffer, int index, int count) => Write(buffer.AsSpan(index, count));

        public override void Write(ReadOnlySpan<char> buffer) => Longest = Math.Max(Longest, buffer.Length);
    }

    /// <summary>Like a Kestrel response, it refuses to block.</summary>
    private sealed class Response : MemoryStream
    {
        public int Longest { get; private set; }

        public override void Write(byte[] buffer, int offset, int count) => throw new IOException("Synchronous writes are not allowed.");

        // The build for .NET Standard knows only this overload.
        public override Task WriteAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
            WriteAsync(buffer.AsMemory(offset, count), cancellationToken).AsTask();

        public override async ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default)
        {
            await Task.Yield();
            Longest = Math.Max(Longest, buffer.Length);
            base.Write(buffer.ToArray(), 0, buffer.Length);
        }
    }
}
