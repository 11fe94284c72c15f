using Markwright.Cli.Files;

namespace Markwright.Cli.Configuration;

/// <summary>A site that some engine builds from Markdown.</summary>
/// <param name="FlavorName">The value of <c>flavor</c> for its engine.</param>
/// <param name="Marker">The file or folder that it was recognised by.</param>
internal sealed record Site(string FlavorName, string Marker)
{
    public const string Names = "mkdocs, docfx, vitepress, docusaurus, jekyll, hugo or obsidian";

    /// <summary>Where one folder has several, the first wins.</summary>
    private static readonly (string FlavorName, string[] Markers)[] Engines =
    [
        ("mkdocs", ["mkdocs.yml", "mkdocs.yaml"]),
        ("docfx", ["docfx.json"]),
        ("vitepress", [".vitepress"]),
        ("docusaurus", WithExtensions("docusaurus.config", "js", "ts", "mjs", "cjs", "mts", "cts")),
        ("hugo", HugoNames("hugo")),
        ("jekyll", WithExtensions("_config", "yml", "yaml", "toml")),
    ];

    /// <summary>The site whose root this folder is, or null.</summary>
    public static Site? In(Folder folder)
    {
        foreach ((string flavorName, string[] markers) in Engines)
        {
            if (Array.Find(markers, folder.Has) is { } marker)
            {
                return new(flavorName, folder.PathOf(marker));
            }
        }

        return FindOtherHugoMarker(folder) is { } other ? new("hugo", folder.PathOf(other)) : FindVault(folder);
    }

    /// <summary>
    /// Hugo also reads "config.toml", and either name in "config/_default". Many programs have a "config.toml",
    /// so that one counts only beside Hugo's folder of pages.
    /// </summary>
    private static string? FindOtherHugoMarker(Folder folder)
    {
        IEnumerable<string> candidates = folder.Has("content") ? HugoNames("config") : [];
        if (folder.Has("config"))
        {
            candidates = [.. candidates, .. HugoNames("config/_default/hugo"), .. HugoNames("config/_default/config")];
        }

        return candidates.FirstOrDefault(name => File.Exists(folder.PathOf(name)));
    }

    /// <summary>
    /// This comes last, since Obsidian is often only the editor of a site that another engine builds.
    /// </summary>
    private static Site? FindVault(Folder folder) =>
        folder.Has(".obsidian") ? new("obsidian", folder.PathOf(".obsidian")) : null;

    private static string[] HugoNames(string stem) => WithExtensions(stem, "toml", "yaml", "yml", "json");

    private static string[] WithExtensions(string stem, params string[] extensions) =>
        Array.ConvertAll(extensions, extension => $"{stem}.{extension}");
}
