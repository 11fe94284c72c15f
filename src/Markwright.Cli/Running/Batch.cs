using System.Diagnostics;
using Spectre.Console;

namespace Markwright.Cli.Running;

/// <summary>Processes inputs in parallel and reports them in order. One that fails does not stop the others.</summary>
internal sealed class Batch(IReadOnlyList<Input> inputs, Func<Input, Outcome> process, Reporter reporter)
{
    private static readonly TimeSpan QuietTime = TimeSpan.FromMilliseconds(500);

    /// <summary>How far the work may run ahead of the report, which bounds the results that wait in memory.</summary>
    private static readonly int Lookahead = 8 * Environment.ProcessorCount;

    private readonly Queue<Task<Outcome>> _running = [];
    private int _started;

    public void Run()
    {
        if (inputs is [Input only])
        {
            reporter.Report(Process(only));
            return;
        }

        Stopwatch clock = Stopwatch.StartNew();
        bool showsProgress = Terminal.ShowsProgress;
        StartMore();
        while (_running.Count > 0)
        {
            if (showsProgress && !NextEndsWithin(QuietTime - clock.Elapsed))
            {
                reporter.HoldDuring(FinishWithProgress);
            }
            else
            {
                ReportNext();
            }
        }
    }

    private void FinishWithProgress()
    {
        IAnsiConsole console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(Console.Error),
            Ansi = AnsiSupport.Yes,
            Interactive = InteractionSupport.Yes,
            ColorSystem = Terminal.AllowsColor ? ColorSystemSupport.Standard : ColorSystemSupport.NoColors,
        });
        Console.CancelKeyPress += (_, _) => console.Cursor.Show();
        Progress display = console.Progress().AutoClear(true);
        display.Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn());
        display.Start(progress =>
        {
            ProgressTask bar = progress.AddTask($"{inputs.Count} files", maxValue: inputs.Count);
            while (_running.Count > 0)
            {
                bar.Value = _started - _running.Count;
                ReportNext();
            }
        });
    }

    private void StartMore()
    {
        while (_started < inputs.Count && _running.Count < Lookahead)
        {
            Input input = inputs[_started++];
            _running.Enqueue(Task.Run(() => Process(input)));
        }
    }

    private bool NextEndsWithin(TimeSpan time) => time > TimeSpan.Zero && _running.Peek().Wait(time);

    private void ReportNext()
    {
        reporter.Report(_running.Dequeue().Result);
        StartMore();
    }

    private Outcome Process(Input input)
    {
        try
        {
            return process(input);
        }
        catch (Exception error)
        {
            return Outcome.Failure(error, input.Name);
        }
    }
}
