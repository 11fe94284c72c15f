using System.Diagnostics;
using Markwright.Syntax;

namespace Markwright.Fuzz;

/// <summary>A text made of a start, one piece many times, a middle, and another piece as many times.</summary>
internal sealed record Repetition(string Start, string First, string Middle, string Second)
{
    public string Text(int size)
    {
        int count = size / (First.Length + Second.Length);
        return string.Concat([Start, .. Enumerable.Repeat(First, count), Middle, .. Enumerable.Repeat(Second, count)]);
    }
}

/// <summary>Looks for repetitive texts, beyond those that someone has thought of, whose time grows faster than their size.</summary>
internal static class RepetitionSearch
{
    private const int Size = 60_000;
    private const double SlowMilliseconds = 25;

    // At four times the size linear work takes about 4 times as long, and quadratic work 16.
    private const double QuadraticGrowth = 10;

    private static readonly string[] Pieces =
    [
        "a", "a", "1", "é", " ", " ", "  ", "    ", "\t", "\n", "\n", "\n", "\n\n", "\r", "> ", "- ", "1. ", "#", "# ", "```", "---", "=",
        ": ", "{", "}", ".", "*", "*", "**", "_", "_", "~", "~~", "`", "``", "\\", "&", "&amp;", "&#32;", ";", "[", "[", "]", "]", "![",
        "(", ")", "](", "](u)", "\"", "'", "[r]", "[r]: u\n", "[^n]", "[^n]: ", "[!", "<", ">", "<a>", "<a ", "<!--", "<div>", "www.",
        "http://", "a@b.c", "@", ":", "$", "$$", "|", "a|b\n-|-\n",

        // Beyond GitHub
        ":::a\n", ":::\n", ":::a ", "!!! a\n", "??? a \"", "=== \"a\"\n", "==", "++", "^", "[[", "]]", "![[", "{.a}", "{a=", "`a`{",
        "\\(", "\\)", "\\[", "\\]", "{{", "}}", "{%", "%}", "{% raw %}", "{% endraw %}", "{{< a >}}", "{{< /a >}}", "中", "。", "</a>",
    ];

    private static readonly MarkdownOptions Options = Invariants.Flavors["everything"];
    private static readonly MarkdownOptions Wrapped = Options with { Writer = new() { Wrap = Writing.Wrapping.Column } };
    private static readonly MarkdownOptions Arriving = Options with { Partial = true, Html = Invariants.Polished };

    private static readonly OrderedDictionary<string, Action<string>> Operations = new()
    {
        ["HTML"] = text => Markdown.ToHtml(text, Options),
        ["format"] = text => Markdown.Format(text, Options),
        ["wrap"] = text => Markdown.Format(text, Wrapped),
        ["edit"] = text => Markdown.Parse(text, Options).Rewrite<Text>(old => new Text(old.Value + "!")).ToMarkdown(),
        ["write"] = text => Markdown.Read(text, Options).ToDocument(Options).ToMarkdown(Options),
        ["partial, sanitized"] = text => Markdown.ToHtml(text, Arriving),
        ["format for MkDocs"] = text => Markdown.Format(text, Invariants.Flavors["mkdocs"]),
        ["format for Docusaurus"] = text => Markdown.Format(text, Invariants.Flavors["docusaurus"]),
    };

    /// <summary>Tries random repetitions, and gives each on which an operation grows too fast.</summary>
    public static IEnumerable<(Repetition Shape, string Operation)> Run(int seed, int count)
    {
        Random random = new(seed);
        for (int tried = 0; tried < count; tried++)
        {
            Repetition shape = new(Some(0, 2), Some(1, 4), Some(0, 2), random.Next(2) == 0 ? "" : Some(1, 3));
            if (Operations.Keys.FirstOrDefault(name => GrowsTooFast(shape, Operations[name])) is { } operation)
            {
                yield return (shape, operation);
            }
        }

        string Some(int least, int most) => string.Concat(random.GetItems(Pieces, random.Next(least, most + 1)));
    }

    private static bool GrowsTooFast(Repetition shape, Action<string> operation)
    {
        if (Milliseconds(operation, shape.Text(Size)) < SlowMilliseconds)
        {
            return false;
        }

        double small = Best(Size);
        if (small < SlowMilliseconds)
        {
            return false;
        }

        return Milliseconds(operation, shape.Text(Size * 4)) > small * QuadraticGrowth && Best(Size * 4) > small * QuadraticGrowth;

        double Best(int size) => Math.Min(Milliseconds(operation, shape.Text(size)), Milliseconds(operation, shape.Text(size)));
    }

    /// <summary>Processor time counts if it is less, as it is on a busy machine. Garbage collection does not count.</summary>
    private static double Milliseconds(Action<string> operation, string text)
    {
        long start = Stopwatch.GetTimestamp();
        TimeSpan used = Environment.CpuUsage.TotalTime;
        TimeSpan paused = GC.GetTotalPauseDuration();
        try
        {
            operation(text);
        }
        catch (MarkdownException refusal) when (refusal is MarkdownLimitException or MarkdownWriteException)
        {
            // A refusal must be quick too.
        }

        TimeSpan elapsed = Stopwatch.GetElapsedTime(start) - (GC.GetTotalPauseDuration() - paused);
        return Math.Min(elapsed.TotalMilliseconds, (Environment.CpuUsage.TotalTime - used).TotalMilliseconds);
    }
}
