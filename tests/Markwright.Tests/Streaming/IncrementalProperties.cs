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
    private static readonly HtmlOptions[] Renderings =
    [
        new() { HeadingIds = true },
        new() { HeadingAnchors = true, RawHtml = RawHtml.Sanitize, IdPrefix = "p-" },
        new() { RawHtml = RawHtml.Allow, Compact = true, LineNumbers = true },
        new() { HeadingIds = true, SmartPunctuation = true, Emoji = true, Diagrams = true },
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
        "`c",
    ];

    private static readonly string[] Items =
    [
        "- an item of *some* length", "- another item, with [r]", "- [x] a task that is done",
        "- a\n  - nested\n  - twice", "-", "- ```\n  code\n\n  ```", "- lazy\ncontinuation", " - indented",
        "- a short one",
    ];

    private static readonly string[] Rows =
        ["| a cell | *another* cell |", "| [r] | `b` |", "| short |", "no | edges", " | a | b | c |"];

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

    private static string[] Child(Random random, bool isTable) => random.Next(60) switch
    {
        0 => Lines,
        1 => ["- [r]: /inside", "- # h", "- x[^n]", "- a\n", "- a\n\n  b"],
        _ => isTable ? Rows : Items,
    };

    private static T Pick<T>(Random random, params T[] values) => values[random.Next(values.Length)];

    private static MarkdownOptions AnyOptions(Random random) =>
        Pick(random, MarkdownOptions.Default, Syntaxes.Everything, Pick(random, Syntaxes.All)) with { Html = Pick(random, Renderings) };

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
            if (checksPrefixes && Difference(screen, text[..end].TrimEnd('\uD83D'), partial) is { } early)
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
