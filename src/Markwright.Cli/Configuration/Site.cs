using Markwright.Cli.Files;

namespace Markwright.Cli.Configuration;

/// <summary>A site that some engine builds from Markdown.</summary>
/// <param name="Root">The folder in which its marker was found.</param>
/// <param name="Found">The marker.</param>
internal sealed record Site(Folder Root, SiteMarker Found)
{
    /// <summary>No settings are this long, and a file of another program may have the same name.</summary>
    private const int LongestSettings = 4_000_000;

    /// <summary>The value of <c>flavor</c> for its engine.</summary>
    public string FlavorName => Found.Engine.Name;

    /// <summary>The file or folder that it was recognised by, from the current folder.</summary>
    public string Marker => Path.GetRelativePath(".", Root.PathOf(Found.Path));

    /// <summary>The site whose root this folder is, or null.</summary>
    public static Site? In(Folder folder)
    {
        string name = Path.GetFileName(folder.FullPath);
        return SiteMarker.Find(name, Exists, path => Read(folder.PathOf(path))) is { } marker
            ? new(folder, marker)
            : null;

        bool Exists(string path) => path.Contains('/') ? Path.Exists(folder.PathOf(path)) : folder.Has(path);
    }

    /// <summary>Settings that cannot be read say nothing, and must not keep the pages from being formatted.</summary>
    private static string? Read(string path)
    {
        try
        {
            bool isReadable = File.Exists(path) && !UnixFiles.IsSpecial(path)
                && new FileInfo(path).Length <= LongestSettings;
            return isReadable ? File.ReadAllText(path) : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
