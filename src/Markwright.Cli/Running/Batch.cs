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
        while (Next() is { } next)
        {
            if (showsProgress && (QuietTime - clock.Elapsed is var left) && (left <= TimeSpan.Zero || !next.Wait(left)))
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
        console.Progress().AutoClear(true).Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn()).Start(progress =>
        {
            ProgressTask bar = progress.AddTask($"{inputs.Count} files", maxValue: inputs.Count);
            while (Next() is not null)
            {
                bar.Value = _started - _running.Count;
                ReportNext();
            }
        });
    }

    /// <summary>The first input that is not reported yet, after starting those that may run.</summary>
    private Task<Outcome>? Next()
    {
        while (_started < inputs.Count && _running.Count < Lookahead)
        {
            Input input = inputs[_started++];
            _running.Enqueue(Task.Run(() => Process(input)));
        }

        return _running.TryPeek(out Task<Outcome>? next) ? next : null;
    }

    private void ReportNext() => reporter.Report(_running.Dequeue().Result);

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
