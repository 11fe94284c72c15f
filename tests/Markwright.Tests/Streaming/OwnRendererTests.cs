using Markwright.Events;
using Markwright.Html;
using Markwright.Streaming;
using Markwright.Syntax;

namespace Markwright.Tests.Streaming;

/// <summary>An incremental document with a renderer of the user's.</summary>
public class OwnRendererTests
{
    private static readonly string LongList =
        string.Concat(Enumerable.Repeat("- an item with [a link](/u) in it\n", 60));
    private static readonly string LongCode =
        "```\n" + string.Concat(Enumerable.Repeat("total += prices[index];\n", 60));

    [Fact]
    public void It_writes_each_block_with_its_options_and_without_the_frame_of_a_page()
    {
        IncrementalDocument document = new(new Decorator(new() { Html = new() { Page = new() } }));
        document.Append("# A\n\n```\nb");
        Assert.Equal(
            ["<h1 id=\"a\">1. A</h1>\n", "<button data-code=\"b\n\"></button>\n<pre><code>b\n</code></pre>\n"],
            document.Blocks.Select(block => block.Html));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void What_it_makes_of_a_whole_long_block_is_right_after_each_piece(bool isCode)
    {
        string text = isCode ? LongCode : LongList;
        IncrementalDocument document = new(new Decorator());
        Decorator partial = new(new() { Partial = true });
        Screen screen = new();
        int length = 0;
        foreach (char[] piece in text.Chunk(11))
        {
            screen.Apply(document.Append(piece));
            length += piece.Length;
            Assert.Equal(partial.Render(Markdown.Parse(text[..length], partial.Options)), screen.Html);
        }
    }

    [Fact]
    public void What_it_counts_across_blocks_is_right_in_the_end()
    {
        const string Text = "# A\n\nb[^n]\n\n# C\n\n---\n\n# D\n\n[^n]: # E\n";
        IncrementalDocument document = new(new Decorator());
        Screen screen = new();
        foreach (char character in Text)
        {
            screen.Apply(document.Append([character]));
        }

        screen.Apply(document.Complete());
        Assert.Equal(new Decorator().Render(Text), screen.Html);
    }

    [Fact]
    public void It_serves_one_document_until_that_is_complete()
    {
        Decorator renderer = new(new() { Html = new() { HeadingIds = true } });
        IncrementalDocument document = new(renderer);
        document.Append("# A");
        Assert.Throws<InvalidOperationException>(() => renderer.Render("b"));
        Assert.Throws<InvalidOperationException>(() => new IncrementalDocument(renderer));
        document.Complete();
        Assert.Equal("<h1 id=\"a\">1. A</h1>\n", renderer.Render("# A"));
    }

    [Fact]
    public void It_is_free_again_after_a_failure()
    {
        Decorator renderer = new(new() { Limits = new() { MaxInputLength = 3 } });
        Assert.Throws<MarkdownLimitException>(() => new IncrementalDocument(renderer).Append("long"));
        Assert.Equal("<p>a</p>\n", renderer.Render("a"));
    }

    [Fact]
    public void Null_still_means_the_default_options() =>
        Assert.Equal("<p>a</p>\n", new IncrementalDocument(null).Append("a").Changed[0].Html);

    /// <summary>It numbers headings and items, and gives a button all the code of its block.</summary>
    private sealed class Decorator(MarkdownOptions? options = null) : HtmlRenderer(options)
    {
        private int _headings;

        protected override void WriteLeaf(in MarkdownEvent e)
        {
            base.WriteLeaf(e);
            Output.WriteRaw(e.Kind == NodeKind.ThematicBreak ? "<p>with no line ending</p>" : "");
        }

        protected override void WriteStart(in MarkdownEvent e)
        {
            if (e.Kind == NodeKind.Document)
            {
                _headings = 0;
            }
            else if (e.Kind == NodeKind.ListItem)
            {
                AddAttribute("li", "data-number", $"{State.Lists[^1].Number}");
            }
            else if (e.Kind == NodeKind.CodeBlock)
            {
                Output.WriteRaw($"<button data-code=\"{((CodeBlock)e.ToNode()).Code}\"></button>");
            }

            base.WriteStart(e);
            if (e.Kind == NodeKind.Heading)
            {
                _headings++;
                Output.WriteRaw($"{_headings}. ");
            }
        }
    }
}
