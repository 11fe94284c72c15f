using Markwright.Cli.Files;

namespace Markwright.Cli.Running;

/// <summary>Makes sure, before anything is written, that no result lands on another result or on an input.</summary>
internal sealed class OutputPlanner
{
    private readonly List<Plan> _plans;
    private readonly ILookup<string, Plan> _readers;
    private readonly ILookup<string, Plan> _writers;

    private OutputPlanner(List<Input> inputs)
    {
        IEnumerable<Plan> all = inputs.Select(input => new Plan(input));
        _plans = [.. all.DistinctBy(plan => $"{plan.Source}\0{plan.Target}", Paths.Comparer)];
        _readers = _plans.ToLookup(plan => plan.Source, Paths.Comparer);
        _writers = _plans.ToLookup(plan => plan.Target, Paths.Comparer);
    }

    /// <summary>Drops repeats of one input, and reports and drops those that would collide.</summary>
    public static List<Input> Check(List<Input> inputs, bool mayReplaceItself, Reporter reporter)
    {
        if (inputs is [{ OutputPath: null }])
        {
            return inputs;
        }

        OutputPlanner planner = new(inputs);
        List<Input> safe = [];
        foreach (Plan plan in planner._plans)
        {
            if (planner.FindFault(plan, mayReplaceItself) is { } fault)
            {
                reporter.Report(Outcome.Failure(new CliException(fault), plan.Input.Name));
            }
            else
            {
                safe.Add(plan.Input);
            }
        }

        return safe;
    }

    private string? FindFault(Plan plan, bool mayReplaceItself)
    {
        if (plan.Input.OutputPath is not { } output)
        {
            return null;
        }

        if (_writers[plan.Target].FirstOrDefault(other => other != plan) is { } rival)
        {
            return $"This and {rival.Input.Name} would both be written to {output}.";
        }

        Plan? victim = _readers[plan.Target].FirstOrDefault(other => other != plan || !mayReplaceItself);
        return victim is null ? null : $"The result would overwrite the input {victim.Input.Name}.";
    }

    private sealed class Plan(Input input)
    {
        public Input Input => input;

        public string Source { get; } = input.FindRealPath() ?? Input.StandardStream;

        public string Target { get; } = input.OutputPath is { } output ? Paths.Resolve(output) : Input.StandardStream;
    }
}
