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
    public void StateCarriesOverFromCallToCall() => Assert.Equal("- a\n\n* items\\[0\\]\n", Write(writer =>
    {
        writer.Write(new BulletList("a"));
        writer.Write(new BulletList("items[0]"));
    }));

    [Fact]
    public void EventsSplitAtAnyPointGiveTheSameText()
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
    public void RowsArePassedOnWhileTheTableIsStillOpen()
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
    public void ARowCanBeGivenAsValuesOrAnArray() => Assert.EndsWith("| x   | 3   |\n| y   | z   |\n", Write(writer =>
    {
        writer.Write(new Table(new TableRow("a", "b")));
        writer.WriteRow("x", 3);
        writer.WriteRow("y z".Split(' '));
    }), StringComparison.Ordinal);

    [Fact]
    public void ARowThatDoesNotFitNamesItsPlace()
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
    public async Task EveryKindOfOutputGetsUtf8()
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
    public void EventsKeepTheAuthorsEscapesAndNewOnesAreEscaped() => Assert.Equal(
        "&copy; \\_ \\*new\\*\n",
        Markdown.Read("&copy; \\_ `old`").Select(e =>
            e.Kind == NodeKind.InlineCode ? MarkdownEvent.Leaf(new Text("*new*")) : e).ToMarkdown());

    [Theory]
    [InlineData("[a\nb] [c][a\nb]\n\n[a\nb]: d", "[a\nb] [c][a b]\n\n[a b]: d\n")]
    [InlineData("[<ab:c>](d) <ab:&#10;>", "[<ab:c>](d) <ab:&#10;>\n")]
    public void WhatAnAuthorMayWriteButATreeMayNotHoldIsWrittenFromEvents(string source, string expected) =>
        Assert.Equal(expected, Markdown.Read(source).ToMarkdown());

    [Fact]
    public void ANewEventInsideCodeIsNotEscaped() => Assert.Equal(
        "```\n*new*\n```\n",
        Markdown.Read("```\nold\n```").Select(e => e.Kind == NodeKind.Text ? MarkdownEvent.Leaf(new Text("*new*\n")) : e).ToMarkdown());

    [Fact]
    public void TextThatJoinsOnceEventsAreDroppedIsEscaped() =>
        Assert.Equal("1\\. a\n", Markdown.Read("**1**. a").Where(e => e.Kind != NodeKind.Strong).ToMarkdown());

    [Fact]
    public async Task AWholeTreeGoesToEveryOutputByteForByte()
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
    public void ABlockThatFailsIsLeftOutWhole() => Assert.Equal("- a\n\n* b\n", Write(writer =>
    {
        writer.Write(new BulletList("a"));
        Assert.Throws<MarkdownWriteException>(() => writer.Write(new BlockQuote(new string('x', 50_000), new Heading(7, "x"))));
        writer.Write(new BulletList("b"));
    }));

    [Fact]
    public void AfterATableHasFailedNothingMoreIsWritten() => Assert.Equal("a\n", Write(writer =>
    {
        writer.Write("a", new Table(new TableRow("n")));
        writer.WriteRow("one", "too many");
        Assert.Throws<MarkdownWriteException>(() => writer.Write("b"));
        Assert.Throws<InvalidOperationException>(() => writer.Write("c"));
    }));

    [Fact]
    public void AfterTheOutputHasFailedNothingMoreIsWritten()
    {
        using MemoryStream full = new(new byte[1]);
        using MarkdownWriter writer = new(full);
        writer.Write("abc");
        Assert.Throws<NotSupportedException>(writer.Flush);
        Assert.Throws<InvalidOperationException>(() => writer.Write("d"));
    }

    [Fact]
    public void ACallDuringAnotherIsRefusedAndChangesNothing() => Assert.Equal("a\n\nb\n", Write(writer =>
    {
        Action[] calls = [() => writer.Write("x"), () => writer.WriteRow("x"), writer.Flush, writer.Dispose];
        writer.Write("a", new Calling(output =>
        {
            Assert.All(calls, call => Assert.Throws<InvalidOperationException>(call));
            output.WriteText("b");
        }));
    }));

    [Fact]
    public void ThreadsThatShareAWriterGetWholeBlocksOrARefusal()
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
    public void AnOutputThatIsKeptPastItsCallCannotBeWrittenTo()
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
