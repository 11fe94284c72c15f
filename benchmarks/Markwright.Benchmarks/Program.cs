using System.Globalization;
using Markwright.Benchmarks;
using Markwright.Benchmarks.Calm;
using Markwright.Benchmarks.Growth;
using Markwright.Benchmarks.Speed;

const string Usage = """
    usage: Markwright.Benchmarks MODE [FILTER]

      turns     each job beside its peers, in alternating turns
      full      the same jobs under BenchmarkDotNet, each in a process of its own
      released  jobs on default options beside the released commit, in alternating turns
      standard  the build for .NET Standard beside Markdig, in alternating turns
      first     the first ToHtml in a new process
      stream    text that arrives in small pieces
      calm      how much prose flickers and waits while it arrives a character at a time
      growth    whether time and memory grow linearly

    A filter picks the rows whose name contains it, such as "Format, rust".
    """;

// Before anything else, so that nothing is warm.
if (args is [FirstCallRun.ChildMode, string library])
{
    FirstCallRun.RunChild(library);
    return 0;
}

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
if (!Directory.Exists(Book.CorpusFolder()))
{
    Console.Error.WriteLine($"There is no corpus at {Book.CorpusFolder()}.");
    Console.Error.WriteLine("Set MARKWRIGHT_CORPUS to a folder with one folder of .md files for each book.");
    return 2;
}

string filter = args.ElementAtOrDefault(1) ?? "";
Func<string, bool>? run = args.FirstOrDefault("full") switch
{
    "turns" => names => TurnsRun.Run(Workloads.BesidePeers(), names),
    "full" => FullRun.Run,
    "released" => names => TurnsRun.Run(Workloads.BesideReleased(), names),
    "standard" => names => TurnsRun.Run(Workloads.OnNetStandard(), names),
    "first" => FirstCallRun.Run,
    "stream" => StreamRun.Run,
    "calm" => CalmRun.Run,
    "growth" => GrowthRun.Run,
    _ => null,
};
if (run is null)
{
    Console.Error.WriteLine(Usage);
    return 2;
}

return run(filter) ? 0 : 1;
