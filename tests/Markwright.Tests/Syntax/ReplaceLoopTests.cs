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
