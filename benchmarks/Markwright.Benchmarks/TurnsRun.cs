using System.Diagnostics;

namespace Markwright.Benchmarks;

/// <summary>
/// For a machine whose speed drifts: the libraries take turns, so that each meets the same conditions.
/// The mean of all turns counts, with its garbage collections.
/// </summary>
internal static class TurnsRun
{
    private const int Rounds = 20;

    private static readonly TimeSpan Turn = TimeSpan.FromMilliseconds(250);

    public static void Run(string filter) =>
        Measurement.Print([.. Workload.Matching(filter).GroupBy(workload => (workload.Job, workload.Book)).SelectMany(contest => Compare([.. contest]))]);

    private static Measurement[] Compare(Workload[] workloads)
    {
        Action[] passes = [.. workloads.Select(workload => workload.Prepare())];
        Workload.WarmUp(passes);
        var totals = new (long Passes, double Seconds, long Bytes)[workloads.Length];
        for (int turn = 0; turn < Rounds * workloads.Length; turn++)
        {
            ref (long Passes, double Seconds, long Bytes) total = ref totals[turn % workloads.Length];
            (long allocated, long start) = (GC.GetAllocatedBytesForCurrentThread(), Stopwatch.GetTimestamp());
            for (; Stopwatch.GetElapsedTime(start) < Turn; total.Passes++)
            {
                passes[turn % workloads.Length]();
            }

            total.Seconds += Stopwatch.GetElapsedTime(start).TotalSeconds;
            total.Bytes += GC.GetAllocatedBytesForCurrentThread() - allocated;
        }

        return [.. workloads.Zip(totals, (workload, total) => new Measurement(workload, total.Seconds / total.Passes, total.Bytes / total.Passes))];
    }
}
