using Markwright.Cli.Configuration;
using Markwright.Cli.Files;
using Microsoft.Extensions.FileSystemGlobbing;

namespace Markwright.Cli.Running;

/// <summary>Turns files, folders and globs into inputs, in the order given and then by name.</summary>
internal sealed class InputFinder(IReadOnlyList<string> extensions, SettingsFinder settings, Exclusions exclusions, string? outputFolder, Reporter reporter)
{
    private static readonly EnumerationOptions Everything = new() { AttributesToSkip = 0, IgnoreInaccessible = false };

    private readonly List<Input> _inputs = [];
    private readonly string? _outputFolder = outputFolder is null ? null : Path.TrimEndingDirectorySeparator(Path.GetFullPath(outputFolder));

    public List<Input> Find(IReadOnlyList<string> arguments)
    {
        foreach (string argument in arguments.DefaultIfEmpty("-"))
        {
            Try(argument, () => Add(argument));
        }

        return _inputs;
    }

    private void Add(string argument)
    {
        if (argument == "-")
        {
            _inputs.Add(new(null, "", settings.For(".")));
        }
        else if (Directory.Exists(argument))
        {
            if (Walk(argument, argument, int.MaxValue, HasExtension) == 0)
            {
                reporter.Report(new(Message: $"{argument}: There is no {string.Join(" or ", extensions)} file to process in this folder."));
            }
        }
        else if (File.Exists(argument))
        {
            if (!AddFile(Paths.FolderOf(argument), argument))
            {
                reporter.Report(new(Message: $"{argument}: Skipped, because it is excluded."));
            }
        }
        else
        {
            AddGlob(argument.Contains('*') ? argument : throw new FileNotFoundException());
        }
    }

    /// <summary>The part before the first wildcard counts as the folder that was named.</summary>
    private void AddGlob(string glob)
    {
        int start = glob.AsSpan(0, glob.IndexOf('*')).LastIndexOfAny('/', Path.DirectorySeparatorChar) + 1;
        (string root, string pattern) = (start == 0 ? "." : glob[..start], glob[start..].Replace(Path.DirectorySeparatorChar, '/'));
        Matcher matcher = new Matcher(StringComparison.Ordinal).AddInclude(pattern.Split('/').Contains("..") ? throw new CliException("A glob cannot have .. after a wildcard.") : pattern);
        int depth = pattern.Contains("**", StringComparison.Ordinal) ? int.MaxValue : pattern.Count('/');

        // "docs/**" must not take images, and "*.mdx" says what it takes.
        bool Matches(string file) => (!pattern.EndsWith('*') || HasExtension(file)) && matcher.Match(Paths.Relative(root, file)).HasMatches;
        if (!Directory.Exists(root) || Walk(root, root, depth, Matches) == 0)
        {
            throw new CliException("No file matches this glob.");
        }
    }

    /// <summary>Returns how many files it came upon, excluded or not. Links to folders are not followed, since they can form a loop.</summary>
    private int Walk(string root, string folder, int depth, Func<string, bool> takes)
    {
        int count = 0;
        foreach (FileSystemInfo entry in new DirectoryInfo(folder).EnumerateFileSystemInfos("*", Everything).OrderBy(entry => entry.Name, StringComparer.Ordinal))
        {
            string path = folder == "." ? entry.Name : Path.Join(folder, entry.Name);
            if (entry is not DirectoryInfo)
            {
                if (takes(path) && !UnixFiles.IsSpecial(path))
                {
                    count++;
                    Try(path, () => AddFile(root, path));
                }
            }
            else if (depth > 0 && entry.Name is not (['.', ..] or "node_modules" or "bin" or "obj")
                && (entry.Attributes & (FileAttributes.Hidden | FileAttributes.ReparsePoint)) == 0
                && !Paths.Comparer.Equals(entry.FullName, _outputFolder))
            {
                Try(path, () => count += IsExcluded(root, path) ? 0 : Walk(root, path, depth - 1, takes));
            }
        }

        return count;
    }

    private bool AddFile(string root, string path)
    {
        if (IsExcluded(root, path))
        {
            return false;
        }

        _inputs.Add(new(path, Path.GetRelativePath(root, path), settings.For(Paths.FolderOf(path))));
        return true;
    }

    private bool IsExcluded(string root, string path) =>
        exclusions.Cover(".", path) || exclusions.Cover(root, path) || (settings.For(Paths.FolderOf(path)) is var nearest && nearest.Exclusions.Cover(nearest.Folder, path));

    private bool HasExtension(string path) => extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase);

    private void Try(string path, Action action)
    {
        try
        {
            action();
        }
        catch (Exception error) when (error is CliException or IOException or UnauthorizedAccessException)
        {
            reporter.Report(Outcome.Failure(error, path));
        }
    }
}
