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
        FileStreamOptions options = new()
        {
            Mode = FileMode.CreateNew,
            Access = FileAccess.ReadWrite,
            Share = FileShare.Delete,
            BufferSize = 0,
        };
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
            if (OperatingSystem.IsWindows() && File.Exists(target))
            {
                ReplaceWithBackup(_path, target);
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
            bool wasPending = Pending.Remove(_path);
            if (wasPending)
            {
                File.Delete(_path);
            }
        }
    }

    /// <summary>
    /// On Windows, ReplaceFile keeps the target's access rules and streams, which a move does not. It takes two steps
    /// and can fail between them. Without a backup name the target is then gone (error 1176). With one, it is in its
    /// place or under that name (1177).
    /// </summary>
    private static void ReplaceWithBackup(string replacement, string target)
    {
        string backup = Path.ChangeExtension(replacement, ".old");
        try
        {
            File.Replace(replacement, target, backup);
        }
        catch (IOException) when (!File.Exists(target) && File.Exists(backup))
        {
            Restore(backup, target);
            throw;
        }

        try
        {
            File.Delete(backup);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new CliException($"The file is saved, but its old text could not be deleted from {backup}.");
        }
    }

    private static void Restore(string backup, string target)
    {
        try
        {
            File.Move(backup, target);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new CliException($"The file could not be replaced, and its old text is now in {backup}.");
        }
    }

    private static void HandleSignals()
    {
        if (Handlers.Count > 0)
        {
            return;
        }

        PosixSignal[] endings = [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT];
        foreach (PosixSignal signal in endings)
        {
            Handlers.Add(PosixSignalRegistration.Create(signal, _ => Abandon()));
        }

        if (!OperatingSystem.IsWindows())
        {
            // The write then fails as on a full disk, and the process lives to clean up.
            Handlers.Add(PosixSignalRegistration.Create(FileSizeExceeded, context => context.Cancel = true));
        }
    }

    /// <summary>
    /// The process is about to end. The lock is never released, so that no other file is begun or moved.
    /// </summary>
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
