using Markwright.Engines;

namespace Markwright;

/// <summary>
/// The file or folder by which the root of a site is known, and what its settings mean for formatting.
/// </summary>
public sealed class SiteMarker
{
    private SiteMarker(SiteEngine engine, string path, bool hasHardWraps)
    {
        Engine = engine;
        Path = path;
        HasHardWraps = hasHardWraps;
    }

    /// <summary>The engine that builds the site.</summary>
    public SiteEngine Engine { get; }

    /// <summary>The marker's path from the folder, with slashes.</summary>
    public string Path { get; }

    /// <summary>
    /// Whether the site shows every line ending in a paragraph, so that its pages must not be rewrapped.
    /// </summary>
    public bool HasHardWraps { get; }

    /// <summary>
    /// Whether its program is often only an editor or a helper inside another engine's site. The nearest marker further
    /// up that does not yield then counts instead.
    /// </summary>
    public bool YieldsToOuterSite => Engine.YieldsToOuterSite;

    /// <summary>Looks for a marker in one folder. Ask for each folder above a page, the nearest first.</summary>
    /// <param name="folderName">The folder's own name, without a path.</param>
    /// <param name="exists">Whether there is a file or folder at a path from this folder, which has slashes.</param>
    /// <param name="read">The text of the file at such a path, or null if it cannot be read.</param>
    /// <returns>The marker, or null if the folder is not the root of a site.</returns>
    public static SiteMarker? Find(string folderName, Func<string, bool> exists, Func<string, string?> read)
    {
        ArgumentNullException.ThrowIfNull(folderName);
        ArgumentNullException.ThrowIfNull(exists);
        ArgumentNullException.ThrowIfNull(read);
        SiteFolder folder = new(folderName, exists, read);
        foreach (SiteEngine engine in SiteEngine.All)
        {
            if (engine.FindMarker(folder) is { } path)
            {
                return new(engine, path, engine.HasHardWraps(folder, path));
            }
        }

        return null;
    }
}
