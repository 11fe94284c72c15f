using Markwright.Cli.Files;

namespace Markwright.Cli.Running;

/// <summary>Makes sure, before anything is written, that no result lands on another result or on an input.</summary>
internal static class OutputPlanner
{
    /// <summary>Drops repeats of one input, and reports and drops those that would collide.</summary>
    public static List<Input> Check(List<Input> inputs, bool mayReplaceItself, Reporter reporter)
    {
        if (inputs is [{ OutputPath: null }])
        {
            return inputs;
        }

        HashSet<string> seen = new(Paths.Comparer);
        List<Plan> plans = [.. inputs.Select(input => new Plan(input, Resolve(input.Path), Resolve(input.OutputPath))).Where(plan => seen.Add($"{plan.Source}\0{plan.Target}"))];
        ILookup<string, Plan> readers = plans.ToLookup(plan => plan.Source, Paths.Comparer);
        ILookup<string, Plan> writers = plans.ToLookup(plan => plan.Target, Paths.Comparer);
        List<Input> safe = [];
        foreach (Plan plan in plans)
        {
            string? fault = plan.Input.OutputPath is not { } output ? null
                : writers[plan.Target].FirstOrDefault(other => other != plan) is { } rival ? $"This and {rival.Input.Name} would both be written to {output}."
                : readers[plan.Target].FirstOrDefault(other => other != plan || !mayReplaceItself) is { } victim ? $"The result would overwrite the input {victim.Input.Name}."
                : null;
            if (fault is null)
            {
                safe.Add(plan.Input);
            }
            else
            {
                reporter.Report(Outcome.Failure(new CliException(fault), plan.Input.Name));
            }
        }

        return safe;
    }

    private static string Resolve(string? path) => path is null ? "" : Paths.Resolve(path);

    private sealed record Plan(Input Input, string Source, string Target);
}
