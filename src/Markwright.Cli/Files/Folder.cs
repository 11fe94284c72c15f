using System.IO.Enumeration;

namespace Markwright.Cli.Files;

/// <summary>
/// A folder that remembers what was learnt about it, since each of its files asks the same questions.
/// </summary>
internal sealed class Folder
{
    private static readonly EnumerationOptions Everything = new() { AttributesToSkip = 0, IgnoreInaccessible = false };

    private HashSet<string>? _listedNames;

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
    public bool Has(string name) => _listedNames?.Contains(name) ?? Path.Exists(PathOf(name));

    public bool HasFile(string name) => Has(name) && File.Exists(PathOf(name));

    /// <summary>What it holds, by name.</summary>
    public List<FolderEntry> List()
    {
        List<FolderEntry> entries = [.. new FileSystemEnumerable<FolderEntry>(FullPath, FolderEntry.From, Everything)];
        entries.Sort((one, other) => string.CompareOrdinal(one.Name, other.Name));
        _listedNames = new(entries.Select(entry => entry.Name), Paths.Comparer);
        return entries;
    }
}

/// <summary>A name in a folder.</summary>
/// <param name="Name">The name alone.</param>
/// <param name="IsFolder">Whether it is a folder, or a link to one.</param>
/// <param name="IsHiddenOrLink">Whether it is a folder that is hidden or that is a link.</param>
internal sealed record FolderEntry(string Name, bool IsFolder, bool IsHiddenOrLink)
{
    public static FolderEntry From(ref FileSystemEntry entry)
    {
        // The attributes cost a system call, which the files are spared.
        const FileAttributes HiddenOrLink = FileAttributes.Hidden | FileAttributes.ReparsePoint;
        bool isHiddenOrLink = entry.IsDirectory && (entry.Attributes & HiddenOrLink) != 0;
        return new(entry.FileName.ToString(), entry.IsDirectory, isHiddenOrLink);
    }
}
