using Markwright.Formatting;

namespace Markwright.Engines;

/// <summary>Docusaurus, which compiles every page as JSX with directives, whatever its extension.</summary>
internal sealed class DocusaurusEngine : JsxEngine
{
    public static DocusaurusEngine Instance { get; } = new();

    public override string Name => "docusaurus";

    internal override Tell[] CreateTells() =>
    [
        new(Where.FrontMatter, "sidebar_position:", "sidebar_label:", "hide_title:", "hide_table_of_contents:"),
        new(Where.LineStart, ":::note", ":::tip", ":::info", ":::warning", ":::caution", ":::danger", ":::important"),
    ];

    /// <summary>Many repositories keep their pages in <c>docs</c>, and the site beside it in <c>website</c>.</summary>
    internal override string? FindMarker(SiteFolder folder) =>
        FindSettings(folder, "") ?? (folder.Name == "docs" ? FindSettings(folder, "../website/") : null);

    internal override bool HasHardWraps(SiteFolder folder, string marker) => folder.Mentions(marker, "remark-breaks");

    private static string? FindSettings(SiteFolder folder, string place) =>
        folder.FirstOf(SiteFolder.Names($"{place}docusaurus.config", "js", "ts", "mjs", "cjs", "mts", "cts"));
}
