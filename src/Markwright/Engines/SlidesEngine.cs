using Markwright.Formatting;
using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright.Engines;

/// <summary>Slides, as Marp, Slidev and reveal.js read them. They have no marker.</summary>
internal sealed class SlidesEngine : SiteEngine
{
    public static SlidesEngine Instance { get; } = new();

    public override string Name => "slides";

    internal override Tell[] CreateTells() =>
    [
        new(Where.FrontMatter, "marp: true", "headingDivider:", "slideOptions:", "revealOptions:"),
        new(Where.LineStart, "<!-- .slide:", "<!-- .element:", "<!-- _class:", "<v-click"),
        new(Where.LineStart, "--") { Context = StartsSettings },
        new(Where.LineStart, "----") { Test = line => line.TrimEnd() is "----", Context = IsAmongShorterRules },
    ];

    private protected override MarkdownFlavor Switches => new()
    {
        Tables = true,
        Strikethrough = true,
        TaskLists = true,
        FrontMatter = true,
        ExtendedAutolinks = true,
        Math = true,
        TwoTildes = true,
    };

    private protected override Dialect CreateDialect() => new() { ShowsSoftBreaks = true };

    private protected override Caution CreateCaution() => new()
    {
        Blocks =
        [
            .. SharedRows.EverySite,
            new(Keep.Markers, spot => spot.Node is ListItem, "Items with \"*\" or \"1)\" appear one at a time."),
            new(Keep.Block, spot => spot.Node is ThematicBreak,
                "Its spelling and the lines around it decide whether it starts a slide, and in which direction."),
            new(Keep.Block, spot => spot.Node is Heading { Style: HeadingStyle.Setext },
                "The text is cut into slides first, so an underline may be a rule."),
        ],
    };

    private static bool StartsSettings(Page page, int rule) =>
        LineShapes.Settings(page, page.LineFrom(rule)) is not null;

    /// <summary>Three dashes start the next slide, and four the one below.</summary>
    private static bool IsAmongShorterRules(Page page, int rule) =>
        page.IsBelowBlankLine(rule)
            && (page.TryFindEnd("\n\n---\n", 0, out _) || page.TryFindEnd("\n\r\n---\r", 0, out _));
}
