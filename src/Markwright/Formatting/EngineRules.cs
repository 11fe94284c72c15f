using Markwright.Syntax;
using Markwright.Writing.Blocks;
using static Markwright.Formatting.BlockShapes;
using static Markwright.SiteEngine;

namespace Markwright.Formatting;

/// <summary>What is kept of a block that an engine may read otherwise than we do.</summary>
internal enum Keep
{
    /// <summary>The delimiters of its emphasis.</summary>
    Delimiters,

    /// <summary>The spelling of its hard breaks.</summary>
    HardBreaks,

    /// <summary>Its images.</summary>
    Images,

    /// <summary>The indentation and blank lines of its top-level block.</summary>
    Layout,

    /// <summary>Those, and the gap above it.</summary>
    Gap,

    /// <summary>All of it.</summary>
    Block,

    /// <summary>All of it and of the block above it.</summary>
    Pair,

    /// <summary>All from it to the end of its top-level block.</summary>
    Rest,
}

/// <summary>Markdown that we can read, but that an engine reads in its own way.</summary>
/// <param name="Engines">The engines that do.</param>
/// <param name="Keep">What is in doubt.</param>
/// <param name="Applies">Whether a block is such Markdown.</param>
/// <param name="Reason">How the engine differs.</param>
internal sealed record EngineRule(SiteEngine[] Engines, Keep Keep, Func<Spot, bool> Applies, string Reason);

/// <summary>The table of where each engine departs from CommonMark, as far as restyling could show it.</summary>
internal static class EngineRules
{
    private static readonly SiteEngine[] Sites = [MkDocs, DocFx, VitePress, Docusaurus, Jekyll, Hugo, Obsidian];
    private static readonly SiteEngine[] Any = [None, .. Sites];

    /// <summary>Python-Markdown and kramdown, which are older than CommonMark.</summary>
    private static readonly SiteEngine[] Classic = [MkDocs, Jekyll];

    private static readonly EngineRule[] Rows =
    [
        // Containers
        new(Any, Keep.Layout, spot => spot.Node is RuleBlock block && (block.Blocks is [] || !RuleBlockWriter.KeepsAuthoredLines(block)),
            "The writer would add a closing line or drop a blank one, or could make a line of the body close it."),
        new(Sites, Keep.Gap, spot => spot.Touches && (spot.Node is RuleBlock or HtmlBlock || spot.Previous is RuleBlock or HtmlBlock),
            "A container or a tag that the engine does not know is part of the text that it touches."),
        new(Sites, Keep.Layout, spot => spot.Node is Admonition or DefinitionList,
            "Blank lines and indentation decide what is a title, a term or a paragraph."),
        new(Classic, Keep.Block, spot => spot.Node is FootnoteDefinition note && (note.Blocks.Count > 1 || spot.HasLazyLine),
            "A footnote ends at a lazy line, or at two blank lines."),

        // Verbatim blocks
        new(Any, Keep.Block, spot => spot.Node is MathBlock { IsFenced: true } || RuleNodes.IsLeaf(spot.Node),
            "Its lines are another language's."),
        new(Sites, Keep.Block, spot => spot.Node is CodeBlock { IsIndented: true } or MathBlock,
            "A fence gets other markup than indented code, and MDX has no indented code."),
        new([MkDocs], Keep.Gap, spot => spot.Previous is CodeBlock { IsIndented: true },
            "Extra blank lines below indented code become part of it."),
        new(Sites, Keep.Block, HasIndentedTabs,
            "Engines differ on how much of a tab the indentation of a fence takes."),
        new(Sites, Keep.Layout, spot => spot is { Node: HtmlBlock, Parent: not null },
            "Whether HTML in a container is a block depends on its very column."),

        // Lists
        new(Classic, Keep.Rest, spot => spot.Node is OrderedList { Delimiter: ')' },
            "\"1)\" is text."),
        new(Classic, Keep.Rest, HasMarkerWithoutText,
            "Only text can follow a marker."),
        new([DocFx], Keep.Rest, spot => spot.Node is ListItem { Blocks: [] },
            "A marker alone may be text."),
        new(Classic, Keep.Rest, IsOffMargin,
            "Python-Markdown nests by four columns, and both find headings and fences only at the margin."),
        new(Classic, Keep.Layout, spot => spot.Parent is { Node: ListBlock or ListItem, IsLoose: true } && spot.Touches,
            "Each item is tight or loose on its own."),
        new(Classic, Keep.Gap, spot => spot is { Node: ListBlock, Previous: ListBlock },
            "Another marker does not start another list."),
        new([MkDocs], Keep.Rest, TouchesLooseItem,
            "After a blank line in an item, only another blank line lets the next one start."),
        new([Jekyll, DocFx], Keep.Block, spot => spot is { Node: ThematicBreak, Parent: not null },
            "Less than four columns in, a rule ends a list in kramdown and tightens it in Markdig."),
        new(Sites, Keep.Layout, spot => spot is { Node: LinkDefinition, Parent: not null },
            "To some engines the blank line above a definition does not loosen its list."),
        new([Docusaurus], Keep.Pair, spot => spot is { Node: ListBlock, Previous: HtmlBlock html } && html.Html.Trim().Contains('\n'),
            "MDX reads Markdown directly below a tag, so the list may have begun there."),
        new([Obsidian], Keep.Layout, spot => spot.Node is ListBlock,
            "Obsidian nests by tabs, and shows the blank lines between items."),

        // Blocks that touch
        new([MkDocs, Jekyll, Obsidian], Keep.Gap, TouchesUnsafely,
            "Few blocks can interrupt another."),
        new(Classic, Keep.Block, spot => spot.Node is not Paragraph && TouchesUnsafely(spot),
            "Its markers may then be text."),
        new([MkDocs, Jekyll, DocFx, Obsidian], Keep.Pair, spot => spot.Touches && (spot.Node is Table || spot.Previous is Table),
            "A table needs blank lines around it."),
        new(Classic, Keep.Pair, spot => spot is { Previous: CodeBlock { IsIndented: true }, Touches: true },
            "Indented code may go on lazily."),

        // Paragraphs
        new(Sites, Keep.Block, spot => spot.Node is Paragraph && spot.HasLaterLine(LooksLikeBlock),
            "A line that cannot interrupt a paragraph in CommonMark can elsewhere."),
        new([MkDocs], Keep.Block, HasLineWithHash,
            "A heading needs no space after its hashes."),
        new([VitePress, Docusaurus], Keep.Block, spot => spot.Node is Paragraph && spot.HasLaterLine(StartsWithTag),
            "Any tag at the start of a line may end a paragraph."),
        new([MkDocs], Keep.Block, IsMetadata,
            "MkDocs reads \"Key: value\" at the top as metadata."),
        new([MkDocs, Jekyll, DocFx], Keep.Block, HasBarePipe,
            "Lines that all hold a pipe may be a table."),
        new([VitePress], Keep.Block, EndsWithBraceAndSpace,
            "A space after the braces keeps them from being attributes."),
        new(Sites, Keep.Block, HasBackslashAfterAddress,
            "The backslash is part of the address to us, and a hard break to others."),

        // Other leaves
        new(Sites, Keep.Block, IsIrregularTable,
            "Engines differ on rows of another length, on lazy ones, and on a pipe in code."),
        new(Classic, Keep.Block, IsOddHeading,
            "A heading has one line, and loses a hash at its end."),
        new(Sites, Keep.Block, spot => spot is { Node: Heading { Style: HeadingStyle.Setext }, Parent: not null },
            "In an item, an underline may be text."),
        new(Sites, Keep.Block, HasOddAttributes,
            "Each engine has its own spelling for the attributes of a heading."),
        new(Any, Keep.Block, spot => spot.Node is Heading { Inlines: [.., CustomInline { Raw: [.., '}'] }], Raw: [.., '#'] },
            "Without the closing hashes, the braces would be the heading's attributes."),
        new(Classic, Keep.Block, spot => spot.Node is LinkDefinition && !spot.IsOneLine,
            "A definition may break in fewer places."),
        new([DocFx, VitePress], Keep.Block, spot => spot.Node is LinkDefinition { Label: ['^', ..] },
            "With a plug-in it is a footnote."),

        // Inlines
        new(Sites, Keep.Images, spot => spot.Node is Paragraph && spot.Node.Raw.Contains('!'),
            "A line ending in the description of an image may be dropped."),
        new([MkDocs, Jekyll, DocFx, Obsidian], Keep.HardBreaks, spot => spot.Node is Paragraph && !spot.IsOneLine,
            "A backslash at the end of a line may be text, or part of a cross reference."),
        new([Hugo], Keep.Delimiters, spot => spot.Node is Heading,
            "A heading's anchor is made from its source, underscores included."),
        new(Classic, Keep.Delimiters, spot => spot.Node is Paragraph or Heading or Table && !EmphasisShapes.AreSimple(spot.Node),
            "Stars and underscores pair up by other rules than CommonMark's."),
        new(Sites, Keep.Delimiters, spot => spot.Node is Paragraph or Heading or Table && EmphasisShapes.TouchAddress(spot.Node),
            "An address takes in an underscore beside it, and perhaps not a star."),
    ];

    private static readonly EngineRule[]?[] ByEngine = new EngineRule[Enum.GetValues<SiteEngine>().Length][];

    public static EngineRule[] For(SiteEngine engine) =>
        ByEngine[(int)engine] ??= Array.FindAll(Rows, rule => rule.Engines.Contains(engine));
}
