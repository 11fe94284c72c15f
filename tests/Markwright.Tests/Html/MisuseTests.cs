using Markwright.Events;
using Markwright.Html;
using Markwright.Parsing;
using Markwright.Syntax;

namespace Markwright.Tests.Html;

public class MisuseTests
{
    [Fact]
    public void Threads_that_share_a_renderer_get_their_own_text_or_an_exception_and_harm_no_other_call()
    {
        HtmlRenderer shared = new();
        int wrong = 0;
        void Work(int thread)
        {
            string text = new((char)('a' + thread), 200);
            for (int call = 0; call < 20_000; call++)
            {
                string expected = $"<p>{text}</p>\n";
                bool isRight = (TryRender(shared, text) ?? expected) == expected && Markdown.ToHtml(text) == expected;
                Interlocked.Add(ref wrong, isRight ? 0 : 1);
            }
        }

        Thread[] threads = [.. Enumerable.Range(0, 8).Select(number => new Thread(() => Work(number)))];
        Array.ForEach(threads, thread => thread.Start());
        Array.ForEach(threads, thread => thread.Join());
        Assert.Equal(0, wrong);
    }

    [Fact]
    public void A_renderer_is_busy_before_it_has_read_anything()
    {
        HtmlRenderer renderer = new(new() { Html = new() { Page = new() } });
        IEnumerable<MarkdownEvent> Events()
        {
            Assert.Null(TryRender(renderer, "b"));
            yield return MarkdownEvent.Leaf(new ThematicBreak());
        }

        Assert.Contains("<main>\n<hr />\n</main>", renderer.Render(Events()), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_call_during_an_asynchronous_one_fails_and_leaves_that_one_whole()
    {
        HtmlRenderer renderer = new();
        using Stalled output = new();
        Task first = renderer.RenderAsync("a", output, TestContext.Current.CancellationToken);

        Assert.Null(TryRender(renderer, "b"));
        await Assert.ThrowsAsync<InvalidOperationException>(() =>
            renderer.RenderAsync("c", Stream.Null, TestContext.Current.CancellationToken));
        output.Go.SetResult();
        await first;

        Assert.Equal("<p>a</p>\n"u8.ToArray(), output.ToArray());
        Assert.Equal("<p>d</p>\n", renderer.Render("d"));
    }

    [Fact]
    public void An_output_that_was_kept_cannot_write_into_a_later_document()
    {
        HtmlOutput? kept = null;
        MarkdownOptions options = new()
        {
            InlineSyntaxes = [new('%', _ => new InlineMatch(new Keeper(output => kept = output), 1))],
            Html = new() { RewriteUrl = (url, _) => Record.Exception(() => kept!.WriteText("secret"))?.GetType().Name },
        };
        Markdown.ToHtml("%", options);
        Assert.Equal("<p><a href=\"InvalidOperationException\">a</a></p>\n", Markdown.ToHtml("[a](b)", options));
    }

    [Fact]
    public void A_processor_that_converts_its_own_node_again_gets_a_typed_error()
    {
        Document document = Markdown.Parse("a *b*", new() { Processors = [new Again()] });
        Assert.Equal(ErrorCodes.DepthLimit, Assert.Throws<MarkdownLimitException>(() => document.ToHtml()).Code);
        Assert.Equal(ErrorCodes.DepthLimit, Assert.Throws<MarkdownLimitException>(() => document.ToMarkdown()).Code);
    }

    private static string? TryRender(HtmlRenderer renderer, string markdown)
    {
        try
        {
            return renderer.Render(markdown);
        }
        catch (InvalidOperationException busy) when (busy.Message.Contains("in the middle of a document", StringComparison.Ordinal))
        {
            return null;
        }
    }

    private sealed record Keeper(Action<HtmlOutput> Keep) : CustomInline
    {
        public override void WriteMarkdown(MarkdownOutput output) => output.WriteRaw("%");

        public override bool TryWriteHtml(HtmlOutput output)
        {
            Keep(output);
            return true;
        }
    }

    private sealed class Again : NodeProcessor
    {
        public override bool TryWriteHtml(Node node, HtmlOutput output) => node is Emphasis && output.WriteRaw(node.ToHtml()) is not null;

        public override bool TryWriteMarkdown(Node node, MarkdownOutput output) =>
            node is Emphasis && output.WriteRaw(node.ToMarkdown()) is not null;
    }

    private sealed class Stalled : MemoryStream
    {
        public TaskCompletionSource Go { get; } = new();

        // The build for .NET Standard knows only this overload.
        public override Task WriteAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
            WriteAsync(buffer.AsMemory(offset, count), cancellationToken).AsTask();

        public override async ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default)
        {
            await Go.Task;
            Write(buffer.Span);
        }
    }
}
