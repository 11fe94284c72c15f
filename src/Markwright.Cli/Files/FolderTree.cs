namespace Markwright.Cli.Files;

/// <summary>Gives one <see cref="Folder"/> for each path, linked to those above it.</summary>
internal sealed class FolderTree
{
    private readonly Dictionary<string, Folder> _byPath = new(StringComparer.Ordinal);

    public Folder Current => field ??= At(".");

    public Folder At(string path) => AtFullPath(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));

    public Folder Around(string file) => AtFullPath(Paths.FolderOf(file));

    private Folder AtFullPath(string path)
    {
        if (!_byPath.TryGetValue(path, out Folder? folder))
        {
            Folder? parent = Path.GetDirectoryName(path) is { } above ? AtFullPath(above) : null;
            folder = new(path, parent);
            _byPath.Add(path, folder);
        }

        return folder;
    }
}
