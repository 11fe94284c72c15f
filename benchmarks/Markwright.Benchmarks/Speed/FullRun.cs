using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Filters;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using Perfolizer.Horology;

namespace Markwright.Benchmarks.Speed;

/// <summary>
/// Every workload under BenchmarkDotNet, each in a process of its own, so that none pays for the heap of another.
/// </summary>
public class FullRun
{
    private Action? _pass;

    public static IEnumerable<string> Names => Workloads.BesidePeers().Select(workload => workload.Name);

    [ParamsSource(nameof(Names))]
    public string Name { get; set; } = "";

    [GlobalSetup]
    public void Prepare()
    {
        _pass = Find(Name).Prepare();
        Workload.WarmUp(_pass);
    }

    [Benchmark]
    public void Pass() => _pass!();

    internal static bool Run(string filter)
    {
        IConfig config = DefaultConfig.Instance
            .AddJob(Job.Default.WithArguments([new MsBuildArgument("/p:RunAnalyzers=false")])
                .WithGcForce(false).WithWarmupCount(2).WithIterationCount(10).WithIterationTime(TimeInterval.FromMilliseconds(500)))
            .AddDiagnoser(MemoryDiagnoser.Default)
            .AddFilter(new SimpleFilter(benchmark => NameOf(benchmark).Contains(filter, StringComparison.OrdinalIgnoreCase)))
            .WithSummaryStyle(SummaryStyle.Default.WithMaxParameterColumnWidth(60));
        Summary summary = BenchmarkRunner.Run<FullRun>(config);
        Measurement.Print([.. summary.Reports.Where(report => report.ResultStatistics is not null).Select(MeasurementOf)]);
        return summary.Reports.Length > 0 && summary.Reports.All(report => report.Success);
    }

    private static Measurement MeasurementOf(BenchmarkReport report) => new(
        Find(NameOf(report.BenchmarkCase)),
        report.ResultStatistics!.Median / 1e9,
        report.GcStats.GetBytesAllocatedPerOperation(report.BenchmarkCase) ?? 0);

    private static string NameOf(BenchmarkCase benchmark) => (string)benchmark.Parameters[nameof(Name)]!;

    private static Workload Find(string name) => Workloads.BesidePeers().Single(workload => workload.Name == name);
}
