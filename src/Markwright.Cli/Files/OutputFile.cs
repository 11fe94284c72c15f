namespace Markwright.Cli.Files;

/// <summary>Writes a file so that it is either as it was or complete.</summary>
internal static class OutputFile
{
    private const UnixFileMode Writable = UnixFileMode.UserWrite | UnixFileMode.GroupWrite | UnixFileMode.OtherWrite;

    /// <summary>Creates or replaces a result, and the folders above it. A result that is already there is not touched.</summary>
    public static void Write(string path, Action<Stream> write) => Guard($"Cannot write {path}", () =>
    {
        if (UnixFiles.IsSpecial(path))
        {
            using FileStream device = new(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
            write(device);
            return;
        }

        string target = Paths.Resolve(path);
        string folder = Directory.Exists(target) ? throw new IOException("It is a folder.") : Path.GetDirectoryName(target)!;
        Directory.CreateDirectory(folder);
        bool exists = File.Exists(target);
        using TemporaryFile temporary = new(folder, isPrivate: exists);
        write(temporary.Stream);
        if (!exists)
        {
            temporary.MoveTo(target);
        }
        else if (!HaveSameBytes(temporary.Stream, target))
        {
            Supersede(target, temporary);
        }
    });

    /// <summary>Replaces an input, unless someone else has saved it since <paramref name="lastWrite"/>.</summary>
    public static void Replace(string path, byte[] content, DateTime lastWrite) => Guard("The file is left as it was", () =>
    {
        string target = UnixFiles.IsSpecial(path) ? throw new IOException("A pipe or a device cannot be edited in place.") : Paths.Resolve(path);
        using TemporaryFile temporary = new(Path.GetDirectoryName(target)!, isPrivate: true);
        temporary.Stream.Write(content);
        temporary.Stream.Flush(flushToDisk: true);
        if (File.GetLastWriteTimeUtc(target) != lastWrite)
        {
            throw new IOException("Another program changed it meanwhile.");
        }

        Supersede(target, temporary);
    });

    private static void Supersede(string target, TemporaryFile temporary)
    {
        // A rename asks only for the right to write the folder, and root may write anything.
        if (OperatingSystem.IsWindows() ? new FileInfo(target).IsReadOnly : (File.GetUnixFileMode(target) & Writable) == 0)
        {
            throw new IOException("It is read-only.");
        }

        File.OpenHandle(target, FileMode.Open, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete).Dispose();
        if (!OperatingSystem.IsWindows())
        {
            UnixFiles.CopyOwner(target, temporary.Stream.SafeFileHandle);
            File.SetUnixFileMode(temporary.Stream.SafeFileHandle, File.GetUnixFileMode(target));
        }

        temporary.MoveTo(target);
    }

    private static bool HaveSameBytes(FileStream written, string path)
    {
        using FileStream old = File.OpenRead(path);
        Span<byte> left = stackalloc byte[16 * 1024], right = stackalloc byte[16 * 1024];
        bool same = written.Length == old.Length;
        written.Position = 0;
        for (int count; same && (count = written.Read(left)) > 0;)
        {
            old.ReadExactly(right[..count]);
            same = left[..count].SequenceEqual(right[..count]);
        }

        return same;
    }

    private static void Guard(string consequence, Action write)
    {
        try
        {
            write();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new CliException($"{consequence}. {CliException.Cause(error)}");
        }
        catch (ArgumentOutOfRangeException error) when (error.Message.Contains("file length", StringComparison.Ordinal))
        {
            // This is how .NET reports EFBIG.
            throw new CliException($"{consequence}. The result is larger than the system allows a file to be.");
        }
    }
}
