using Markwright.Cli.Files;
using Spectre.Console;

namespace Markwright.Cli.Running;

/// <summary>
/// Processes inputs in parallel and reports them in order. One that fails does not stop the others. Each thread takes
/// its next input and reports what is due itself, so that none has to be woken for each file.
/// </summary>
internal sealed class Batch(IReadOnlyList<Input> inputs, Func<Input, Outcome> process, Reporter reporter)
{
    private static readonly TimeSpan QuietTime = TimeSpan.FromMilliseconds(500);
    private static readonly TimeSpan FrameTime = TimeSpan.FromMilliseconds(50);

    /// <summary>How far the work may run ahead of the report, which bounds the results that wait in memory.</summary>
    private static readonly int Lookahead = 8 * Environment.ProcessorCount;

    /// <summary>The outcomes that are not due yet. It is also the lock for the two counts.</summary>
    private readonly Dictionary<int, Outcome> _waiting = [];
    private int _started;
    private int _reported;

    public void Run()
    {
        if (inputs.Count <= 1)
        {
            Work();
            return;
        }

        HugePages.ExpectBatch(inputs.Count);
        Task[] workers = new Task[Math.Min(inputs.Count, Environment.ProcessorCount)];
        for (int index = 0; index < workers.Length; index++)
        {
            workers[index] = Task.Factory.StartNew(
                Work, default, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }

        Task all = Task.WhenAll(workers);
        if (!Console.IsErrorRedirected && !EndsWithin(all, QuietTime) && Terminal.ShowsProgress)
        {
            reporter.HoldDuring(() => ShowProgress(all));
        }

        all.GetAwaiter().GetResult();
    }

    private static bool EndsWithin(Task work, TimeSpan time) => Task.WaitAny([work], time) == 0;

    private void ShowProgress(Task work)
    {
        IAnsiConsole console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(Terminal.Error),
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
            while (!EndsWithin(work, FrameTime))
            {
                bar.Value = Volatile.Read(ref _reported);
            }
        });
    }

    private void Work()
    {
        try
        {
            for (int? next = TakeNext(); next is { } index; next = TakeNext())
            {
                Finish(index, Process(inputs[index]));
            }
        }
        finally
        {
            // If reporting has failed, as it does on a full disk, the other threads must not wait for it.
            lock (_waiting)
            {
                _started = inputs.Count;
                Monitor.PulseAll(_waiting);
            }
        }
    }

    private int? TakeNext()
    {
        lock (_waiting)
        {
            while (_started < inputs.Count && _started - _reported >= Lookahead)
            {
                Monitor.Wait(_waiting);
            }

            if (_started == inputs.Count)
            {
                return null;
            }

            _started++;
            return _started - 1;
        }
    }

    private void Finish(int index, Outcome outcome)
    {
        lock (_waiting)
        {
            _waiting.Add(index, outcome);
            while (_waiting.TryGetValue(_reported, out Outcome? due))
            {
                _waiting.Remove(_reported);
                reporter.Report(due);
                _reported++;
            }

            Monitor.PulseAll(_waiting);
        }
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
