using Markwright.Cli.Configuration;
using Markwright.Cli.Files;
using Markwright.Cli.Running;

namespace Markwright.Cli.Selection;

/// <summary>Turns files, folders and globs into inputs, in the order given and then by name.</summary>
internal sealed class InputFinder(SettingsFinder settings, InputFilter filter, FolderTree folders, Reporter reporter)
{
    private static readonly string[] BuildFolders = ["node_modules", "bin", "obj"];

    private readonly List<Input> _inputs = [];

    /// <summary>The full paths of the <see cref="EngineFiles"/> that walks have not taken.</summary>
    private readonly HashSet<string> _passedOver = new(Paths.Comparer);

    /// <summary>What a walk takes.</summary>
    public required IReadOnlyList<string> Extensions { get; init; }

    /// <summary>Whether <see cref="EngineFiles"/> could be taken too.</summary>
    public bool ReadsMarkdown { get; init; }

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

        ReportPassedOver();
        return _inputs;
    }

    private static bool IsSkipped(FolderEntry folder) =>
        folder.IsHiddenOrLink || folder.Name is ['.', ..] || BuildFolders.Contains(folder.Name, Paths.Comparer);

    private static bool IsSpecial(Folder folder, FolderEntry file) =>
        !file.IsPlainFile && UnixFiles.IsSpecial(folder.PathOf(file.Name));

    /// <summary>The question mark in the root of <c>\\?\C:\docs</c> is none.</summary>
    private static int FindWildcard(string path)
    {
        int start = Path.GetPathRoot(path.AsSpan()).Length;
        return path.IndexOfAny(['*', '?'], start);
    }

    private void ReportPassedOver()
    {
        // Another argument may have named the file.
        _passedOver.ExceptWith(_inputs.Select(input => input.Folder.PathOf(Path.GetFileName(input.RelativePath))));
        if (_passedOver.Count > 0)
        {
            reporter.Report(new(Message: EngineFiles.Describe([.. _passedOver])));
        }
    }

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
        else if (FindWildcard(argument) >= 0)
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
        Input input = new(path, name, folder, settings.For(folder, name));
        _inputs.Add(input with { IsStandardInput = true, IsExcluded = isExcluded });
    }

    private void AddNamedFile(string path)
    {
        Folder folder = folders.Around(path);
        string typed = Path.GetFileName(path);
        string name = folder.StoredNameOf(typed);
        path = path[..^typed.Length] + name;
        if (filter.Excludes(folder, folder, name, isFolder: false))
        {
            reporter.Report(new(Message: $"{path}: Skipped, because it is excluded."));
            return;
        }

        _inputs.Add(new(path, name, folder, settings.For(folder, name)));
    }

    private void AddFolder(string path)
    {
        Search search = new(path, folders.At(path), Matches: _ => true, NeedsExtension: true);
        if (Walk(search, "", int.MaxValue) == 0)
        {
            string kinds = string.Join(" or ", Extensions);
            reporter.Report(new(Message: $"{path}: There is no {kinds} file to process in this folder."));
        }
    }

    /// <summary>The part before the first wildcard counts as the folder that was named.</summary>
    private void AddGlob(string argument)
    {
        int start = argument.AsSpan(0, FindWildcard(argument)).LastIndexOfAny('/', Path.DirectorySeparatorChar) + 1;
        string root = start == 0 ? "." : argument[..start];
        string pattern = Paths.WithSlashes(argument[start..]);
        if (pattern.Split('/').Contains(".."))
        {
            throw new CliException("A glob cannot have .. after a wildcard.");
        }

        // "docs/**" must not take images, and "*.mdx" says what it takes.
        UserGlob glob = new(pattern);
        bool Matches(string file) => glob.Matches(Paths.WithSlashes(file));
        Search search = new(root, folders.At(root), Matches, NeedsExtension: pattern.EndsWith('*'));
        int depth = pattern.Contains("**", StringComparison.Ordinal) ? int.MaxValue : pattern.Count('/');
        if (!Directory.Exists(root) || Walk(search, "", depth) == 0)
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
            else if (!entry.IsFolder && MayTake(search, relative) && !IsSpecial(folder, entry))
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
        string name = Path.GetFileName(relative);
        if (filter.Excludes(search.Root, folder, name, isFolder: false))
        {
            return;
        }

        string? extension = search.NeedsExtension ? EngineFiles.ExtensionOf(name) : null;
        bool isPassedOver = extension is not null && !settings.For(folder).IncludedExtensions.Contains(extension);
        if (isPassedOver)
        {
            _passedOver.Add(folder.PathOf(name));
        }
        else
        {
            _inputs.Add(new(search.NameOf(relative), relative, folder, settings.For(folder, relative)));
        }
    }

    private bool IsOutputFolder(string fullPath) => Paths.Comparer.Equals(fullPath, OutputFolder?.FullPath);

    private bool MayTake(Search search, string relative) =>
        (!search.NeedsExtension || HasExtension(relative)) && search.Matches(relative);

    private bool HasExtension(string path) =>
        Extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase)
        || (ReadsMarkdown && EngineFiles.ExtensionOf(path) is not null);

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
    /// <param name="Matches">Whether a file is wanted, by its path from the folder.</param>
    /// <param name="NeedsExtension">Whether it must also have an extension that the command reads.</param>
    private sealed record Search(string RootName, Folder Root, Func<string, bool> Matches, bool NeedsExtension)
    {
        public string NameOf(string relative) => RootName == "." ? relative : Path.Join(RootName, relative);
    }
}
