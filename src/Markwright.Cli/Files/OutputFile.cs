using System.Runtime.Versioning;
using Microsoft.Win32.SafeHandles;

namespace Markwright.Cli.Files;

/// <summary>Writes a file so that it is either as it was or complete.</summary>
internal static class OutputFile
{
    private const UnixFileMode Writable = UnixFileMode.UserWrite | UnixFileMode.GroupWrite | UnixFileMode.OtherWrite;

    /// <summary>
    /// Creates or replaces a result, and the folders above it. A result that is already there is not touched.
    /// </summary>
    public static void Write(string path, Action<Stream> write) => Guard($"Cannot write {path}", () =>
    {
        if (OpenDescriptor.At(path) is { } descriptor)
        {
            descriptor.Write(write);
        }
        else if (UnixFiles.IsSpecial(path))
        {
            using FileStream device = new(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
            write(device);
        }
        else
        {
            WriteFile(Paths.Resolve(path), write);
        }
    });

    /// <summary>Replaces an input, unless someone else has saved it since <paramref name="lastWrite"/>.</summary>
    public static void Replace(string path, byte[] content, DateTime lastWrite) => Guard("The file is left as it was", () =>
    {
        if (UnixFiles.IsSpecial(path) || OpenDescriptor.At(path) is not null)
        {
            throw new IOException("A pipe or a device cannot be edited in place.");
        }

        string target = Paths.Resolve(path);
        using TemporaryFile temporary = new(Path.GetDirectoryName(target)!, isPrivate: true);
        temporary.Stream.Write(content);
        temporary.Stream.Flush(flushToDisk: true);
        if (File.GetLastWriteTimeUtc(target) != lastWrite)
        {
            throw new IOException("Another program changed it meanwhile.");
        }

        Supersede(target, temporary);
    });

    private static void WriteFile(string target, Action<Stream> write)
    {
        if (Directory.Exists(target))
        {
            throw new IOException("It is a folder.");
        }

        string folder = Path.GetDirectoryName(target)!;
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
    }

    private static void Supersede(string target, TemporaryFile temporary)
    {
        // A rename asks only for the right to write the folder, and root may write anything.
        bool isReadOnly = OperatingSystem.IsWindows()
            ? new FileInfo(target).IsReadOnly
            : (File.GetUnixFileMode(target) & Writable) == 0;
        if (isReadOnly)
        {
            throw new IOException("It is read-only.");
        }

        // Opening it for writing asks the system whether this user may change it.
        const FileShare WithEditors = FileShare.ReadWrite | FileShare.Delete;
        using (SafeFileHandle original = File.OpenHandle(target, FileMode.Open, FileAccess.Write, WithEditors))
        {
            if (!OperatingSystem.IsWindows())
            {
                CopyAccess(target, original, temporary.Stream.SafeFileHandle);
            }
        }

        temporary.MoveTo(target);
    }

    /// <summary>The mode comes last, so that the copy is never open to more people than the original.</summary>
    [UnsupportedOSPlatform("windows")]
    private static void CopyAccess(string path, SafeFileHandle original, SafeFileHandle copy)
    {
        bool hasSameGroup = UnixFiles.TryCopyOwner(path, copy);
        ExtendedAttributes.Copy(original, copy);
        UnixFileMode mode = File.GetUnixFileMode(original);
        File.SetUnixFileMode(copy, hasSameGroup ? mode : WithoutGroupPrivileges(mode));
    }

    /// <summary>
    /// The rights of the old group must not pass to another, so the new one keeps only those that everyone has.
    /// </summary>
    private static UnixFileMode WithoutGroupPrivileges(UnixFileMode mode)
    {
        const UnixFileMode Group = UnixFileMode.GroupRead | UnixFileMode.GroupWrite | UnixFileMode.GroupExecute;
        UnixFileMode everyoneAsGroup = (UnixFileMode)((int)mode << 3);
        return mode & ~(Group & ~everyoneAsGroup);
    }

    private static bool HaveSameBytes(FileStream written, string path)
    {
        using FileStream old = File.OpenRead(path);
        if (written.Length != old.Length)
        {
            return false;
        }

        Span<byte> left = stackalloc byte[16 * 1024];
        Span<byte> right = stackalloc byte[16 * 1024];
        written.Position = 0;
        for (int count = written.Read(left); count > 0; count = written.Read(left))
        {
            old.ReadExactly(right[..count]);
            if (!left[..count].SequenceEqual(right[..count]))
            {
                return false;
            }
        }

        return true;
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
