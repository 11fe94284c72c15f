using Markwright.Cli.Configuration;

namespace Markwright.Cli.Selection;

/// <summary>Markdown under an extension that one engine has to itself. A walk takes it only on request.</summary>
internal static class EngineFiles
{
    public const string Key = "include-extensions";

    public static string[] Extensions => field ??=
        [.. SiteEngine.All.SelectMany(engine => engine.FileExtensions).Order(StringComparer.OrdinalIgnoreCase)];

    /// <summary>The one of the <see cref="Extensions"/> that a path has in any letter case, or null.</summary>
    public static string? ExtensionOf(string path) =>
        Array.Find(Extensions, extension => path.EndsWith(extension, StringComparison.OrdinalIgnoreCase));

    /// <summary>The engine whose extension a path has, or null.</summary>
    public static SiteEngine? OwnerOf(string path) => ExtensionOf(path) is { } extension
        ? SiteEngine.All.First(engine => engine.FileExtensions.Contains(extension))
        : null;

    /// <summary>Reads the value of <see cref="Key"/>, in which the dots may be left out.</summary>
    public static string[] Read(SettingValue value) => Array.ConvertAll(value.Strings(), name =>
        Array.Find(Extensions, known => known[1..].Equals(name.TrimStart('.'), StringComparison.OrdinalIgnoreCase))
            ?? throw value.Invalid($"a list of some of {string.Join(", ", Extensions)}"));

    /// <summary>Tells how many files a run has passed over, and how to include them.</summary>
    public static string Describe(List<string> paths)
    {
        string[] found = [.. Extensions.Intersect(paths.Select(path => ExtensionOf(path)!))];
        string files = paths.Count == 1 ? "file" : "files";
        return $"Passed over {paths.Count} {string.Join(" or ", found)} {files}. To include such files, "
            + $"pass --{Key} {string.Join(',', found)} or set {Key} in markwright.toml.";
    }
}
