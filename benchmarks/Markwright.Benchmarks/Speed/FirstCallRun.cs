using System.Diagnostics;
using System.Globalization;

namespace Markwright.Benchmarks.Speed;

/// <summary>
/// The first rendering of the README in a new process, with all the loading and compiling that it causes.
/// </summary>
internal static class FirstCallRun
{
    public const string ChildMode = "first-child";

    private const int Processes = 15;

    public static bool Run(string filter)
    {
        string[] libraries = Rows.Matching([Workload.Ours, OtherBuild.ReleasedLabel, "Markdig"], library => library, filter);
        Dictionary<string, List<double>> times = libraries.ToDictionary(library => library, _ => new List<double>());
        for (int round = 0; round < Processes; round++)
        {
            Array.ForEach(libraries, library => times[library].Add(TimeInChild(library)));
        }

        Console.WriteLine("| The first ToHtml | Median, ms | Least, ms |");
        Console.WriteLine("| --- | --: | --: |");
        foreach (string library in libraries)
        {
            times[library].Sort();
            Console.WriteLine($"| {library} | {times[library][Processes / 2]:F1} | {times[library][0]:F1} |");
        }

        return libraries.Length > 0;
    }

    /// <summary>Prints the milliseconds that one library takes.</summary>
    public static void RunChild(string library)
    {
        string[] files = [File.ReadAllText(Path.Combine(Checkout.Root, "README.md"))];
        Action render = library switch
        {
            Workload.Ours => DefaultJobs.Prepare(DefaultJobs.ToHtml, files),
            OtherBuild.ReleasedLabel => OtherBuild.Released.Prepare(DefaultJobs.ToHtml, files),
            _ => () => Markdig.Markdown.ToHtml(files[0], Workloads.Gfm),
        };
        long start = Stopwatch.GetTimestamp();
        render();
        double milliseconds = Stopwatch.GetElapsedTime(start).TotalMilliseconds;
        Console.WriteLine(milliseconds.ToString(CultureInfo.InvariantCulture));
    }

    private static double TimeInChild(string library)
    {
        string[] arguments = [typeof(FirstCallRun).Assembly.Location, ChildMode, library];
        ProcessStartInfo start = new("dotnet", arguments) { RedirectStandardOutput = true };
        using Process child = Process.Start(start)!;
        string output = child.StandardOutput.ReadToEnd();
        child.WaitForExit();
        return child.ExitCode == 0
            ? double.Parse(output, CultureInfo.InvariantCulture)
            : throw new InvalidOperationException($"The process for {library} ended with the status {child.ExitCode}.");
    }
}
