using Markwright.Formatting;
using Markwright.Grammar;
using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright.Engines;

/// <summary>VitePress: markdown-it with containers and attributes, then Vue.</summary>
internal sealed class VitePressEngine : SiteEngine
{
    private static readonly string[] SettingsStems = ["config", "config/index", "config/shared"];

    public static VitePressEngine Instance { get; } = new();

    public override string Name => "vitepress";

    private protected override Reading CreateReading() => new() { NamesFrontMatter = true };

    internal override Tell[] CreateTells() =>
    [
        new(Where.FrontMatter, "outline:", "hero:", "titleTemplate:"),
        new(Where.LineStart, "::: tip", "::: info", "::: warning", "::: danger", "::: details", "::: code-group"),
        new(Where.LineStart, "<<< ", "[[toc]]", "<script setup", "<!--@include"),
    ];

    private protected override MarkdownFlavor Switches => new()
    {
        Tables = true,
        Strikethrough = true,
        FrontMatter = true,
        ExtendedAutolinks = true,
        Math = true,
        Admonitions = true,
        HeadingAttributes = true,
        Containers = true,
        Attributes = true,
        Templates = true,
        TwoTildes = true,
    };

    internal override string? FindMarker(SiteFolder folder) => folder.FirstOf(".vitepress");

    internal override bool HasHardWraps(SiteFolder folder, string marker) =>
        SettingsStems
            .SelectMany(stem => SiteFolder.Names($"{marker}/{stem}", "js", "ts", "mjs", "mts"))
            .Any(settings => folder.TurnsOn(settings, "breaks"));

    private protected override Dialect CreateDialect() => new()
    {
        ActiveCharacters = "{",
        ActiveText = [new(Anchor.LineStart, "<<<", "[[toc]]")],
        Templates = new("{{") { SkipAttribute = "v-pre" },
        ContainerName = NameOf,
        Syntax = [SharedRows.BareAttributes, SharedRows.PlugInFootnoteText],
    };

    private protected override Caution CreateCaution() => new()
    {
        FrontMatter = SharedRows.FrontMatterWithLanguage,
        Blocks =
        [
            .. SharedRows.EverySite,
            SharedRows.TagsThatStartLines,
            SharedRows.PlugInFootnotes,
            new(Keep.Block, EndsWithBraceAndSpace, "A space after the braces keeps them from being attributes."),
        ],
    };

    private static string NameOf(Admonition admonition) => admonition.Kind switch
    {
        _ when admonition.Fold != AdmonitionFold.None => "details",
        "note" or "important" => "info",
        "caution" => "danger",
        _ => admonition.Kind,
    };

    private static bool EndsWithBraceAndSpace(Spot spot) =>
        spot.Node is Paragraph { Inlines: [.., { Raw: [.., '}'] } last] }
        && Characters.IsSpaceOrTab(Characters.At(spot.Page.Text, last.SourceEnd));
}
