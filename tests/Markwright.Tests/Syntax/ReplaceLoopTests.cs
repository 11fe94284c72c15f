using CsCheck;
using Markwright.Syntax;
using Markwright.Tests.Generators;

namespace Markwright.Tests.Syntax;

/// <summary>A document gathers replacements until it is read, and nobody can tell.</summary>
public class ReplaceLoopTests
{
    private const string Text =
        "# a *b*\n\n> c [d](/u)\n>\n> - e\n> - **f** g\n\n| h | i |\n| - | - |\n| `j` | k |\n\nl\n";

    [Fact]
    public void A_loop_gives_what_reading_after_each_step_gives() =>
        Seeded.Check(Gen.Select(Gen.Int[0, 99], Gen.Int[0, 99], Gen.Int[0, 5]).Array[1, 6], 2000, steps =>
        {
            Document start = Markdown.Parse(Text);
            Node[] nodes = [.. start.Descendants()];
            Node gathered = start;
            Node stepwise = new BlockQuote(start.Blocks);
            foreach ((int target, int other, int kind) in steps)
            {
                Node node = nodes[target % nodes.Length];
                Node second = nodes[other % nodes.Length];
                NodeList<Node> replacements = kind switch
                {
                    0 => [],
                    1 => [node, node with { }],
                    2 => [second],
                    _ => [node with { }],
                };
                if (Step(ref gathered, node, replacements) != Step(ref stepwise, node, replacements))
                {
                    return "One of the two refused a step.";
                }
            }

            return gathered.Children() == stepwise.Children() ? null : "The blocks differ.";
        });

    [Fact]
    public void Each_document_of_a_loop_keeps_its_own_replacements()
    {
        Document start = Markdown.Parse("a\n\nb\n\nc\n");
        Document first = start.Replace(start.Blocks[0], new Paragraph("x"));
        Document second = first.Replace(start.Blocks[1], new Paragraph("y"));
        Document branch = first.Replace(start.Blocks[2], new Paragraph("z"));
        Assert.Equal(
            ["x\n\ny\n\nc\n", "x\n\nb\n\nz\n", "x\n\nb\n\nc\n", "a\n\nb\n\nc\n"],
            new[] { second, branch, first, start }.Select(document => document.ToMarkdown()));
        Assert.Equal(new Document("x", "y", "c"), second);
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
        Assert.All(loops, loop => Assert.InRange(Allocated(loop, 2000), 0, Allocated(loop, 200) * 20));
    }

    private static long Allocated(Action<Document> loop, int sections)
    {
        Document book = Markdown.Parse(string.Concat(Enumerable.Repeat("# a\n\nb [c](/u)\n\n", sections)));
        long before = GC.GetAllocatedBytesForCurrentThread();
        loop(book);
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }

    /// <summary>The type of the refusal, or null.</summary>
    private static Type? Step(ref Node root, Node node, NodeList<Node> replacements)
    {
        try
        {
            root = root.Replace(node, replacements);
            return null;
        }
        catch (Exception refusal) when (refusal is ArgumentException or MarkdownException)
        {
            return refusal.GetType();
        }
    }
}
