namespace Markwright.Cli.Files;

/// <summary>Tells which file a path leads to, and when two paths are one file.</summary>
internal static class Paths
{
    /// <summary>As many as Linux follows. A loop of links ends here, and fails when it is opened.</summary>
    public const int MaxLinks = 40;

    private static readonly char[] Separators = [Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar];

    /// <summary>The file systems of Windows and macOS ignore letter case unless they are set up otherwise.</summary>
    public static bool IgnoreCase => OperatingSystem.IsWindows() || OperatingSystem.IsMacOS();

    public static StringComparer Comparer => IgnoreCase ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;

    /// <summary>
    /// A path from the command line, spelled so that .NET opens what any other program would. .NET shortens
    /// "link/../a.md" to "a.md", as Windows does, while Unix steps up from the folder that the link leads to.
    /// </summary>
    public static string FromArgument(string path)
    {
        string[] names = path.Split('/');
        int lastStepUp = Array.LastIndexOf(names, "..");
        if (lastStepUp < 0 || OperatingSystem.IsWindows())
        {
            return path;
        }

        string head = string.Join('/', names[..(lastStepUp + 1)]);
        string realHead = Resolve(head);
        if (realHead == Resolve(Path.GetFullPath(head)))
        {
            return path;
        }

        string corrected = Path.Join(realHead, string.Join('/', names[(lastStepUp + 1)..]));
        return Path.IsPathRooted(path) ? corrected : Path.GetRelativePath(".", corrected);
    }

    /// <summary>
    /// The full path with every symbolic link followed. It need not exist.
    /// <see cref="File.ResolveLinkTarget"/> gets "../a.md" wrong in a folder that is itself a link.
    /// </summary>
    public static string Resolve(string path) => OperatingSystem.IsWindows()
        ? Resolve("", Path.GetFullPath(path))
        : Resolve(Environment.CurrentDirectory, path);

    /// <summary>Resolves a path from a folder that is resolved already.</summary>
    public static string Resolve(string realFolder, string path)
    {
        int linksLeft = MaxLinks;
        return Follow(realFolder, path, ref linksLeft);
    }

    public static string FolderOf(string path) => Path.GetDirectoryName(Path.GetFullPath(path)) ?? path;

    /// <summary>The path from a folder, with <c>/</c> on every system.</summary>
    public static string Relative(string folder, string path) => WithSlashes(Path.GetRelativePath(folder, path));

    /// <summary>The same, if the path is below the folder.</summary>
    public static bool TryGetBelow(string folder, string path, out string relative)
    {
        relative = Relative(folder, path);
        return relative is not ("." or ".." or ['.', '.', '/', ..]) && !Path.IsPathRooted(relative);
    }

    public static string WithSlashes(string path) => path.Replace(Path.DirectorySeparatorChar, '/');

    /// <summary>Null if it is no link. A path that cannot be looked at fails later, when it is opened.</summary>
    public static string? LinkTarget(string path)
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

    private static string Follow(string folder, string path, ref int linksLeft)
    {
        string root = Path.GetPathRoot(path) ?? "";
        string resolved = root.Length > 0 ? root : folder;
        foreach (string name in path[root.Length..].Split(Separators, StringSplitOptions.RemoveEmptyEntries))
        {
            string next = Path.GetFullPath(Path.Combine(resolved, name));
            if (linksLeft > 0 && LinkTarget(next) is { } target)
            {
                linksLeft--;
                next = Follow(resolved, target, ref linksLeft);
            }

            resolved = next;
        }

        return resolved;
    }
}
