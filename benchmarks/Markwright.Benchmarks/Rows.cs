namespace Markwright.Benchmarks;

/// <summary>Picks the rows that a run measures.</summary>
internal static class Rows
{
    /// <summary>The rows whose name contains the filter. If there is none, it says so and lists the names.</summary>
    public static T[] Matching<T>(IEnumerable<T> rows, Func<T, string> nameOf, string filter)
    {
        T[] all = [.. rows];
        T[] matching = Array.FindAll(all, row => nameOf(row).Contains(filter, StringComparison.OrdinalIgnoreCase));
        if (matching.Length == 0)
        {
            Console.Error.WriteLine($"No row's name contains \"{filter}\". The rows are:");
            Console.Error.WriteLine(string.Join(Environment.NewLine, all.Select(nameOf).Distinct()));
        }

        return matching;
    }
}
