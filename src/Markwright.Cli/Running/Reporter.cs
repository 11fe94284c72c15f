using Markwright.Cli.Configuration;

namespace Markwright.Cli.Running;

/// <summary>Prints outcomes, and remembers the worst.</summary>
internal sealed class Reporter
{
    /// <summary>A broken configuration file fails every file below it in the same words.</summary>
    private readonly HashSet<string> _said = [];

    private readonly Lock _gate = new();
    private List<Outcome>? _held;
    private Stream? _output;

    public ExitStatus Status { get; private set; }

    public void Report(Outcome outcome)
    {
        lock (_gate)
        {
            Status = outcome.Status > Status ? outcome.Status : Status;
            bool mayPrintNow = _held is null || Console.IsOutputRedirected;
            if (mayPrintNow && !outcome.Output.IsEmpty)
            {
                Print(outcome.Output.Span);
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
    }

    /// <summary>Writes the output that has been gathered.</summary>
    public void Flush() => _output?.Flush();

    /// <summary>
    /// Tells a person, once for each site, why its files are read in another flavor. A log or an editor is not told.
    /// Everyone is told of a setting that the site overrules.
    /// </summary>
    public void AnnounceSites(IEnumerable<Input> inputs)
    {
        IEnumerable<Settings> all = inputs.Select(input => input.Settings);
        foreach (Settings settings in all.Distinct<Settings>(ReferenceEqualityComparer.Instance))
        {
            if (settings.Site is { } site && !Console.IsErrorRedirected)
            {
                SayOnce($"Found {site.Marker}, so the flavor is {site.FlavorName}.");
            }

            if (settings.Warning is { } warning)
            {
                SayOnce(warning);
            }
        }
    }

    /// <summary>Holds back what would reach the terminal while <paramref name="draw"/> uses it.</summary>
    public void HoldDuring(Action draw)
    {
        List<Outcome> held = [];
        lock (_gate)
        {
            _held = held;
        }

        try
        {
            draw();
        }
        finally
        {
            lock (_gate)
            {
                _held = null;
                held.ForEach(Report);
            }
        }
    }

    /// <summary>
    /// Only a person needs each line at once. Otherwise the name of each file would cost a system call.
    /// </summary>
    private void Print(ReadOnlySpan<byte> output)
    {
        _output ??= Console.IsOutputRedirected ? new BufferedStream(Terminal.Output) : Terminal.Output;
        _output.Write(output);
    }

    private void SayOnce(string message)
    {
        bool isNew = _said.Add(message);
        if (isNew)
        {
            Flush();
            Terminal.WriteError(message);
        }
    }
}
