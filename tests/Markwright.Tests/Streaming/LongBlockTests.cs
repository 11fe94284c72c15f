using Markwright.Html;
using Markwright.Streaming;
using Markwright.Syntax;

namespace Markwright.Tests.Streaming;

/// <summary>A piece costs what it adds, however long the block is that it goes on with.</summary>
public class LongBlockTests
{
    private static readonly MarkdownOptions Options = new()
    {
        Flavor = MarkdownFlavor.Chat with { LetteredLists = true, Abbreviations = true },
        Html = new() { Highlighter = new CommentHighlighter(), LineNumbers = true },
    };

    public static TheoryData<string, string> Shapes => new()
    {
        { "```c\n", "total += prices[index] * count; /* a < b */\n" },
        { "1. Run:\n   ```c\n", "   total += prices[index] * count;\n" },
        { "", "- **Step:** run `make` and read the log\n" },
        { "*[HTML]: markup\n\n", "a. a lettered item about HTML\n" },
        { "<think>", "A line of one long thought.\n" },
        { "| a | b |\n| - | - |\n", "| `parser` | **passed** in 12 ms |\n" },
        { "", "> The log says **passed**.\n>\n" },
        { "", "> The log says **passed**, twice.\r\n" },
        { "<think>\n", "A thought.\n\n- one\n- two\n\n```c\nx\n```\n\n- three\n\n" },
    };

    [Theory]
    [MemberData(nameof(Shapes))]
    public void Four_times_the_text_is_four_times_as_much_to_render_and_to_send(string start, string unit)
    {
        (long rendered, long sent) = Costs(Repeat(start, unit, 100));
        (long moreRendered, long moreSent) = Costs(Repeat(start, unit, 400));
        Assert.InRange(moreRendered, rendered, rendered * 5);
        Assert.InRange(moreSent, sent, sent * 5);
    }

    [Fact]
    public void A_block_that_had_to_be_read_whole_again_is_soon_cheap_again()
    {
        // The blank line loosens all the items before it.
        static string Text(int count) => Repeat("<think>\n", "A thought that has ended.\n\n", count)
            + Repeat("", "- an item of a tight list\n", count)
            + Repeat("\n", "- an item of a loose list\n", count);

        Assert.InRange(Costs(Text(400)).Rendered, 1, Costs(Text(100)).Rendered * 5);
    }

    [Fact]
    public void Indented_code_is_not_rendered_whole_for_each_piece()
    {
        const string Line = "    total += prices[index] * count;\n";
        long rendered = Costs(Repeat("", Line, 100), new()).Rendered;
        Assert.InRange(Costs(Repeat("", Line, 400), new()).Rendered, rendered, rendered * 5);
    }

    [Theory]
    [MemberData(nameof(Shapes))]
    public void A_long_block_that_is_still_arriving_has_its_place_in_the_whole_text(string start, string unit)
    {
        string text = "Before.\n\n" + Repeat(start, unit, 100);
        IncrementalDocument document = new(Options);
        Feed(document, text);
        Document whole = Markdown.Parse(text, Options with { Partial = true });
        Assert.Equal(Places(whole.Blocks[^1]), Places(document.Blocks[^1].Node));

        static IEnumerable<SourcePosition?> Places(Block block) =>
            block.Descendants<Block>().Prepend(block).Select(node => node.Position);
    }

    [Fact]
    public void A_block_that_was_handed_out_does_not_change_when_it_is_read_later()
    {
        string text = Repeat("```c\n", "total += prices[index] * count;\n", 100);
        IncrementalDocument document = new(Options);
        Feed(document, text);
        KeyedBlock early = document.Blocks[0];
        Feed(document, Repeat("", "other += lines;\n", 100));
        Assert.Equal(Markdown.ToHtml(text, Options), early.Html);
        Assert.Equal(Markdown.Parse(text, Options).Blocks[0], early.Node);
    }

    [Fact]
    public void Each_line_of_code_is_highlighted_once()
    {
        string[] lines = [.. Enumerable.Range(0, 100).Select(number => $"line {number} of the code;\n")];
        List<string> highlighted = [];
        CommentHighlighter highlighter = new() { OnLine = highlighted.Add };
        IncrementalDocument document = new(new Counter(new() { Html = new() { Highlighter = highlighter } }));
        string code = string.Concat(lines.Select(line => "  " + line));
        Feed(document, $"- See [r]:\n  ```c\n{code}  ```\n\nMore.\n\n[r]: /u\n");
        document.Complete();
        Assert.Equal(lines, highlighted);
    }

    [Fact]
    public void A_patch_keeps_what_stays_and_replaces_the_tail()
    {
        IncrementalDocument document = new();
        Assert.Equal([new HtmlPatch(0, 0, "<p>One</p>\n")], document.Append("One").Patches);
        Assert.Equal([new HtmlPatch(0, 6, " two</p>\n")], document.Append(" two").Patches);
    }

    [Fact]
    public void A_patch_does_not_part_a_surrogate_pair()
    {
        IncrementalDocument document = new(new Faces());
        document.Append("a");
        Assert.Equal([new HtmlPatch(0, 3, "😁</p>\n")], document.Append("b").Patches);
    }

    [Fact]
    public void A_patch_for_other_HTML_is_refused() =>
        Assert.Throws<ArgumentException>(() => new HtmlPatch(0, 6, " two</p>\n").Apply("<p>"));

    private static string Repeat(string start, string unit, int count) =>
        start + string.Concat(Enumerable.Repeat(unit, count));

    /// <summary>Returns how many characters the patches had.</summary>
    private static long Feed(IncrementalDocument document, string text) =>
        text.Chunk(7).SelectMany(piece => document.Append(piece).Patches).Sum(patch => (long)patch.Tail.Length);

    private static (long Rendered, long Sent) Costs(string text, MarkdownOptions? options = null)
    {
        Counter counter = new(options ?? Options);
        long sent = Feed(new(counter), text);
        return (counter.Characters, sent);
    }

    private sealed class Counter(MarkdownOptions options) : HtmlRenderer(options)
    {
        public long Characters { get; private set; }

        protected override void WriteText(ReadOnlySpan<char> text)
        {
            Characters += text.Length;
            base.WriteText(text);
        }
    }

    private sealed class Faces : HtmlRenderer
    {
        protected override void WriteText(ReadOnlySpan<char> text) => base.WriteText(text.Length == 1 ? "😀" : "😁");
    }
}
