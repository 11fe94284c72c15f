using System.Diagnostics;
using Markwright.Streaming;
using static Markwright.Benchmarks.Repeats;

namespace Markwright.Benchmarks.Speed;

/// <summary>
/// Text that arrives in small pieces: an incremental document, beside rendering all of the text so far for each piece.
/// </summary>
internal static class StreamRun
{
    private const int Size = 100_000;
    private const int PieceLength = 20;
    private const string TableHead = "| Name | State | Note |\n| --- | :-: | --- |\n";

    // Markdig takes minutes over all prefixes of a huge table. So for one huge block it renders one in this many,
    // and its time is multiplied.
    private const int HugeBlockStride = 250;

    private static readonly TimeSpan LeastTime = TimeSpan.FromSeconds(1);

    /// <summary>
    /// Texts of many blocks are also measured at ten times the size. One huge block costs more for each piece as it
    /// grows.
    /// </summary>
    private static readonly Input[] Inputs =
    [
        new("the books", Book.RealText, HasManyBlocks: true),
        new("short comments", Fill(Book.Comment.Files[0] + "\n"), HasManyBlocks: true),
        new("one code block", Fill("```cs\n", "    total += prices[index] * count; // a < b\n"), HasManyBlocks: false),
        new("one list", Numbered(index => $"- **Step {index}:** run `make` and read the log\n"), HasManyBlocks: false),
        new("one table", Fill(TableHead, "| `parser` | **passed** | took 12 ms |\n"), HasManyBlocks: false),
    ];

    public static bool Run(string filter)
    {
        Input[] inputs = Rows.Matching(Inputs, input => input.Name, filter);
        Console.WriteLine("| 100 KB | Markwright, ms | µs a piece | Markdig, ms | Markwright's speed | At 1 MB |");
        Console.WriteLine("| --- | --: | --: | --: | --: | --: |");
        foreach (Input input in inputs)
        {
            string text = input.Make(Size);
            string warmUp = input.HasManyBlocks ? text : text[..(Size / 10)];
            Workload.WarmUp(() => Markdig.Markdown.ToHtml(warmUp, Workloads.Gfm), () => AppendPieces(warmUp));
            int stride = input.HasManyBlocks ? 1 : HugeBlockStride;
            double ours = Milliseconds(() => AppendPieces(text));
            Console.Write($"| {input.Name} | {ours:F1} | {ours * 1000 * PieceLength / text.Length:F1} |");
            double markdig = stride * Milliseconds(() => RenderPrefixes(text, stride));
            string growth = "";
            if (input.HasManyBlocks)
            {
                string longer = input.Make(Size * 10);
                growth = $"{Milliseconds(() => AppendPieces(longer)) / ours:F1}×";
            }

            Console.WriteLine($" {markdig:F0} | {markdig / ours:F0}× | {growth} |");
        }

        return inputs.Length > 0;
    }

    /// <summary>Each update has its nodes and its HTML made, whether or not anyone looks.</summary>
    private static void AppendPieces(string text)
    {
        IncrementalDocument document = new();
        for (int start = 0; start < text.Length; start += PieceLength)
        {
            document.Append(text.AsSpan(start, Math.Min(PieceLength, text.Length - start)));
        }

        document.Complete();
    }

    private static void RenderPrefixes(string text, int stride)
    {
        for (int start = stride / 2 * PieceLength; start < text.Length; start += stride * PieceLength)
        {
            Markdig.Markdown.ToHtml(text[..Math.Min(start + PieceLength, text.Length)], Workloads.Gfm);
        }
    }

    /// <summary>
    /// The mean of as many runs as fill a second. Processor time counts if it is less, as it is on a busy machine.
    /// </summary>
    private static double Milliseconds(Action run)
    {
        GC.Collect();
        int runs = 0;
        TimeSpan used = Environment.CpuUsage.TotalTime;
        Stopwatch clock = Stopwatch.StartNew();
        while (clock.Elapsed < LeastTime)
        {
            run();
            runs++;
        }

        return Math.Min(clock.Elapsed.TotalMilliseconds, (Environment.CpuUsage.TotalTime - used).TotalMilliseconds) / runs;
    }

    private sealed record Input(string Name, Func<int, string> Make, bool HasManyBlocks);
}
