using System.Buffers;
using Markwright.Events;
using Markwright.Extensions;
using Markwright.Html;
using Markwright.Syntax;

namespace Markwright.Tests;

/// <summary>
/// Every test that counts allocated bytes. They run alone, since another test can take from the pools what one of these
/// has put back.
/// </summary>
[Collection(nameof(AllocationTests))]
[CollectionDefinition(nameof(AllocationTests), DisableParallelization = true)]
public class AllocationTests
{
    [Fact]
    public void Reading_again_allocates_nothing()
    {
        const string Text =
            "# a\n\n> - *b* `c` [d](e 'f') [g] &#38; \\*\n>   <h> www.i.j\n\n```k\nl\n```\n\nm|n\n-|-\n\n[g]: o\n";
        int count = 0;
        long allocated = AllocatedAgainBy(() =>
        {
            count = 0;
            foreach (MarkdownEvent _ in Markdown.Read(Text))
            {
                count++;
            }
        });
        Assert.Equal((Markdown.Read(Text).Count(), 0L), (count, allocated));
    }

    [Fact]
    public void Events_tell_rules_apart_without_allocating()
    {
        MarkdownOptions options = new() { Flavor = MarkdownFlavor.Markdig };
        MarkdownEvent[] events = [.. Markdown.Read("==a== ++b++ ^c^", options)];
        SyntaxRule mark = new Mark().Rule;
        int marks = 0;
        long allocated = AllocatedBy(() =>
        {
            foreach (MarkdownEvent e in events)
            {
                marks += e.Rule == mark ? 1 : 0;
            }
        });
        Assert.Equal((2, 0L), (marks, allocated));
    }

    [Fact]
    public void Rendering_into_a_reused_buffer_allocates_nothing()
    {
        string markdown = Repeat("# A\n\n1. *b* [c](d \"e\") ![f][] `g`\n\n```h\n<\n```\n\n[f]: i\n\n", 500);
        HtmlRenderer renderer = new();
        ArrayBufferWriter<byte> buffer = new();
        long allocated = AllocatedAgainBy(() =>
        {
            buffer.ResetWrittenCount();
            renderer.Render(markdown, buffer);
        });
        Assert.InRange(allocated, 0, markdown.Length / 100);
    }

    [Fact]
    public void Work_on_each_part_of_a_document_allocates_in_proportion_to_the_parts()
    {
        Action<Document>[] loops =
        [
            book => _ = book.Descendants<Link>()
                .Aggregate(book, (edited, link) => edited.Replace(link, link with { Url = "/v" }))
                .Blocks,
            book => _ = book.SplitByHeadings().Sum(section => section.ToDocument().ToMarkdown().Length),
            book =>
                _ = book.Blocks.OfType<Heading>().Sum(heading => book.Extract(book.SectionOf(heading)).ToHtml().Length),
        ];
        Assert.All(loops, loop =>
        {
            // What is set up once for the process must count for neither size.
            loop(Book(sections: 2));
            Document small = Book(sections: 200);
            Document large = Book(sections: 2000);
            Assert.InRange(AllocatedBy(() => loop(large)), 0, AllocatedBy(() => loop(small)) * 20);
        });

        static Document Book(int sections) => Markdown.Parse(Repeat("# a\n\nb [c](/u)\n\n", sections));
    }

    /// <summary>
    /// The bytes that every run takes once the pools are filled. The runtime adds some to a run now and then, as when it
    /// trims a pool, so the least of several counts.
    /// </summary>
    private static long AllocatedAgainBy(Action work) => Enumerable.Range(0, 10).Min(_ => AllocatedBy(work));

    private static long AllocatedBy(Action work)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        work();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));
}
