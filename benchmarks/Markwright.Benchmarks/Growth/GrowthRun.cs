using System.Diagnostics;

namespace Markwright.Benchmarks.Growth;

/// <summary>
/// Measures each operation at sizes ten times apart. Linear work takes about 10 times as long, and quadratic work 100.
/// </summary>
internal static class GrowthRun
{
    private const int Small = 100_000;

    // The smaller size may fit in the caches and in pooled arrays, and never meet the garbage collector. So steep
    // growth is only a suspicion, which a third size settles: there linear work takes about 4 times as long, and
    // quadratic work 16.
    private const double SuspectGrowth = 40;
    private const int ThirdSizeFactor = 4;
    private const double QuadraticGrowth = 10;

    // Costs count as at least this much, since less is noise.
    private const double LeastMilliseconds = 0.5;
    private const long LeastBytes = 1_000_000;

    /// <summary>Measures the inputs whose name contains the filter, and tells whether all grew linearly.</summary>
    public static bool Run(string filter)
    {
        Row[] rows =
        [
            .. RowsOf(Shapes.Texts, Operations.OnText, ""),
            .. RowsOf(Shapes.Trees, Operations.OnTree, ""),
            .. RowsOf(Parts.Texts, Parts.Operations, ""),
            .. RowsOf(SwitchedShapes.Texts, Operations.WithSwitches, ""),
            .. RowsOf(Shapes.Texts, Operations.WithSwitches, "switches on: "),
            RowOf("real text, 1 to 10 MB", Book.RealText, 1_000_000, Operations.OnText),
            RowOf("real text, 10 to 100 MB", Book.RealText, 10_000_000, Operations.OnText),
        ];
        rows = Rows.Matching(rows, row => row.Name, filter);
        List<string> suspects = [];
        foreach (IGrouping<string, Row> table in rows.GroupBy(row => string.Join(" | ", row.Columns)))
        {
            Console.WriteLine($"| Milliseconds at the larger size (growth of time, of allocation) | {table.Key} |");
            Console.WriteLine($"| --- |{string.Concat(table.First().Columns.Select(_ => " --: |"))}");
            suspects.AddRange(table.SelectMany(row => row.Print()));
            Console.WriteLine();
        }

        if (suspects.Count > 0)
        {
            Console.WriteLine($"Grew faster than its input: {string.Join("; ", suspects)}");
        }
        else if (rows.Length > 0)
        {
            Console.WriteLine("Everything grew linearly.");
        }

        return rows.Length > 0 && suspects.Count == 0;
    }

    private static IEnumerable<Row> RowsOf<T>(
        OrderedDictionary<string, Func<int, T>> shapes,
        OrderedDictionary<string, Func<T, Action>> operations,
        string prefix) => shapes.Select(shape => RowOf(prefix + shape.Key, shape.Value, Small, operations));

    private static Row RowOf<T>(string name, Func<int, T> make, int size, OrderedDictionary<string, Func<T, Action>> operations) =>
        new(name, [.. operations.Keys], () => PrintRow(name, make, size, operations));

    private static List<string> PrintRow<T>(
        string name,
        Func<int, T> make,
        int size,
        OrderedDictionary<string, Func<T, Action>> operations)
    {
        List<string> suspects = [];
        T small = make(size);
        T large = make(size * 10);
        Console.Write($"| {name} |");
        foreach ((string operation, Func<T, Action> prepare) in operations)
        {
            try
            {
                Cost before = Measure(prepare(small));
                Cost after = Measure(prepare(large));
                Factors growth = after.Over(before);
                Console.Write($" {after.Milliseconds:F0} ({growth.Time:F0}×, {growth.Memory:F0}×) |");
                if (growth.Worst <= SuspectGrowth)
                {
                    continue;
                }

                Cost third = Measure(prepare(make(size * 10 * ThirdSizeFactor)));
                if (third.Over(after).Worst > QuadraticGrowth)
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
        return suspects;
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
            double elapsed = Stopwatch.GetElapsedTime(start).TotalMilliseconds;
            double milliseconds = Math.Min(elapsed, (Environment.CpuUsage.TotalTime - used).TotalMilliseconds);
            best = new(Math.Min(best.Milliseconds, milliseconds), GC.GetAllocatedBytesForCurrentThread() - allocated);
        }

        return best;
    }

    /// <param name="Name">The name of the input.</param>
    /// <param name="Columns">The names of the operations.</param>
    /// <param name="Print">Measures and prints the row, and returns the cells that grew faster than their input.</param>
    private sealed record Row(string Name, string[] Columns, Func<List<string>> Print);

    private readonly record struct Cost(double Milliseconds, long Bytes)
    {
        public Factors Over(Cost smaller) => new(
            Time: Milliseconds / Math.Max(smaller.Milliseconds, LeastMilliseconds),
            Memory: (double)Bytes / Math.Max(smaller.Bytes, LeastBytes));
    }

    private readonly record struct Factors(double Time, double Memory)
    {
        public double Worst => Math.Max(Time, Memory);
    }
}
