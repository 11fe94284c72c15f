using Markwright.Formatting;
using Markwright.Syntax;
using Markwright.Writing;
using static Markwright.Formatting.BlockShapes;

namespace Markwright.Engines;

/// <summary>The rows that several engines list, whatever their parsers descend from.</summary>
internal static class SharedRows
{
    /// <summary>What hardly any two engines read alike.</summary>
    public static readonly EngineRule[] EverySite =
    [
        new(Keep.Gap, spot => spot.Touches && (IsOpaque(spot.Node) || IsOpaque(spot.Previous)),
            "A container or a tag that the engine does not know is part of the text that it touches."),
        new(Keep.Layout, spot => spot.Node is Admonition or DefinitionList,
            "Blank lines and indentation decide what is a title, a term or a paragraph."),
        new(Keep.Block, spot => spot.Node is CodeBlock { IsIndented: true } or MathBlock,
            "A fence gets other markup than indented code, and some engines have no indented code."),
        new(Keep.Block, HasIndentedTabs,
            "Engines differ on how much of a tab the indentation of a fence takes."),
        new(Keep.Layout, spot => spot is { Node: HtmlBlock, Parent: not null },
            "Whether HTML in a container is a block depends on its very column."),
        new(Keep.Layout, spot => spot is { Node: LinkDefinition, Parent: not null },
            "To some engines the blank line above a definition does not loosen its list."),
        new(Keep.Block, spot => spot.Node is Paragraph && spot.HasLaterLine(LooksLikeBlock),
            "A line that cannot interrupt a paragraph in CommonMark can elsewhere."),
        new(Keep.Block, HasBackslashAfterAddress,
            "The backslash is part of the address to us, and a hard break to others."),
        new(Keep.Block, IsIrregularTable,
            "Engines differ on rows of another length, on lazy ones, and on a pipe in code."),
        new(Keep.Block, spot => spot is { Node: Heading { Style: HeadingStyle.Setext }, Parent: not null },
            "In an item, an underline may be text."),
        new(Keep.Block, HasOddAttributes,
            "Each engine has its own spelling for the attributes of a heading."),
        new(Keep.Images, spot => spot.Node is Paragraph && spot.Node.Raw.Contains('!'),
            "A line ending in the description of an image may be dropped."),
        new(Keep.Delimiters, spot => spot.HoldsInlines && EmphasisShapes.TouchAddress(spot.Node),
            "An address takes in an underscore beside it, and perhaps not a star."),
    ];

    public static readonly EngineRule BlocksThatTouch = new(
        Keep.Gap, TouchesUnsafely, "Few blocks can interrupt another.");

    public static readonly EngineRule TablesThatTouch = new(
        Keep.Pair, spot => spot.Touches && (spot.Node is Table || spot.Previous is Table),
        "A table needs blank lines around it.");

    public static readonly EngineRule BarePipes = new(
        Keep.Block, HasBarePipe, "Lines that all hold a pipe may be a table.");

    public static readonly EngineRule HardBreaks = new(
        Keep.HardBreaks, spot => spot.Node is Paragraph && !spot.IsOneLine,
        "A backslash at the end of a line may be text, or part of a cross reference.");

    public static readonly EngineRule NestedRules = new(
        Keep.Block, spot => spot is { Node: ThematicBreak, Parent: not null },
        "Less than four columns in, a rule may end its list or tighten it.");

    public static readonly EngineRule TagsThatStartLines = new(
        Keep.Block, spot => spot.Node is Paragraph && spot.HasLaterLine(StartsWithTag),
        "Any tag at the start of a line may end a paragraph.");

    public static readonly EngineRule PlugInFootnotes = new(
        Keep.Block, spot => spot.Node is LinkDefinition { Label: ['^', ..] }, "With a plug-in it is a footnote.");

    public static readonly ForeignRule PlugInFootnoteText = new(
        Anchor.LineStart, ["[^"], Extent.Paragraph, "A plug-in may add footnotes.")
    { Test = ForeignShapes.HasLabel };

    public static readonly ForeignRule BareAttributes = new(
        Anchor.Anywhere, ["{"], Extent.Tag, "Even a bare word in braces is an attribute.")
    { Closer = "}" };

    /// <summary>
    /// gray-matter takes the name of a language after the opening fence: <c>---yaml</c>, <c>---js</c>.
    /// </summary>
    public static Stretch? FrontMatterWithLanguage(Page page)
    {
        bool opens = page.RestOfLine(page.Start) is ['-', '-', '-', .. var name]
            && name.Trim() is [>= 'a' and <= 'z', ..];
        return opens && page.TryFindEnd("\n---", page.Start, out int end) ? Stretch.Lines(page.Start, end) : null;
    }

    private static bool IsOpaque(Node? block) => block is RuleBlock or HtmlBlock;
}
