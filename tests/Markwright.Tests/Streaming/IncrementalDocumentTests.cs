using System.Runtime.CompilerServices;
using Markwright.Html;
using Markwright.Parsing;
using Markwright.Streaming;
using Markwright.Syntax;

namespace Markwright.Tests.Streaming;

public class IncrementalDocumentTests
{
    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Fact]
    public void An_update_names_only_the_blocks_that_changed()
    {
        IncrementalDocument document = new();
        Assert.Equal([(0, "<h1>Title</h1>\n"), (1, "<p>One</p>\n")], Changes(document.Append("# Title\n\nOne")));
        Assert.Equal([(1, "<p>One more</p>\n")], Changes(document.Append(" more")));
        Assert.True(document.Append("\n\n").IsEmpty);
        Assert.Equal([(2, "<p>Two</p>\n")], Changes(document.Append("Two")));
        Assert.True(document.Complete().IsEmpty);
        Assert.True(document.IsComplete);
        Assert.Equal(
            [new Heading(1, "Title"), new Paragraph("One more"), new Paragraph("Two")],
            document.Blocks.Select(block => block.Node));
    }

    [Fact]
    public void Completing_reads_what_was_left_open_as_it_stands()
    {
        IncrementalDocument document = new();
        Assert.Equal([(0, "<p>Use <strong>bol</strong></p>\n")], Changes(document.Append("Use **bol")));
        Assert.Equal([(0, "<p>Use **bol</p>\n")], Changes(document.Complete()));
    }

    [Fact]
    public void A_block_that_joins_the_one_before_is_removed()
    {
        IncrementalDocument document = new(new() { Flavor = MarkdownFlavor.GitHub with { DefinitionLists = true } });
        document.Append("a\n: b\n\nc\n");
        DocumentUpdate update = document.Append(": d\n");
        Assert.Equal([1], update.Removed);
        Assert.IsType<DefinitionList>(Assert.Single(update.Changed).Node);
    }

    [Fact]
    public void Half_a_surrogate_pair_waits_for_the_other()
    {
        IncrementalDocument document = new();
        Assert.Equal([(0, "<p>a</p>\n")], Changes(document.Append("a\uD83D")));
        Assert.Equal([(0, "<p>a😀</p>\n")], Changes(document.Append("\uDE00")));
    }

    [Fact]
    public void The_halves_of_a_CRLF_are_one_line_ending()
    {
        IncrementalDocument document = Fed(["a\r", "\nb\r", "\n\r", "\nc"]);
        Assert.Equal(["<p>a\nb</p>\n", "<p>c</p>\n"], document.Blocks.Select(block => block.Html));
        Assert.Equal(new SourcePoint(8, 4, 1), document.Blocks[1].Node.Position!.Value.Start);
    }

    [Fact]
    public void A_late_definition_updates_only_the_blocks_that_use_it()
    {
        IncrementalDocument document = Fed(["[a]\n\n", "[b]\n\n", "c\n\n", "d\n\n"]);
        KeyedBlock[] before = [.. document.Blocks];
        Assert.Equal([(1, "<p><a href=\"/u\">b</a></p>\n"), (4, "")], Changes(document.Append("[B]: /u\n")));
        Assert.Same(before[0], document.Blocks[0]);
        Assert.Same(before[2], document.Blocks[2]);
        Assert.Equal("/u", document.FindDefinition("b")?.Url);
        Assert.Null(document.FindDefinition("a"));
    }

    [Fact]
    public void A_late_footnote_renumbers_those_after_it()
    {
        IncrementalDocument document = Fed(["a[^1]\n\n", "b\n\n", "c[^2]\n\n", "[^2]: two\n\n"]);
        Assert.Contains(">1</a>", document.Blocks[2].Html, StringComparison.Ordinal);
        DocumentUpdate update = document.Append("[^1]: one\n");
        Assert.Equal([0, 2, 4], update.Changed.Select(block => block.Key));
        Assert.Contains(">2</a>", document.Blocks[2].Html, StringComparison.Ordinal);
        Assert.Matches("(?s)one.*two", update.FootnotesHtml);
        Assert.Null(document.Append("\nd").FootnotesHtml);
    }

    [Fact]
    public void A_late_definition_that_changes_a_heading_changes_later_ids()
    {
        IncrementalDocument document = Fed(["# [a][r]\n\n", "# a\n\n", "b\n\n"], new() { Html = new() { HeadingIds = true } });
        document.Append("[r]: /u\n");
        Assert.Equal("<h1 id=\"a-1\">a</h1>\n", document.Blocks[1].Html);
    }

    [Fact]
    public void Sanitized_elements_that_span_blocks_are_whole_in_the_first()
    {
        MarkdownOptions options = new() { Html = new() { RawHtml = RawHtml.Sanitize } };
        IncrementalDocument document = Fed(["<div>\n\n", "a\n\n", "</div>\n\n", "b\n"], options);
        Assert.Equal(["<div>\n<p>a</p>\n</div>\n", "", "", "<p>b</p>\n"], document.Blocks.Select(block => block.Html));
    }

    [Theory]
    [InlineData("", "A paragraph that names [x].\n\n")]
    [InlineData("---\n\n", "A paragraph that names [x].\n\n---\n\n")]
    [InlineData("", "# [x]\n> a quote\n- an item\n")]
    [InlineData("", "- an item that names [x]\n")]
    [InlineData("", "10. a loose item that names [x]\n\n")]
    [InlineData("Rows:\n| a | b |\n| - | - |\n", "| a row that names | [x] |\n")]
    [InlineData("", "> a paragraph that names [x].\n>\n")]
    [InlineData("", "> a line that names [x], user_id and a < b\n")]
    [InlineData("", "a line of one paragraph that names [x]\n")]
    [InlineData("- a\n  > b\n", "  > - a nested item that names [x]\n")]
    [InlineData("- a\n- b\n- c\n\n", "- an item after the only blank line names [x]\n")]
    [InlineData("- a\n- [r]: /u\n", "- an item after a definition names [x]\n")]
    public void What_is_finished_is_not_read_again(string start, string unit)
    {
        int Readings(int units)
        {
            int count = 0;
            string text = start + string.Concat(Enumerable.Repeat(unit, units));
            Fed(text.Chunk(7).Select(piece => new string(piece)), Calling(() => count++));
            return count;
        }

        Assert.InRange(Readings(400), 400, Readings(100) * 5);
    }

    [Fact]
    public void The_tree_of_the_whole_text_is_written_back_byte_for_byte()
    {
        IncrementalDocument document = Fed(["*  a\r\n\r", "\nTitle\r\n==", "="]);
        document.Complete();
        Assert.Equal("*  a\r\n\r\nTitle\r\n===", document.ToDocument().ToMarkdown());
    }

    [Fact]
    public void The_limit_on_length_holds_for_the_whole_text()
    {
        IncrementalDocument document = Fed(["aaa\n\n", "bbb\n\n"], new() { Limits = new() { MaxInputLength = 10 } });
        Assert.Equal(ErrorCodes.InputLimit, Assert.Throws<MarkdownLimitException>(() => document.Append("c")).Code);
        Assert.Equal(2, document.Blocks.Count);
        Assert.Throws<InvalidOperationException>(document.Complete);
    }

    [Theory]
    [InlineData("[r] [r]\n\n")]
    [InlineData("- [r] [r]\n")]
    [InlineData("> [r]: /short\n> [r] [r]\n\n")]
    public void The_limit_on_expansion_holds_for_the_whole_text(string unit)
    {
        string[] pieces = [$"[r]: /{new string('u', 10_000)}\n\n", .. Enumerable.Repeat(unit, 100)];
        Assert.Equal(ErrorCodes.ExpansionLimit, Assert.Throws<MarkdownLimitException>(() => Fed(pieces)).Code);
        Assert.NotEmpty(Fed(pieces[..50]).Blocks);
    }

    [Fact]
    public void Openers_that_never_close_do_not_count_as_nesting()
    {
        string[] pieces = [.. Enumerable.Repeat("**a ", 300)];
        IncrementalDocument document = Fed(pieces);
        document.Complete();
        Assert.Equal(Markdown.ToHtml(string.Concat(pieces)), Assert.Single(document.Blocks).Html);
    }

    [Fact]
    public void An_error_names_its_line_in_the_whole_text()
    {
        MarkdownOptions options = new() { Limits = new() { MaxDepth = 2 } };
        string[] pieces = ["a\n\n", "b\n\n", "c\n\n", "> > > d\n"];
        MarkdownLimitException error = Assert.Throws<MarkdownLimitException>(() => Fed(pieces, options));
        Assert.Equal((ErrorCodes.DepthLimit, 7, 5), (error.Code, error.Line, error.Column));
    }

    [Fact]
    public void A_complete_document_takes_no_more_text()
    {
        IncrementalDocument document = new();
        document.Complete();
        Assert.Throws<InvalidOperationException>(() => document.Append("a"));
    }

    [Fact]
    public async Task A_call_that_overlaps_another_is_refused_and_changes_nothing()
    {
        using ManualResetEventSlim entered = new();
        using ManualResetEventSlim released = new();
        IncrementalDocument document = new(Calling(() =>
        {
            entered.Set();
            released.Wait(Cancellation);
        }));
        Task first = Task.Run(() => document.Append("[x] a"), Cancellation);
        entered.Wait(Cancellation);
        Assert.Throws<InvalidOperationException>(() => document.Append(" b"));
        Assert.Throws<InvalidOperationException>(document.ToDocument);
        released.Set();
        await first;
        Assert.Equal([(0, "<p>[x] a c</p>\n")], Changes(document.Append(" c")));
    }

    [Fact]
    public async Task A_sequence_is_read_to_its_end_and_completed()
    {
        IncrementalDocument document = new();
        string?[] pieces = ["a", null, "", " *b"];
        List<DocumentUpdate> updates = await document.ReadAsync(pieces.ToAsyncEnumerable(), Cancellation).ToListAsync(Cancellation);
        Assert.Equal(["<p>a</p>\n", "<p>a <em>b</em></p>\n", "<p>a *b</p>\n"], updates.Select(update => update.Changed[0].Html));
        Assert.True(document.IsComplete);
    }

    [Fact]
    public async Task A_cancelled_sequence_leaves_the_document_open()
    {
        IncrementalDocument document = new();
        using CancellationTokenSource cancellation = new();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(async () =>
        {
            await foreach (DocumentUpdate _ in document.ReadAsync(OneThenSilence(CancellationToken.None), cancellation.Token))
            {
                Assert.Throws<InvalidOperationException>(() => document.Append("other text"));
                await cancellation.CancelAsync();
            }
        });
        Assert.Equal([(0, "<p>a, stopped</p>\n")], Changes(document.Append(", stopped")));

        static async IAsyncEnumerable<string> OneThenSilence([EnumeratorCancellation] CancellationToken token)
        {
            yield return "a";
            await Task.Delay(Timeout.Infinite, token);
        }
    }

    private static (int Key, string Html)[] Changes(DocumentUpdate update) =>
        [.. update.Changed.Select(block => (block.Key, block.Html))];

    private static MarkdownOptions Calling(Action onUndefinedReference) =>
        new() { Callbacks = new Observer(onUndefinedReference) };

    private static IncrementalDocument Fed(IEnumerable<string> pieces, MarkdownOptions? options = null)
    {
        IncrementalDocument document = new(options);
        foreach (string piece in pieces)
        {
            document.Append(piece);
        }

        return document;
    }

    private sealed class Observer(Action onUndefinedReference) : ParserCallbacks
    {
        public override LinkTarget? ResolveReference(ReadOnlySpan<char> label)
        {
            onUndefinedReference();
            return null;
        }
    }
}
