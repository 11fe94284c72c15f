using System.Diagnostics;
using Markwright.Highlighting;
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
    private const int CodeLines = 100;
    private const int CodePieceLength = 4;
    private const string HighlightedRow = "100 lines of highlighted C#";
    private const string TableHead = "| Name | State | Note |\n| --- | :-: | --- |\n";

    // Markdig takes minutes over all prefixes of a huge table. So for one huge block it renders one in this many,
    // and its time is multiplied.
    private const int HugeBlockStride = 250;

    private static readonly MarkdownOptions Chat = new() { Flavor = MarkdownFlavor.Chat };
    private static readonly TimeSpan LeastTime = TimeSpan.FromSeconds(1);

    private static readonly Input[] Inputs =
    [
        new("the books", Book.RealText, HasManyBlocks: true),
        new("short comments", Fill(Book.Comment.Files[0] + "\n"), HasManyBlocks: true),
        new("one code block", Fill("```cs\n", "    total += prices[index] * count; // a < b\n")),
        new("one list", Numbered(index => $"- **Step {index}:** run `make` and read the log\n")),
        new("one table", Fill(TableHead, "| `parser` | **passed** | took 12 ms |\n")),
        new("one quote", Fill("> The log says **passed**, and `make` took 12 ms.\n>\n")),
        new("one quote of one paragraph", Fill("> The log says **passed**, and `make` took 12 ms.\n")),
        new("one code block in an item", Fill("1. Run:\n   ```cs\n", "   total += prices[index] * count;\n")),
        new("one thought", Fill("<think>\n", "So `make` **passed**, twice:\n\n- one\n- two\n\n```sh\nmake\n```\n\n")),
    ];

    public static bool Run(string filter)
    {
        string[] names = Rows.Matching([.. Inputs.Select(input => input.Name), HighlightedRow], name => name, filter);
        Input[] inputs = Array.FindAll(Inputs, input => names.Contains(input.Name));
        if (inputs.Length > 0)
        {
            MeasurePlain(inputs);
        }

        if (names.Contains(HighlightedRow))
        {
            MeasureHighlighted();
        }

        return names.Length > 0;
    }

    private static void MeasurePlain(Input[] inputs)
    {
        string books = Book.RealText(Size);
        Workload.WarmUp(() => Markdig.Markdown.ToHtml(books, Workloads.Gfm), () => AppendPieces(books));
        double booksCost = Milliseconds(() => AppendPieces(books));
        Console.WriteLine("| 100 KB | In all, ms | A piece, µs | Times the books | At 1 MB | Markdig, ms | Speed |");
        Console.WriteLine("| --- | --: | --: | --: | --: | --: | --: |");
        foreach (Input input in inputs)
        {
            string text = input.Make(Size);
            string longer = input.Make(Size * 10);
            string warmUp = text[..(Size / 10)];
            Workload.WarmUp(() => Markdig.Markdown.ToHtml(warmUp, Workloads.Gfm), () => AppendPieces(warmUp));
            double ours = Milliseconds(() => AppendPieces(text));
            double growth = Milliseconds(() => AppendPieces(longer)) / ours;
            double microseconds = ours * 1000 * PieceLength / text.Length;
            Console.Write($"| {input.Name} | {ours:F1} | {microseconds:F1} | {ours / booksCost:F1}× |");
            int stride = input.HasManyBlocks ? 1 : HugeBlockStride;
            double markdig = stride * Milliseconds(() => RenderPrefixes(text, stride));
            Console.WriteLine($" {growth:F1}× | {markdig:F0} | {markdig / ours:F0}× |");
        }

        Console.WriteLine();
    }

    /// <summary>The code is the top of the parser's loop over lines.</summary>
    private static void MeasureHighlighted()
    {
        string file = Path.Combine(Checkout.Root, "src", "Markwright", "Parsing", "Blocks", "BlockParser.cs");
        string text = $"```cs\n{string.Join('\n', File.ReadLines(file).Take(CodeLines))}\n```\n";
        MarkdownOptions options = new() { Html = new() { Highlighter = new TextMateHighlighter() } };
        Workload.WarmUp(() => Markdown.ToHtml(text, options), () => AppendPieces(text, CodePieceLength, options));
        double whole = Milliseconds(() => Markdown.ToHtml(text, options));
        double inPieces = Milliseconds(() => AppendPieces(text, CodePieceLength, options));
        Console.WriteLine($"| Code | In pieces of {CodePieceLength}, ms | In one call, ms | Times the one call |");
        Console.WriteLine("| --- | --: | --: | --: |");
        Console.WriteLine($"| {HighlightedRow} | {inPieces:F1} | {whole:F1} | {inPieces / whole:F1}× |");
    }

    /// <summary>Each update has its patches made, whether or not anyone looks.</summary>
    private static void AppendPieces(string text, int pieceLength = PieceLength, MarkdownOptions? options = null)
    {
        IncrementalDocument document = new(options ?? Chat);
        for (int start = 0; start < text.Length; start += pieceLength)
        {
            document.Append(text.AsSpan(start, Math.Min(pieceLength, text.Length - start)));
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

    private sealed record Input(string Name, Func<int, string> Make, bool HasManyBlocks = false);
}
