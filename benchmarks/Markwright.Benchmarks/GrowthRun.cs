using System.Diagnostics;
using Markwright.Mdast;
using Markwright.Syntax;

namespace Markwright.Benchmarks;

/// <summary>Measures each operation at sizes ten times apart. Linear work takes about 10 times as long, and quadratic work 100.</summary>
internal static class GrowthRun
{
    private const int Small = 100_000;

    // The smaller size may fit in the caches and in pooled arrays, and never meet the garbage collector. So steep growth
    // is only a suspicion, which a third size settles: there linear work takes about 4 times as long, and quadratic work 16.
    private const double SuspectGrowth = 40;
    private const int ThirdSizeFactor = 4;
    private const double QuadraticGrowth = 10;

    // Costs count as at least this much, since less is noise.
    private const double LeastMilliseconds = 0.5;
    private const long LeastBytes = 1_000_000;

    private static readonly MarkdownOptions Options = new() { Flavor = MarkdownFlavor.GitHub with { HeadingAttributes = true, DefinitionLists = true } };

    private static readonly MarkdownOptions Wrapped = Options with { Writer = new() { Wrap = Writing.Wrapping.Column } };

    /// <summary>Each does what is not timed, and returns what is.</summary>
    private static readonly OrderedDictionary<string, Func<string, Action>> TextOperations = new()
    {
        ["HTML"] = text => () => Markdown.ToHtml(text, Options),
        ["Parse"] = text => () => Markdown.Parse(text, Options),
        ["Format"] = text => () => Markdown.Format(text, Options),
        ["Wrap"] = text => () => Markdown.Format(text, Wrapped),
        ["Write bare tree"] = text => On(Workload.BareTree(text, Options), tree => tree.ToMarkdown(Options)),
        ["One edit"] = text => On(Markdown.Parse(text, Options), tree => EditLastText(tree).ToMarkdown()),
        ["Edit all text"] = text => On(Markdown.Parse(text, Options), tree => tree.Rewrite<Text>(old => new Text(old.Value + "!")).ToMarkdown()),
        ["mdast, both ways"] = text => On(Markdown.Parse(text, Options), ThroughMdast),
    };

    private static readonly OrderedDictionary<string, Func<Document, Action>> TreeOperations = new()
    {
        ["HTML"] = tree => () => tree.ToHtml(),
        ["Write"] = tree => () => tree.ToMarkdown(),
        ["Wrap"] = tree => () => tree.ToMarkdown(Wrapped),
        ["mdast, both ways"] = tree => On(tree, ThroughMdast),
    };

    /// <summary>Measures the inputs whose name contains the filter, and tells whether all grew linearly.</summary>
    public static bool Run(string filter)
    {
        List<string> suspects = [];
        Table(TextOperations, Shapes.Texts.Select(shape => (shape.Key, shape.Value, Small)), filter, suspects);
        Table(TreeOperations, Shapes.Trees.Select(shape => (shape.Key, shape.Value, Small)), filter, suspects);
        Table(TextOperations, [("real text, 1 to 10 MB", Shapes.RealText, 1_000_000), ("real text, 10 to 100 MB", Shapes.RealText, 10_000_000)], filter, suspects);
        Console.WriteLine(suspects.Count == 0 ? "Everything grew linearly." : $"Grew faster than its input: {string.Join("; ", suspects)}");
        return suspects.Count == 0;
    }

    private static void Table<T>(OrderedDictionary<string, Func<T, Action>> operations, IEnumerable<(string Name, Func<int, T> Make, int Size)> inputs, string filter, List<string> suspects)
    {
        Console.WriteLine($"| Milliseconds at the larger size (growth of time, of allocation) | {string.Join(" | ", operations.Keys)} |");
        Console.WriteLine($"| --- |{string.Concat(operations.Select(_ => " --: |"))}");
        foreach ((string name, Func<int, T> make, int size) in inputs.Where(input => input.Name.Contains(filter, StringComparison.OrdinalIgnoreCase)))
        {
            (T small, T large) = (make(size), make(size * 10));
            Console.Write($"| {name} |");
            foreach ((string operation, Func<T, Action> prepare) in operations)
            {
                try
                {
                    Cost before = Measure(prepare(small));
                    Cost after = Measure(prepare(large));
                    (double time, double memory) = after.Over(before);
                    Console.Write($" {after.Milliseconds:F0} ({time:F0}×, {memory:F0}×) |");
                    if (Math.Max(time, memory) > SuspectGrowth
                        && Measure(prepare(make(size * 10 * ThirdSizeFactor))).Over(after) is ( > QuadraticGrowth, _) or (_, > QuadraticGrowth))
                    {
                        suspects.Add($"{name}, {operation}");
                    }
                }
                catch (MarkdownException refusal)
                {
                    Console.Write($" {refusal.Code} |");
                }
            }

            Console.WriteLine();
        }

        Console.WriteLine();
    }

    /// <summary>The best of up to three runs. Processor time counts if it is less, as it is on a busy machine.</summary>
    private static Cost Measure(Action run)
    {
        Cost best = new(double.MaxValue, 0);
        Stopwatch total = Stopwatch.StartNew();
        for (int attempt = 0; attempt < 3 && total.ElapsedMilliseconds < 1000; attempt++)
        {
            GC.Collect();
            long allocated = GC.GetAllocatedBytesForCurrentThread();
            long start = Stopwatch.GetTimestamp();
            TimeSpan used = Environment.CpuUsage.TotalTime;
            run();
            double milliseconds = Math.Min(Stopwatch.GetElapsedTime(start).TotalMilliseconds, (Environment.CpuUsage.TotalTime - used).TotalMilliseconds);
            best = new(Math.Min(best.Milliseconds, milliseconds), GC.GetAllocatedBytesForCurrentThread() - allocated);
        }

        return best;
    }

    private static Action On(Document tree, Action<Document> run) => () => run(tree);

    private static void ThroughMdast(Document tree) => MdastSerializer.Deserialize(MdastSerializer.Serialize(tree, Options), Options);

    private static Document EditLastText(Document tree)
    {
        Text? last = tree.Descendants().OfType<Text>().LastOrDefault();
        return tree.Rewrite<Text>(text => ReferenceEquals(text, last) ? new Text("edited") : text);
    }

    private readonly record struct Cost(double Milliseconds, long Bytes)
    {
        public (double Time, double Memory) Over(Cost smaller) =>
            (Milliseconds / Math.Max(smaller.Milliseconds, LeastMilliseconds), (double)Bytes / Math.Max(smaller.Bytes, LeastBytes));
    }
}
