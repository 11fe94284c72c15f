namespace Markwright.Cli.Files;

/// <summary>
/// A folder that remembers what was learnt about it, since each of its files asks the same questions.
/// </summary>
internal sealed class Folder
{
    private Dictionary<string, FolderEntry?>? _listed;

    public Folder(string fullPath, Folder? parent)
    {
        FullPath = fullPath;
        Parent = parent;
    }

    public string FullPath { get; }

    public Folder? Parent { get; }

    /// <summary>
    /// The folder above, unless this is the root of a repository. In a submodule or a worktree, .git is a file.
    /// </summary>
    public Folder? ParentInRepository => Has(".git") ? null : Parent;

    /// <summary>The path with every symbolic link followed.</summary>
    public string RealPath =>
        field ??= Parent is null ? FullPath : Paths.Resolve(Parent.RealPath, Path.GetFileName(FullPath));

    public string PathOf(string name) => Path.Join(FullPath, name);

    /// <summary>
    /// Whether a file or folder has this name. A folder is not listed just for this: it may be huge or unreadable.
    /// </summary>
    public bool Has(string name) => _listed?.ContainsKey(name) ?? Path.Exists(PathOf(name));

    public bool HasFile(string name) => Has(name) && File.Exists(PathOf(name));

    /// <summary>Whether a listing has shown that this is a file, and neither a link, a pipe nor a device.</summary>
    public bool IsPlainFile(string name) => _listed?.GetValueOrDefault(name) is { IsPlainFile: true };

    /// <summary>
    /// A file's name in the letter case that it is stored in. Replacing "a.md" under the name "A.MD" would rename it.
    /// </summary>
    public string StoredNameOf(string name)
    {
        try
        {
            if (Paths.IgnoreCase && _listed is null)
            {
                List();
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A file can be open to someone who may not list its folder.
            return name;
        }

        return _listed?.GetValueOrDefault(name)?.Name ?? name;
    }

    /// <summary>What it holds, by name.</summary>
    public List<FolderEntry> List()
    {
        List<FolderEntry> entries = FolderEntry.In(FullPath);
        entries.Sort((one, other) => string.CompareOrdinal(one.Name, other.Name));
        _listed = new(entries.Count, Paths.Comparer);
        foreach (FolderEntry entry in entries)
        {
            // Two names that differ only in case show that case counts here, so neither stands for the other.
            _listed[entry.Name] = _listed.ContainsKey(entry.Name) ? null : entry;
        }

        return entries;
    }
}
