using CsCheck;
using Markwright.Html;
using Markwright.Streaming;
using Markwright.Syntax;
using Markwright.Tests.Generators;
using Markwright.Tests.Parsing;

namespace Markwright.Tests.Streaming;

/// <summary>
/// After each piece a document reads as the text so far does when read partially, and in the end as the whole text
/// does.
/// </summary>
public class IncrementalProperties
{
    private static readonly MarkdownOptions Chat = new() { Flavor = MarkdownFlavor.Chat };

    private static readonly HtmlOptions[] Renderings =
    [
        new() { HeadingIds = true },
        new() { SourceLines = true },
        new() { HeadingAnchors = true, RawHtml = RawHtml.Sanitize, IdPrefix = "p-" },
        new() { RawHtml = RawHtml.Allow, Compact = true, LineNumbers = true },
        new() { HeadingIds = true, SmartPunctuation = true, Emoji = true, Diagrams = true },
        new() { Highlighter = new CommentHighlighter(), LineNumbers = true, DefaultLanguage = "c" },
        new() { Highlighter = new CommentHighlighter { GoesByLines = false }, DefaultLanguage = "c" },
    ];

    /// <summary>Lines whose meaning depends on other lines, near or far.</summary>
    private static readonly string[] Lines =
    [
        "", "", "", "", "", "a", "b \"c\"", "  d", "    e", "\uFEFFf", "# h", "# h-1", "# [h][r]", "# h[^n]", "===",
        "---", "+++", "...", "k: v", "- i", "- [r]", "-", "  - j", "1. i", "2) i", "> q", ">", "> [!NOTE]", "> [r]: /q",
        "```", "~~~", "| a | b |", "|-|-|", "[r] [s]", "[r]: /u", "[R]: /v", "[s]:", "/w", "'t", "t'", "x[^n]",
        "y[^m][^N]", "[^n]: n", "[^m]: m[^n]", "[^m]: # h", "[^n]: [^o]: [r]", ": d", "$$", "\\[", "\\]", "<div>",
        "</div>", "<details>", "</details>", "<!--", "-->", "<script>", "</script>", "<h2>h</h2>", ":::a", "::::b T",
        ":::", "::::", "!!! note", "=== \"T\"", "{{< a >}}", "{{< /a >}}", "{{< b >}}", "{{</b>}}", "> {{< a >}}",
        "x {{< /a >}}", "{% raw %}", "{% endraw %}", "{% highlight c %}", "{% endhighlight %}", "{{ v", "}}", "**b",
        "`c", "<think>", "<thinking>t", "</think>", "u</think>v", "</think># h", "*[HTML]: markup", "*[a]: b", "HTML a",
        "a. i", "b. j", "i. k", "ii. l", "B) m", "+---+---+", "| a | b |", "+===+===+", "+---+", "x<br>y",
    ];

    private static readonly string[] Items =
    [
        "- an item of *some* length", "- another item, with [r]", "- [x] a task that is done",
        "- a\n  - nested\n  - twice", "-", "- ```\n  code\n\n  ```", "- lazy\ncontinuation", " - indented",
        "- a short one",
    ];

    private static readonly string[] Rows =
        ["| a cell | *another* cell |", "| [r] | `b` |", "| short |", "no | edges", " | a | b | c |"];

    private static readonly string[] CodeLines =
        ["total += prices[index] * count;", "", "    /* a comment", "ends */ a < b", "\tx = \"😀\";", "[r]: /u"];

    private static readonly string[] ProseLines =
    [
        "A line of plain prose that goes on", "with *emphasis*, `code` and [r] in it", "a hard break  ",
        "user_id < 3 \\", "it's \"quoted\" -- and more...", "[a link](/u) and <b>a tag</b>", "cited [1] and twice [2]",
    ];

    /// <summary>Lines that a later one can pair with.</summary>
    private static readonly string[] OpenLines =
    [
        "an *open one", "a closed* one", "a `tick", "a [bracket", "ends](/u)", "costs $5", "x$ more", "a <b c='",
        "d'> e", "a <!-- b", "c --> d", "a \"quote", "ends\" here", "a \\(b", "c\\) d", "an ==open", "one== closed",
        "a <i>b",
    ];

    [Fact]
    public void The_examples_of_the_specifications_read_the_same_in_pieces()
    {
        Random random = new(1);
        Seeded.Check(
            SpecExamples.All(),
            example => Fault(example.Markdown, new() { Flavor = example.Flavor, Html = Pick(random, Renderings) }, random, 6));
    }

    [Fact]
    public void Examples_in_a_row_read_the_same_in_pieces()
    {
        SpecExample[] examples = [.. SpecExamples.All()];
        Check(300, 20, random =>
            string.Concat(random.GetItems(examples, 4).Select(example => example.Markdown + Pick(random, "", "\n"))));
    }

    [Fact]
    public void The_books_read_the_same_in_pieces()
    {
        Random random = new(2);
        Seeded.Check(
            Repository.Corpus().Where((_, index) => index % 4 == 0),
            file => Fault(file.Markdown, AnyOptions(random), random, 400, checksPrefixes: false) is null ? null : file.Name);
    }

    [Fact]
    public void Random_markup_reads_the_same_in_pieces()
    {
        Random random = new(3);
        Seeded.Check(Soup.Texts(1500), text => Fault(text, AnyOptions(random), random, 4));
    }

    [Fact]
    public void Lines_that_depend_on_each_other_read_the_same_in_pieces() =>
        Check(3000, 8, random => string.Join(Pick(random, "\n", "\n", "\r\n", "\r"), random.GetItems(Lines, random.Next(2, 16))));

    [Fact]
    public void Long_lists_and_tables_read_the_same_in_pieces() => Check(100, 40, random =>
    {
        bool isTable = random.Next(3) == 0;
        string gap = !isTable && random.Next(4) == 0 ? "\n\n" : "\n";
        IEnumerable<string> children = Enumerable.Range(0, 50).Select(_ => Pick(random, Child(random, isTable)));
        string head = Pick(random, "", "Text:\n", "[r]: /first\n\n", "<div>\n\n") + (isTable ? "| a | b |\n|:-|-|\n" : "");
        return head + string.Join(gap, children) + Pick(random, "", "\n\n[r]: /u\n[^n]: n\n", "\n\n**The** end\n");
    });

    [Fact]
    public void Long_blocks_of_any_kind_inside_each_other_read_the_same_in_pieces() => Check(60, 100, random =>
        string.Join(Pick(random, "\n", "\n", "\r\n"), LongBlock(random, depth: 0)) + Pick(random, "", "\n\n[r]: /u\n"));

    private static IEnumerable<string> LongBlock(Random random, int depth)
    {
        const string Border = "+----------+---+";
        int kinds = depth == 2 ? 8 : 14;
        return random.Next(kinds) switch
        {
            0 => ["```c", .. Some(CodeLines, Lines), Pick(random, "```", "```", "")],
            1 => Some(CodeLines, CodeLines).Select(line => "    " + line),
            2 => Some(ProseLines, OpenLines),
            3 => Some(ProseLines, Lines),
            4 => Some(Items, Lines).SelectMany(item => item.Split('\n')),
            5 => ["| a | b |", "|:-|-|", .. Some(Rows, Lines)],
            6 => Some(["a. an item with HTML in it", "i. another item"], Lines),
            7 => ["", Border, .. Some(["| a cell   | b |", Border], ["+==========+===+", "|          |", ""]), Border],
            8 or 9 => Blocks().Select(line => "> " + line),
            10 => ["> [!NOTE]", .. Blocks().Select(line => "> " + line)],
            11 => [":::a Title", .. Blocks(), ":::"],
            12 => ["<think>", .. Blocks(), Pick(random, "</think>", "</think>So.", "")],
            _ => Enumerable.Range(1, 2)
                .SelectMany(number => Blocks().Select(line => "   " + line).Prepend($"{number}. Do:")),
        };

        string[] Some(string[] usual, string[] rare) =>
            [.. Enumerable.Range(0, random.Next(1, 40 / (depth + 1)))
                .Select(_ => Pick(random, random.Next(20) == 0 ? rare : usual))];

        string[] Blocks() =>
            [.. Enumerable.Range(0, random.Next(1, 5))
                .SelectMany(_ => LongBlock(random, depth + 1).Append(Pick(random, "", "", "", "# h")))];
    }

    private static string[] Child(Random random, bool isTable) => random.Next(60) switch
    {
        0 => Lines,
        1 => ["- [r]: /inside", "- # h", "- x[^n]", "- a\n", "- a\n\n  b"],
        _ => isTable ? Rows : Items,
    };

    private static T Pick<T>(Random random, params T[] values) => values[random.Next(values.Length)];

    private static MarkdownOptions AnyOptions(Random random) =>
        Pick(random, MarkdownOptions.Default, Chat, Syntaxes.Everything, Pick(random, Syntaxes.All))
        with
        { Html = Pick(random, Renderings) };

    private static void Check(int count, int longestPiece, Func<Random, string> make) => Seeded.Check(Gen.Int, count, seed =>
    {
        Random random = new(seed);
        return Fault(make(random), AnyOptions(random), random, longestPiece);
    });

    private static string? Fault(string text, MarkdownOptions options, Random random, int longestPiece, bool checksPrefixes = true)
    {
        MarkdownOptions partial = options with { Partial = true };
        IncrementalDocument document = new(options);
        Screen screen = new();
        for (int start = 0, end; start < text.Length; start = end)
        {
            end = Math.Min(text.Length, start + random.Next(longestPiece + 1));
            screen.Apply(document.Append(text.AsSpan(start..end)));
            if (checksPrefixes && Difference(screen, text[..end], partial) is { } early)
            {
                return early;
            }
        }

        screen.Apply(document.Complete());
        IEnumerable<SourcePosition?> positions = document.Blocks.Select(block => block.Node.Position);
        bool hasItsPositions = positions.SequenceEqual(Markdown.Parse(text, options).Blocks.Select(block => block.Position));
        return Difference(screen, text, options) ?? (hasItsPositions ? null : $"{Seeded.Quote(text)} has other positions");
    }

    private static string? Difference(Screen screen, string text, MarkdownOptions options)
    {
        string html = Markdown.ToHtml(text, options);
        if (screen.Html == html && screen.Tree == Markdown.Parse(text, options))
        {
            return null;
        }

        string settings = $"{Syntaxes.Describe(options)}, rendering {Array.IndexOf(Renderings, options.Html)}";
        return $"{Seeded.Quote(text)} ({settings}, partial: {options.Partial})\n"
            + $"  whole: {Seeded.Quote(html)}\n  in pieces: {Seeded.Quote(screen.Html)}";
    }
}
