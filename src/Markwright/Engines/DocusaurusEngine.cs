namespace Markwright.Engines;

/// <summary>Docusaurus, which compiles every page as JSX with directives, whatever its extension.</summary>
internal sealed class DocusaurusEngine : JsxEngine
{
    public static DocusaurusEngine Instance { get; } = new();

    public override string Name => "docusaurus";

    /// <summary>Many repositories keep their pages in <c>docs</c>, and the site beside it in <c>website</c>.</summary>
    internal override string? FindMarker(SiteFolder folder) =>
        FindSettings(folder, "") ?? (folder.Name == "docs" ? FindSettings(folder, "../website/") : null);

    internal override bool HasHardWraps(SiteFolder folder, string marker) => folder.Mentions(marker, "remark-breaks");

    private static string? FindSettings(SiteFolder folder, string place) =>
        folder.FirstOf(SiteFolder.Names($"{place}docusaurus.config", "js", "ts", "mjs", "cjs", "mts", "cts"));
}
