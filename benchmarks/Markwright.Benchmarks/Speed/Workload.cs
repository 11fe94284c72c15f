using System.Diagnostics;
using System.Runtime;

namespace Markwright.Benchmarks.Speed;

/// <summary>One library doing one job on every file of one book.</summary>
/// <param name="Job">The job.</param>
/// <param name="Book">The files.</param>
/// <param name="Library">Who does it.</param>
/// <param name="Prepare">Does what is not timed, and returns what is.</param>
internal sealed record Workload(string Job, Book Book, string Library, Func<Action> Prepare)
{
    public const string Ours = "Markwright";

    /// <summary>The workloads of one contest are compared.</summary>
    public string Contest => $"{Job}, {Book.Name}";

    public string Name => $"{Contest}, {Library}";

    /// <summary>Runs until the JIT compiler has been idle for a second, which with few cores takes a while.</summary>
    public static void WarmUp(params Action[] passes)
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
}
