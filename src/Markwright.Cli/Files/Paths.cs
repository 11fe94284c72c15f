namespace Markwright.Cli.Files;

/// <summary>Tells when two paths are one file.</summary>
internal static class Paths
{
    private const int MaxLinks = 40;

    private static readonly char[] Separators = [Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar];

    public static StringComparer Comparer { get; } = OperatingSystem.IsWindows() || OperatingSystem.IsMacOS() ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;

    /// <summary>
    /// The full path with every symbolic link followed. It need not exist.
    /// <see cref="File.ResolveLinkTarget"/> gets "../a.md" wrong in a folder that is itself a link.
    /// </summary>
    public static string Resolve(string path)
    {
        int links = 0;
        return Follow("", Path.GetFullPath(path));

        string Follow(string folder, string rest)
        {
            string root = Path.GetPathRoot(rest) ?? "";
            string resolved = root.Length > 0 ? root : folder;
            foreach (string name in rest[root.Length..].Split(Separators, StringSplitOptions.RemoveEmptyEntries))
            {
                string next = Path.GetFullPath(Path.Combine(resolved, name));
                resolved = LinkTarget(next) is { } target && links++ < MaxLinks ? Follow(resolved, target) : next;
            }

            return resolved;
        }
    }

    public static string FolderOf(string path) => Path.GetDirectoryName(Path.GetFullPath(path)) ?? path;

    /// <summary>The path from a folder, with <c>/</c> on every system.</summary>
    public static string Relative(string folder, string path) => Path.GetRelativePath(folder, path).Replace(Path.DirectorySeparatorChar, '/');

    /// <summary>A path that cannot be looked at fails later, when it is opened.</summary>
    private static string? LinkTarget(string path)
    {
        try
        {
            return new FileInfo(path).LinkTarget;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
