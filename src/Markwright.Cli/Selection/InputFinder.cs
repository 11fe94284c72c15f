using Markwright.Cli.Configuration;
using Markwright.Cli.Files;
using Markwright.Cli.Running;

namespace Markwright.Cli.Selection;

/// <summary>Turns files, folders and globs into inputs, in the order given and then by name.</summary>
internal sealed class InputFinder(SettingsFinder settings, InputFilter filter, FolderTree folders, Reporter reporter)
{
    private readonly List<Input> _inputs = [];

    /// <summary>What a walk takes.</summary>
    public required IReadOnlyList<string> Extensions { get; init; }

    /// <summary>The folder of the results, which a walk does not enter.</summary>
    public Folder? OutputFolder { get; init; }

    /// <summary>The file that standard input stands for, if the user has named one.</summary>
    public string? StandardInputPath { get; init; }

    public List<Input> Find(IReadOnlyList<string> arguments)
    {
        foreach (string argument in arguments.DefaultIfEmpty(Input.StandardStream))
        {
            Try(argument, () => Add(Paths.FromArgument(argument)));
        }

        return _inputs;
    }

    private static bool IsSkipped(FolderEntry folder) =>
        folder.IsHiddenOrLink || folder.Name is ['.', ..] or "node_modules" or "bin" or "obj";

    private void Add(string argument)
    {
        if (argument == Input.StandardStream)
        {
            AddStandardInput();
        }
        else if (File.Exists(argument))
        {
            AddNamedFile(argument);
        }
        else if (Directory.Exists(argument))
        {
            AddFolder(argument);
        }
        else if (argument.Contains('*'))
        {
            AddGlob(argument);
        }
        else
        {
            throw new FileNotFoundException();
        }
    }

    private void AddStandardInput()
    {
        if (StandardInputPath is not { } path)
        {
            _inputs.Add(new(null, "", folders.Current, settings.For(folders.Current)) { IsStandardInput = true });
            return;
        }

        Folder folder = folders.Around(path);
        string name = Path.GetFileName(path);
        bool isExcluded = filter.Excludes(folder, folder, name, isFolder: false);
        _inputs.Add(new(path, name, folder, settings.For(folder)) { IsStandardInput = true, IsExcluded = isExcluded });
    }

    private void AddNamedFile(string path)
    {
        Folder folder = folders.Around(path);
        string name = Path.GetFileName(path);
        if (filter.Excludes(folder, folder, name, isFolder: false))
        {
            reporter.Report(new(Message: $"{path}: Skipped, because it is excluded."));
            return;
        }

        _inputs.Add(new(path, name, folder, settings.For(folder)));
    }

    private void AddFolder(string path)
    {
        Search search = new(path, folders.At(path), HasExtension);
        if (Walk(search, "", int.MaxValue) == 0)
        {
            string kinds = string.Join(" or ", Extensions);
            reporter.Report(new(Message: $"{path}: There is no {kinds} file to process in this folder."));
        }
    }

    /// <summary>The part before the first wildcard counts as the folder that was named.</summary>
    private void AddGlob(string argument)
    {
        int start = argument.AsSpan(0, argument.IndexOf('*')).LastIndexOfAny('/', Path.DirectorySeparatorChar) + 1;
        string root = start == 0 ? "." : argument[..start];
        string pattern = Paths.WithSlashes(argument[start..]);
        if (pattern.Split('/').Contains(".."))
        {
            throw new CliException("A glob cannot have .. after a wildcard.");
        }

        // "docs/**" must not take images, and "*.mdx" says what it takes.
        UserGlob glob = new(pattern);
        bool Takes(string file) =>
            (!pattern.EndsWith('*') || HasExtension(file)) && glob.Matches(Paths.WithSlashes(file));

        int depth = pattern.Contains("**", StringComparison.Ordinal) ? int.MaxValue : pattern.Count('/');
        if (!Directory.Exists(root) || Walk(new(root, folders.At(root), Takes), "", depth) == 0)
        {
            throw new CliException("No file matches this glob.");
        }
    }

    /// <summary>
    /// Returns how many files it came upon, excluded or not. Links to folders are not followed, since they can form a
    /// loop.
    /// </summary>
    private int Walk(Search search, string relativeFolder, int depth)
    {
        Folder folder = folders.At(search.Root.PathOf(relativeFolder));
        int count = 0;
        foreach (FolderEntry entry in folder.List())
        {
            string relative = Path.Join(relativeFolder, entry.Name);
            if (entry.IsFolder && depth > 0 && !IsSkipped(entry) && !IsOutputFolder(folder.PathOf(entry.Name)))
            {
                Try(search.NameOf(relative), () => count += WalkUnlessExcluded(search, folder, relative, depth - 1));
            }
            else if (!entry.IsFolder && search.Takes(relative) && !UnixFiles.IsSpecial(folder.PathOf(entry.Name)))
            {
                count++;
                Try(search.NameOf(relative), () => AddUnlessExcluded(search, folder, relative));
            }
        }

        return count;
    }

    private int WalkUnlessExcluded(Search search, Folder parent, string relative, int depth) =>
        filter.Excludes(search.Root, parent, Path.GetFileName(relative), isFolder: true)
            ? 0
            : Walk(search, relative, depth);

    private void AddUnlessExcluded(Search search, Folder folder, string relative)
    {
        if (!filter.Excludes(search.Root, folder, Path.GetFileName(relative), isFolder: false))
        {
            _inputs.Add(new(search.NameOf(relative), relative, folder, settings.For(folder)));
        }
    }

    private bool IsOutputFolder(string fullPath) => Paths.Comparer.Equals(fullPath, OutputFolder?.FullPath);

    private bool HasExtension(string path) =>
        Extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase);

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

    /// <summary>A walk from one folder.</summary>
    /// <param name="RootName">The folder as the user wrote it.</param>
    /// <param name="Root">The folder.</param>
    /// <param name="Takes">Whether a file is wanted, by its path from the folder.</param>
    private sealed record Search(string RootName, Folder Root, Func<string, bool> Takes)
    {
        public string NameOf(string relative) => RootName == "." ? relative : Path.Join(RootName, relative);
    }
}
