using System.Diagnostics;
using System.Runtime;

namespace Markwright.Benchmarks;

/// <summary>For a busy machine: the libraries take turns, and the best of many short samples counts, since noise only adds time.</summary>
internal static class QuickRun
{
    private const int LeastBytesInSample = 200_000;

    private static readonly TimeSpan TimeForEach = TimeSpan.FromSeconds(2);

    public static void Run(string filter) =>
        Measurement.Print([.. Workload.Matching(filter).GroupBy(workload => (workload.Job, workload.Book)).SelectMany(contest => Compare([.. contest]))]);

    private static Measurement[] Compare(Workload[] workloads)
    {
        Action[] passes = [.. workloads.Select(workload => workload.Prepare())];
        WarmUp(passes);
        Measurement[] best = [.. workloads.Select(workload => new Measurement(workload, double.MaxValue, 0))];
        for (Stopwatch clock = Stopwatch.StartNew(); clock.Elapsed < TimeForEach * workloads.Length;)
        {
            for (int index = 0; index < workloads.Length; index++)
            {
                Measurement sample = Sample(workloads[index], passes[index]);
                best[index] = sample.Seconds < best[index].Seconds ? sample : best[index];
            }
        }

        return best;
    }

    /// <summary>Runs until the JIT compiler has been idle for a second, which on a busy machine takes a while.</summary>
    private static void WarmUp(Action[] passes)
    {
        long compiled = 0;
        for (Stopwatch idle = Stopwatch.StartNew(); idle.Elapsed < TimeSpan.FromSeconds(1);)
        {
            Array.ForEach(passes, pass => pass());
            if (JitInfo.GetCompiledMethodCount() != compiled)
            {
                compiled = JitInfo.GetCompiledMethodCount();
                idle.Restart();
            }
        }
    }

    private static Measurement Sample(Workload workload, Action pass)
    {
        long count = 1 + (LeastBytesInSample / workload.Book.Bytes);
        long allocated = GC.GetAllocatedBytesForCurrentThread();
        long start = Stopwatch.GetTimestamp();
        for (int done = 0; done < count; done++)
        {
            pass();
        }

        return new(workload, Stopwatch.GetElapsedTime(start).TotalSeconds / count, (GC.GetAllocatedBytesForCurrentThread() - allocated) / count);
    }
}
