using Markwright.Formatting;
using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright.Engines;

/// <summary>DocFX: Markdig with its own extensions.</summary>
internal sealed class DocFxEngine : SiteEngine
{
    public static DocFxEngine Instance { get; } = new();

    public override string Name => "docfx";

    internal override Tell[] CreateTells() =>
    [
        new(Where.FrontMatter, "uid:", "ms.", "_layout:"),
        new(Where.LineStart, "[!INCLUDE", "[!include", "[!Include", "[!code", ":::image", ":::code", ":::row", "[!div"),
        new(Where.LineStart, "#") { Test = heading => heading.IndexOf("](#tab/") > 0 },
        new(Where.Anywhere, ":") { Context = EndsXref },
    ];

    private protected override MarkdownFlavor Switches => new()
    {
        Tables = true,
        Strikethrough = true,
        FrontMatter = true,
        ExtendedAutolinks = true,
        Math = true,
        Admonitions = true,
        PipesInCode = true,
        TwoTildes = true,
        SpacedMath = true,
    };

    internal override string? FindMarker(SiteFolder folder) => folder.FirstOf("docfx.json");

    internal override bool HasHardWraps(SiteFolder folder, string marker) => folder.Mentions(marker, "hardlinebreak");

    private protected override Dialect CreateDialect() => new()
    {
        ActiveCharacters = "|",
        ActiveText = [new(Anchor.Anywhere, ":::", "@\"", "@'")],
        Syntax =
        [
            new(Anchor.LineStart, [":::"], Extent.FencedMarkdown,
                "Zones and columns hold Markdown, whose indentation is ignored."),
            new(Anchor.Anywhere, [":::"], Extent.Tag, "A directive may stand in text.") { Closer = ":::" },
            new(Anchor.Anywhere, ["@\""], Extent.Span, "A cross reference may hold spaces.") { Closer = "\"" },
            new(Anchor.Anywhere, ["@'"], Extent.Span, "It takes either quote.") { Closer = "'" },
            SharedRows.PlugInFootnoteText,
        ],
    };

    private protected override Caution CreateCaution() => new()
    {
        Blocks =
        [
            .. SharedRows.EverySite,
            new(Keep.Rest, spot => spot.Node is ListItem { Blocks: [] }, "A marker alone may be text."),
            SharedRows.NestedRules,
            SharedRows.TablesThatTouch,
            SharedRows.BarePipes,
            SharedRows.PlugInFootnotes,
            SharedRows.HardBreaks,
        ],
    };

    /// <summary><c>&lt;xref:A&gt;</c> and <c>[a](xref:A)</c> are found by their colon, which is rarer.</summary>
    private static bool EndsXref(Page page, int colon) =>
        page.Text.AsSpan(0, colon) is [.., '<' or '(', 'x', 'r', 'e', 'f'];
}
