using System.Diagnostics;

namespace Markwright.Benchmarks.Speed;

/// <summary>
/// For a machine whose speed drifts: the libraries take turns, so that each meets the same conditions.
/// The mean of all turns counts, with its garbage collections.
/// </summary>
internal static class TurnsRun
{
    private const int Rounds = 20;

    private static readonly TimeSpan Turn = TimeSpan.FromMilliseconds(250);

    // A contest whose passes take seconds ends after fewer rounds.
    private static readonly TimeSpan LongestContest = TimeSpan.FromSeconds(30);

    public static bool Run(IEnumerable<Workload> workloads, string filter)
    {
        Workload[] matching = Rows.Matching(workloads, workload => workload.Name, filter);
        if (matching.Length == 0)
        {
            return false;
        }

        Measurement.Print([.. matching.GroupBy(workload => workload.Contest).SelectMany(contest => Compare([.. contest]))]);
        return true;
    }

    private static Measurement[] Compare(Workload[] workloads)
    {
        Contestant[] contestants = Array.ConvertAll(workloads, workload => new Contestant(workload));
        Workload.WarmUp(Array.ConvertAll(contestants, contestant => contestant.Pass));
        Stopwatch contest = Stopwatch.StartNew();
        for (int round = 0; round < Rounds && contest.Elapsed < LongestContest; round++)
        {
            Array.ForEach(contestants, contestant => contestant.TakeTurn());
        }

        return Array.ConvertAll(contestants, contestant => contestant.Mean);
    }

    private sealed class Contestant(Workload workload)
    {
        private long _passes;
        private double _seconds;
        private long _bytes;

        public Action Pass { get; } = workload.Prepare();

        public Measurement Mean => new(workload, _seconds / _passes, _bytes / _passes);

        public void TakeTurn()
        {
            long allocated = GC.GetAllocatedBytesForCurrentThread();
            long start = Stopwatch.GetTimestamp();
            while (Stopwatch.GetElapsedTime(start) < Turn)
            {
                Pass();
                _passes++;
            }

            _seconds += Stopwatch.GetElapsedTime(start).TotalSeconds;
            _bytes += GC.GetAllocatedBytesForCurrentThread() - allocated;
        }
    }
}
