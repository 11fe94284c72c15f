using Markwright.Formatting;
using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright.Engines;

/// <summary>Slides, as Marp, Slidev and reveal.js read them. They have no marker.</summary>
internal sealed class SlidesEngine : SiteEngine
{
    public static SlidesEngine Instance { get; } = new();

    public override string Name => "slides";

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
}
