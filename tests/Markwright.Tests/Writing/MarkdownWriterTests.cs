using System.Buffers;
using System.Text;
using Markwright.Events;
using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright.Tests.Writing;

public class MarkdownWriterTests
{
    private const string Sample = "# é\n\n- a &copy;\n\n* b\n\n| c   |\n| --- |\n| d   |\n\n[e]: /u\n";

    [Fact]
    public void State_carries_over_from_call_to_call() => Assert.Equal("- a\n\n* items\\[0\\]\n", Write(writer =>
    {
        writer.Write(new BulletList("a"));
        writer.Write(new BulletList("items[0]"));
    }));

    [Fact]
    public void Events_split_at_any_point_give_the_same_text()
    {
        MarkdownEvent[] events = [.. Markdown.Read(Sample)];
        Assert.All(Enumerable.Range(0, events.Length), split => Assert.Equal(Sample, Write(writer =>
        {
            writer.Write(events[..split]);
            writer.Flush();
            writer.Write(events[split..]);
        })));
    }

    [Fact]
    public void Rows_are_passed_on_while_the_table_is_still_open()
    {
        using StringWriter text = new();
        using MarkdownWriter writer = new(text);
        writer.Write(new Table(new TableRow("n")));
        for (int row = 0; row < 20_000; row++)
        {
            writer.WriteRow("a|b");
        }

        Assert.InRange(text.ToString().Split("| a\\|b |\n").Length, 15_000, 20_001);
    }

    [Fact]
    public void A_row_can_be_given_as_values_or_an_array() => Assert.EndsWith("| x   | 3   |\n| y   | z   |\n", Write(writer =>
    {
        writer.Write(new Table(new TableRow("a", "b")));
        writer.WriteRow("x", 3);
        writer.WriteRow("y z".Split(' '));
    }), StringComparison.Ordinal);

    [Fact]
    public void A_row_that_does_not_fit_names_its_place()
    {
        Assert.Equal(ErrorCodes.InvalidStructure, Assert.Throws<MarkdownWriteException>(() => Write(writer => writer.WriteRow("a"))).Code);
        MarkdownWriteException ragged = Assert.Throws<MarkdownWriteException>(() => Write(writer =>
        {
            writer.Write("first", new Table([.. Enumerable.Repeat(new TableRow("a"), 1500)]));
            writer.WriteRow("a", "b");
        }));
        Assert.Equal((ErrorCodes.RaggedTable, "Document/Table[1]/Row[1500]"), (ragged.Code, ragged.Path));
    }

    [Fact]
    public async Task Every_kind_of_output_gets_UTF8()
    {
        using MemoryStream eager = new(), patient = new();
        ArrayBufferWriter<byte> buffer = new();
        foreach (MarkdownWriter writer in new MarkdownWriter[] { new(eager), new(patient, autoFlush: false), new(buffer) })
        {
            writer.Write(Markdown.Read(Sample));
            await writer.DisposeAsync();
        }

        Assert.All([eager.ToArray(), patient.ToArray(), buffer.WrittenSpan.ToArray()], bytes =>
            Assert.Equal(Encoding.UTF8.GetBytes(Sample), bytes));
    }

    [Fact]
    public void Events_keep_the_authors_escapes_and_new_ones_are_escaped() => Assert.Equal(
        "&copy; \\_ \\*new\\*\n",
        Markdown.Read("&copy; \\_ `old`").Select(e =>
            e.Kind == NodeKind.InlineCode ? MarkdownEvent.Leaf(new Text("*new*")) : e).ToMarkdown());

    [Theory]
    [InlineData("[a\nb] [c][a\nb]\n\n[a\nb]: d", "[a\nb] [c][a b]\n\n[a b]: d\n")]
    [InlineData("[<ab:c>](d) <ab:&#10;>", "[<ab:c>](d) <ab:&#10;>\n")]
    public void What_an_author_may_write_but_a_tree_may_not_hold_is_written_from_events(string source, string expected) =>
        Assert.Equal(expected, Markdown.Read(source).ToMarkdown());

    [Fact]
    public void A_new_event_inside_code_is_not_escaped() => Assert.Equal(
        "```\n*new*\n```\n",
        Markdown.Read("```\nold\n```").Select(e => e.Kind == NodeKind.Text ? MarkdownEvent.Leaf(new Text("*new*\n")) : e).ToMarkdown());

    [Fact]
    public void Text_that_joins_once_events_are_dropped_is_escaped() =>
        Assert.Equal("1\\. a\n", Markdown.Read("**1**. a").Where(e => e.Kind != NodeKind.Strong).ToMarkdown());

    [Fact]
    public async Task A_whole_tree_goes_to_every_output_byte_for_byte()
    {
        const string Source = "*  é\r\n\r\n\r\nb";
        Document document = Markdown.Parse(Source);
        using StringWriter text = new();
        using MemoryStream stream = new();
        ArrayBufferWriter<byte> buffer = new();

        document.WriteTo(text);
        document.WriteTo(buffer);
        document.WriteTo(stream);
        await document.WriteToAsync(stream, cancellationToken: TestContext.Current.CancellationToken);

        Assert.Equal(Source, text.ToString());
        Assert.Equal(Source, Encoding.UTF8.GetString(buffer.WrittenSpan));
        Assert.Equal(Source + Source, Encoding.UTF8.GetString(stream.ToArray()));
    }

    [Fact]
    public void A_block_that_fails_is_left_out_whole() => Assert.Equal("- a\n\n* b\n", Write(writer =>
    {
        writer.Write(new BulletList("a"));
        Assert.Throws<MarkdownWriteException>(() => writer.Write(new BlockQuote(new string('x', 50_000), new Heading(7, "x"))));
        writer.Write(new BulletList("b"));
    }));

    [Fact]
    public void After_a_table_has_failed_nothing_more_is_written() => Assert.Equal("a\n", Write(writer =>
    {
        writer.Write("a", new Table(new TableRow("n")));
        writer.WriteRow("one", "too many");
        Assert.Throws<MarkdownWriteException>(() => writer.Write("b"));
        Assert.Throws<InvalidOperationException>(() => writer.Write("c"));
    }));

    [Fact]
    public void After_the_output_has_failed_nothing_more_is_written()
    {
        using MemoryStream full = new(new byte[1]);
        using MarkdownWriter writer = new(full);
        writer.Write("abc");
        Assert.Throws<NotSupportedException>(writer.Flush);
        Assert.Throws<InvalidOperationException>(() => writer.Write("d"));
    }

    [Fact]
    public void A_call_during_another_is_refused_and_changes_nothing() => Assert.Equal("a\n\nb\n", Write(writer =>
    {
        Action[] calls = [() => writer.Write("x"), () => writer.WriteRow("x"), writer.Flush, writer.Dispose];
        writer.Write("a", new Calling(output =>
        {
            Assert.All(calls, call => Assert.Throws<InvalidOperationException>(call));
            output.WriteText("b");
        }));
    }));

    [Fact]
    public void Threads_that_share_a_writer_get_whole_blocks_or_a_refusal()
    {
        int accepted = 0;
        string text = Write(writer => Parallel.For(0, 20_000, new() { MaxDegreeOfParallelism = 8 }, index =>
        {
            try
            {
                writer.Write(new BlockQuote("shared"));
                Interlocked.Increment(ref accepted);
            }
            catch (InvalidOperationException)
            {
                Assert.Equal($"own {index}\n", new Paragraph($"own {index}").ToMarkdown());
            }
        }));
        Assert.Equal(string.Join('\n', Enumerable.Repeat("> shared\n", accepted)), text);
    }

    [Fact]
    public void An_output_that_is_kept_past_its_call_cannot_be_written_to()
    {
        MarkdownOutput? kept = null;
        new Calling(output => kept = output).ToMarkdown();
        Assert.Throws<InvalidOperationException>(() => kept!.WriteRaw("late\n"));
    }

    private static string Write(Action<MarkdownWriter> write)
    {
        using StringWriter text = new();
        using (MarkdownWriter writer = new(text))
        {
            write(writer);
        }

        return text.ToString();
    }

    private sealed record Calling(Action<MarkdownOutput> Call) : CustomBlock
    {
        public override void WriteMarkdown(MarkdownOutput output) => Call(output);
    }
}
