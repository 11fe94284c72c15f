namespace Markwright.Cli.Running;

/// <summary>Prints outcomes, and remembers the worst.</summary>
internal sealed class Reporter
{
    /// <summary>A broken configuration file fails every file below it in the same words.</summary>
    private readonly HashSet<string> _said = [];

    private List<Outcome>? _held;

    public ExitStatus Status { get; private set; }

    public void Report(Outcome outcome)
    {
        Status = outcome.Status > Status ? outcome.Status : Status;
        if (!outcome.Output.IsEmpty && (_held is null || Console.IsOutputRedirected))
        {
            Terminal.Output.Write(outcome.Output.Span);
            outcome = outcome with { Output = default };
        }

        if (_held is not null)
        {
            _held.Add(outcome);
        }
        else if (outcome.Message is { } message && _said.Add(message))
        {
            Terminal.WriteError(message);
        }
    }

    /// <summary>Holds back what would reach the terminal while <paramref name="draw"/> uses it.</summary>
    public void HoldDuring(Action draw)
    {
        List<Outcome> held = _held = [];
        try
        {
            draw();
        }
        finally
        {
            _held = null;
            held.ForEach(Report);
        }
    }
}
