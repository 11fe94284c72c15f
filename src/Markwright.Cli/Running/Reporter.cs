using Markwright.Cli.Configuration;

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
        bool mayPrintNow = _held is null || Console.IsOutputRedirected;
        if (mayPrintNow && !outcome.Output.IsEmpty)
        {
            Terminal.Output.Write(outcome.Output.Span);
            outcome = outcome with { Output = default };
        }

        if (_held is not null)
        {
            _held.Add(outcome);
        }
        else if (outcome.Message is { } message)
        {
            SayOnce(message);
        }
    }

    /// <summary>
    /// Tells a person, once for each site, why its files are read in another flavor. A log or an editor is not told.
    /// </summary>
    public void AnnounceSites(IEnumerable<Input> inputs)
    {
        foreach (Site site in inputs.Select(input => input.Settings.Site).OfType<Site>().Distinct())
        {
            if (!Console.IsErrorRedirected)
            {
                SayOnce($"Found {Path.GetRelativePath(".", site.Marker)}, so the flavor is {site.FlavorName}.");
            }
        }
    }

    /// <summary>Holds back what would reach the terminal while <paramref name="draw"/> uses it.</summary>
    public void HoldDuring(Action draw)
    {
        List<Outcome> held = [];
        _held = held;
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

    private void SayOnce(string message)
    {
        bool isNew = _said.Add(message);
        if (isNew)
        {
            Terminal.WriteError(message);
        }
    }
}
