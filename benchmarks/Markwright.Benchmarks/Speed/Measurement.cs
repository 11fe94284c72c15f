namespace Markwright.Benchmarks.Speed;

/// <summary>The time and managed memory that one pass of a workload takes.</summary>
internal sealed record Measurement(Workload Workload, double Seconds, long AllocatedBytes)
{
    /// <summary>Prints a Markdown table, with how many times as fast Markwright is beside each peer.</summary>
    public static void Print(IReadOnlyList<Measurement> measurements)
    {
        Console.WriteLine("| Job | Input | Library | MB/s | µs a file | Allocated / input | Markwright's speed |");
        Console.WriteLine("| --- | --- | --- | --: | --: | --: | --: |");
        foreach (IGrouping<string, Measurement> contest in measurements.GroupBy(one => one.Workload.Contest))
        {
            Measurement? ours = contest.FirstOrDefault(one => one.Workload.Library == Workload.Ours);
            foreach ((Workload workload, double seconds, long allocated) in contest)
            {
                Book book = workload.Book;
                string memory = workload.Library is "md4c" or "cmark" ? "" : $"{100.0 * allocated / book.Bytes:F1}%";
                string ratio = ours is null || workload == ours.Workload ? "" : $"{seconds / ours.Seconds:F2}×";
                string speed = $"{book.Bytes / seconds / 1e6:F0} | {seconds * 1e6 / book.Files.Length:F2}";
                Console.WriteLine($"| {workload.Job} | {book.Name} | {workload.Library} | {speed} | {memory} | {ratio} |");
            }
        }
    }
}
