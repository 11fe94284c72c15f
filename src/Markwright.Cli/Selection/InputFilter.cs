using Markwright.Cli.Configuration;
using Markwright.Cli.Files;

namespace Markwright.Cli.Selection;

/// <summary>
/// Decides what is left alone: by <c>--exclude</c>, by the configuration and, on request, by <c>.gitignore</c>.
/// </summary>
internal sealed class InputFilter(Exclusions flags, SettingsFinder settings, FolderTree folders)
{
    private readonly GitIgnore _gitIgnore = new();

    /// <param name="root">The folder that the user named, or that of the file that the user named.</param>
    /// <param name="folder">The folder that holds the name.</param>
    /// <param name="name">The name of a file or folder.</param>
    /// <param name="isFolder">Which of the two it is.</param>
    public bool Excludes(Folder root, Folder folder, string name, bool isFolder)
    {
        // The flags go first, so that they can keep the run away from a broken configuration file.
        if (flags.Cover(folders.Current, folder, name) || flags.Cover(root, folder, name))
        {
            return true;
        }

        Settings nearest = settings.For(folder);
        return nearest.Exclusions.Cover(nearest.Folder ?? folders.Current, folder, name)
            || (nearest.RespectsGitIgnore && _gitIgnore.Lists(folder, name, isFolder));
    }
}
