using Markwright.Formatting;
using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright.Engines;

/// <summary>Hugo: shortcodes, then goldmark.</summary>
internal sealed class HugoEngine : SiteEngine
{
    public static HugoEngine Instance { get; } = new();

    public override string Name => "hugo";

    private protected override MarkdownFlavor Switches => new()
    {
        Tables = true,
        Strikethrough = true,
        TaskLists = true,
        Footnotes = true,
        FrontMatter = true,
        ExtendedAutolinks = true,
        Math = true,
        Admonitions = true,
        HeadingAttributes = true,
        DefinitionLists = true,
        Templates = true,
    };

    /// <summary>Many programs have a <c>config.toml</c>, so that one counts only beside the folder of pages.</summary>
    internal override string? FindMarker(SiteFolder folder)
    {
        string[] old = folder.Has("content") ? Names("config") : [];
        string[] split = folder.Has("config") ? [.. Names("config/_default/hugo"), .. Names("config/_default/config")] : [];
        return folder.FirstOf([.. Names("hugo"), .. old, .. split]);
    }

    internal override bool HasHardWraps(SiteFolder folder, string marker) =>
        Names("config/_default/markup").Prepend(marker).Any(settings => folder.TurnsOn(settings, "hardWraps"));

    private protected override Dialect CreateDialect() => new()
    {
        Unescapable = "{",
        ActiveCharacters = "{",
        ReadsAnyCallout = true,
        Syntax = [new(Anchor.BlockStart, ["{\n", "{\r"], Extent.Braces, "Front matter may be JSON.")],
    };

    private protected override Caution CreateCaution() => new()
    {
        Blocks =
        [
            .. SharedRows.EverySite,
            new(Keep.Delimiters, spot => spot.Node is Heading,
                "A heading's anchor is made from its source, underscores included."),
        ],
    };

    private static string[] Names(string stem) => SiteFolder.Names(stem, "toml", "yaml", "yml", "json");
}
