using System.Runtime.InteropServices;

namespace Markwright.Cli.Files;

/// <summary>A file that either takes the place of another or is deleted, even if a signal ends the process.</summary>
internal sealed class TemporaryFile : IDisposable
{
    /// <summary>SIGXFSZ, on Linux and macOS.</summary>
    private const PosixSignal FileSizeExceeded = (PosixSignal)25;

    /// <summary>The exit status that shells give to a command ended by Ctrl+C.</summary>
    private const int Interrupted = 130;

    private static readonly Lock Gate = new();
    private static readonly HashSet<string> Pending = [];
    private static readonly List<PosixSignalRegistration> Handlers = [];

    private readonly string _path;

    /// <summary>Creates it in the folder of the file to replace, since only there is a rename atomic.</summary>
    public TemporaryFile(string folder, bool isPrivate)
    {
        _path = Path.Combine(folder, $".markwright-{Random.Shared.NextInt64():x}.tmp");
        FileStreamOptions options = new() { Mode = FileMode.CreateNew, Access = FileAccess.ReadWrite, Share = FileShare.Delete, BufferSize = 0 };
        if (isPrivate && !OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        lock (Gate)
        {
            HandleSignals();
            Stream = new(_path, options);
            Pending.Add(_path);
        }
    }

    public FileStream Stream { get; }

    public void MoveTo(string target)
    {
        Stream.Dispose();
        lock (Gate)
        {
            if (File.Exists(target))
            {
                // On Windows this keeps the target's access rules, which a move does not.
                File.Replace(_path, target, destinationBackupFileName: null);
            }
            else
            {
                File.Move(_path, target, overwrite: true);
            }

            Pending.Remove(_path);
        }
    }

    public void Dispose()
    {
        Stream.Dispose();
        lock (Gate)
        {
            if (Pending.Remove(_path))
            {
                File.Delete(_path);
            }
        }
    }

    private static void HandleSignals()
    {
        if (Handlers.Count > 0)
        {
            return;
        }

        foreach (PosixSignal signal in (ReadOnlySpan<PosixSignal>)[PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT])
        {
            Handlers.Add(PosixSignalRegistration.Create(signal, _ => Abandon()));
        }

        if (!OperatingSystem.IsWindows())
        {
            // The write then fails as on a full disk, and the process lives to clean up.
            Handlers.Add(PosixSignalRegistration.Create(FileSizeExceeded, context => context.Cancel = true));
        }
    }

    /// <summary>The process is about to end. The lock is never released, so that no other file is begun or moved.</summary>
    private static void Abandon()
    {
        Gate.Enter();
        foreach (string path in Pending)
        {
            File.Delete(path);
        }

        // A signal does not end the first process of a container, which would then wait for the lock for ever.
        if (Environment.ProcessId == 1)
        {
            Environment.Exit(Interrupted);
        }
    }
}
