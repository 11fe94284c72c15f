using Markwright.Formatting;
using Markwright.Grammar;
using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright.Engines;

/// <summary>Obsidian, which has a parser of its own.</summary>
internal sealed class ObsidianEngine : SiteEngine
{
    public static ObsidianEngine Instance { get; } = new();

    public override string Name => "obsidian";

    internal override bool YieldsToOuterSite => true;

    private protected override Reading CreateReading() => new() { SizesImages = true, EmbedsAnyFile = true };

    internal override Tell[] CreateTells() =>
    [
        new(Where.FrontMatter, "cssclasses:", "cssclass:"),
        new(Where.LineStart, "![[", "%%", "```dataview"),
    ];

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
        Mark = true,
        WikiLinks = true,
        LatexMath = true,
        TwoTildes = true,
    };

    internal override string? FindMarker(SiteFolder folder) => folder.FirstOf(".obsidian");

    private protected override Dialect CreateDialect() => new()
    {
        NestedIndent = 4,
        HasBackslashBreaks = false,
        ShowsSoftBreaks = true,
        ReadsAnyCallout = true,
        ActiveText = [new(Anchor.Anywhere, "%%")],
        Syntax = [new(Anchor.Anywhere, ["%%"], Extent.Display, "A comment is hidden.") { Closer = "%%" }],
    };

    private protected override Caution CreateCaution() => new()
    {
        Blocks =
        [
            .. SharedRows.EverySite,
            new(Keep.Layout, spot => spot.Node is ListBlock,
                "Lists nest by tabs, and show the blank lines between items."),
            new(Keep.Delimiters, spot => spot.HoldsInlines && spot.Node.Descendants<Text>().Any(EndsInTag),
                "An underscore is part of a tag such as #a/_b_, and a star ends it."),
            SharedRows.BlocksThatTouch,
            SharedRows.TablesThatTouch,
            SharedRows.HardBreaks,
        ],
    };

    private static bool EndsInTag(Text text) =>
        text.Raw[(text.Raw.LastIndexOf(' ') + 1)..].StartsWith('#')
        && Characters.At(text.Source!.Text, text.SourceEnd) is '_' or '*';
}
