using Microsoft.Win32.SafeHandles;

namespace Markwright.Cli.Files;

/// <summary>
/// A path such as <c>/dev/stdout</c> or <c>/dev/fd/3</c>, which names something that a process has open.
/// It looks like a link to a file, but after <c>&gt;&gt; log</c> that file must be continued and not replaced.
/// </summary>
/// <param name="FullPath">The path in <c>/proc</c> or <c>/dev/fd</c>.</param>
/// <param name="Number">The number of the descriptor.</param>
/// <param name="IsOwn">Whether it is this process that has it open.</param>
internal sealed record OpenDescriptor(string FullPath, int Number, bool IsOwn)
{
    private const int StandardOutput = 1;

    /// <summary>Null if the path does not lead to a descriptor.</summary>
    public static OpenDescriptor? At(string path)
    {
        string? next = OperatingSystem.IsWindows() ? null : Path.GetFullPath(path);
        for (int links = 0; next is not null && links < Paths.MaxLinks; links++)
        {
            string name = Path.GetFileName(next);
            string? target = Paths.LinkTarget(next);
            if (target is null && !name.All(char.IsAsciiDigit))
            {
                return null;
            }

            string folder = Paths.Resolve(Path.GetDirectoryName(next) ?? next);
            bool holdsDescriptors = folder.Split('/') is ["", "dev", "fd"] or ["", "proc", _, .., "fd"];
            if (holdsDescriptors && int.TryParse(name, out int number))
            {
                return new(next, number, IsOwn: folder == Paths.Resolve("/dev/fd"));
            }

            next = target is null ? null : Path.Combine(folder, target);
        }

        return null;
    }

    /// <summary>Writes where the last write to it ended.</summary>
    public void Write(Action<Stream> write)
    {
        if (IsOwn && Number == StandardOutput)
        {
            // This stream ignores a closed pipe, as in "| head".
            write(Console.OpenStandardOutput());
            return;
        }

        using FileStream stream = IsOwn
            ? new(new SafeFileHandle(Number, ownsHandle: false), FileAccess.Write, bufferSize: 0)
            : new(FullPath, FileMode.Append, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        write(stream);

        // A FileStream keeps its position to itself until it is asked for its handle.
        // The shell's next command must write after it.
        _ = stream.SafeFileHandle;
    }
}
