using Markwright.Grammar;
using Markwright.Parsing;
using Markwright.Syntax;
using Markwright.Writing;
using Markwright.Writing.Blocks;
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
        // Rules' blocks
        new(Any, Keep.Layout, spot => spot.Node is RuleBlock block && !RuleBlockWriter.KeepsAuthoredLines(block),
            "The writer would add a closing line, or could make a line of the body close it."),
        new(Any, Keep.Block, spot => spot.Node is MathBlock { IsFenced: true } or RuleBlock { Rule: BlockSyntax { Shape: BlockShape.VerbatimLeaf } },
            "Its lines are another language's."),
        new(Sites, Keep.Gap, spot => spot.Touches && (spot.Node is RuleBlock or HtmlBlock || spot.Previous is RuleBlock or HtmlBlock),
            "A container or a tag that the engine does not know is part of the text that it touches."),
        new(Sites, Keep.Layout, spot => spot.Node is Admonition or DefinitionList,
            "Blank lines and indentation decide what is a title, a term or a paragraph."),

        // Verbatim blocks
        new(Sites, Keep.Block, spot => spot.Node is CodeBlock { IsIndented: true } or MathBlock,
            "A fence gets other markup than indented code, and MDX has no indented code."),
        new(Sites, Keep.Layout, spot => spot is { Node: HtmlBlock, Parent: not null },
            "Whether HTML in a container is a block depends on its very column."),

        // Lists
        new(Classic, Keep.Rest, spot => spot.Node is OrderedList { Delimiter: ')' },
            "\"1)\" is text."),
        new(Classic, Keep.Rest, spot => spot.Node is ListItem or FootnoteDefinition or DefinitionDescription && !StartsWithText(spot),
            "Only text can follow a marker."),
        new(Classic, Keep.Rest, spot => spot.Node is ListBlock or ListItem ? spot.Indent is < 0 or > 3 : spot.Node is Block && spot.Indent != 0,
            "Python-Markdown nests by four columns, and both find headings and fences only at the margin."),
        new(Classic, Keep.Layout, spot => spot.List is { IsTight: false } && spot.Touches,
            "Each item is tight or loose on its own."),
        new(Classic, Keep.Gap, spot => spot is { Node: ListBlock, Previous: ListBlock },
            "Another marker does not start another list."),
        new([MkDocs], Keep.Rest, spot => spot is { Node: ListItem, Previous: { } item, Touches: true } && spot.Page.HasBlankLine(item.SourceStart, item.SourceEnd),
            "After a blank line in an item, only another blank line lets the next one start."),
        new(Classic, Keep.Block, spot => spot.Node is FootnoteDefinition note && (note.Blocks.Count > 1 || spot.HasLazyLine),
            "A footnote ends at a lazy line, or at two blank lines."),
        new([Jekyll], Keep.Block, spot => spot is { Node: ThematicBreak, Parent: not null },
            "A rule ends a list unless it is four columns in."),
        new([DocFx], Keep.Rest, spot => spot.Node is ListItem { Blocks: [] },
            "A marker alone may be text."),
        new([Obsidian], Keep.Layout, spot => spot.Node is ListBlock,
            "Obsidian nests by tabs, and shows the blank lines between items."),

        // Blocks that touch
        new([MkDocs, Jekyll, Obsidian], Keep.Gap, TouchesUnsafely,
            "Few blocks can interrupt another."),
        new(Classic, Keep.Block, spot => spot.Node is not Paragraph && TouchesUnsafely(spot),
            "Its markers may then be text."),
        new([MkDocs, Jekyll, DocFx, Obsidian], Keep.Pair, spot => spot.Touches && (spot.Node is Table || spot.Previous is Table or CodeBlock { IsIndented: true }),
            "A table needs blank lines around it, and kramdown continues code lazily."),

        // Leaves
        new(Sites, Keep.Block, spot => spot.Node is Paragraph && spot.HasLaterLine(LooksLikeBlock),
            "A line that cannot interrupt a paragraph in CommonMark can elsewhere."),
        new([MkDocs], Keep.Block, spot => spot.Node is Paragraph && (spot.Node.Raw[0] == '#' || spot.HasLaterLine(line => line.StartsWith('#'))),
            "A heading needs no space after its hashes."),
        new([MkDocs], Keep.Block, spot => spot is { Node: Paragraph, Previous: null, Parent: null } && IsMetadata(spot.Node.Raw),
            "MkDocs reads \"Key: value\" at the top as metadata."),
        new([MkDocs, Jekyll, DocFx], Keep.Block, spot => spot.Node is Paragraph or Heading { Style: HeadingStyle.Setext } && HasBarePipe(spot.Node),
            "Lines that all hold a pipe may be a table."),
        new(Sites, Keep.Block, spot => spot.Node is Table table && !IsRegular(table),
            "Engines differ on rows of another length, and on a pipe in code."),
        new(Classic, Keep.Block, spot => spot.Node is Heading heading && !IsPlain(heading, spot),
            "A heading has one line, and loses a hash at its end."),
        new(Sites, Keep.Block, spot => spot.Node is Heading { Attributes.Count: > 0 } heading && !EndsWithPlainId(heading),
            "Each engine has its own spelling for attributes."),
        new(Classic, Keep.Block, spot => spot.Node is LinkDefinition && !spot.IsOneLine,
            "A definition may break in fewer places."),

        new([DocFx, VitePress], Keep.Block, spot => spot.Node is LinkDefinition { Label: ['^', ..] },
            "With a plug-in it is a footnote."),
        new([VitePress, Docusaurus], Keep.Block, spot => spot.Node is Paragraph && spot.HasLaterLine(StartsWithTag),
            "Any tag at the start of a line may end a paragraph."),
        new([VitePress], Keep.Block, spot => spot.Node is Paragraph && EndsWithBraceAndSpace(spot.Node),
            "A space after the braces keeps them from being attributes."),

        // Inlines
        new(Sites, Keep.Images, spot => spot.Node is Paragraph && spot.Node.Raw.Contains('!'),
            "A line ending in the description of an image may be dropped."),
        new([Hugo], Keep.Delimiters, spot => spot.Node is Heading,
            "A heading's anchor is made from its source, underscores included."),
        new([MkDocs, Jekyll, Obsidian], Keep.HardBreaks, spot => spot.Node is Paragraph && !spot.IsOneLine,
            "A backslash at the end of a line may be text."),
        new(Classic, Keep.Delimiters, spot => spot.Node is Paragraph or Heading or Table && !EmphasisShapes.AreSimple(spot.Node),
            "Stars and underscores pair up by other rules than CommonMark's."),
        new(Sites, Keep.Delimiters, spot => spot.Node is Paragraph or Heading or Table && EmphasisShapes.TouchAddress(spot.Node),
            "An address takes in an underscore beside it, and perhaps not a star."),
    ];

    private static readonly EngineRule[]?[] ByEngine = new EngineRule[Enum.GetValues<SiteEngine>().Length][];

    public static EngineRule[] For(SiteEngine engine) => ByEngine[(int)engine] ??= Array.FindAll(Rows, rule => rule.Engines.Contains(engine));

    private static bool StartsWithText(Spot item) =>
        item.Node.Children is [Paragraph first, ..] && item.Page.IsOneLine(item.Node.SourceStart, first.SourceStart);

    /// <summary>Whether two blocks touch, other than in the few ways that every engine reads as two blocks.</summary>
    private static bool TouchesUnsafely(Spot spot) => spot.Touches && (spot.Previous, spot.Node) switch
    {
        (ListItem or DefinitionListItem, _) => false,
        (LinkDefinition, LinkDefinition) or (FootnoteDefinition, FootnoteDefinition) => false,
        (FrontMatter, _) => false,
        (Paragraph first, ListBlock) => spot.Parent?.Node is not ListItem item || !ReferenceEquals(item.Blocks[0], first),
        (Heading heading, Paragraph or ListBlock or CodeBlock or BlockQuote) => !StandsFree(heading, spot),
        _ => true,
    };

    /// <summary>Whether a heading is at the top level, with no line directly above it.</summary>
    private static bool StandsFree(Heading heading, Spot below)
    {
        Page page = below.Page;
        int start = page.LineStart(heading.SourceStart);
        return below.Parent is null && (start == page.Start || page.EndsLine(page.LineStart(page.EndOfLineAbove(start))));
    }

    private static bool LooksLikeBlock(ReadOnlySpan<char> line) =>
        !line.IsEmpty && BlockStarts.CanStartWith(line[0])
        && (BlockStarts.Find(line, ~BlockStart.LoneTag) != BlockStart.None || !line.ContainsAnyExcept("-= \t"));

    private static bool StartsWithTag(ReadOnlySpan<char> line) => line.StartsWith('<') && !ForeignShapes.TagName(line).IsEmpty;

    private static bool EndsWithBraceAndSpace(Node paragraph) =>
        paragraph.Children[^1] is { Raw: [.., '}'] } last && Characters.IsSpaceOrTab(Characters.At(last.Source!.Text, last.SourceEnd));

    private static bool IsMetadata(ReadOnlySpan<char> text) => text.IndexOfAny(':', ' ') is > 0 and int end && text[end] == ':';

    private static bool HasBarePipe(Node leaf) =>
        leaf.Raw.Count('|') is > 0 and int pipes
        && pipes > leaf.Descendants().Where(node => node is InlineCode or Extensions.TemplateTag).Sum(node => node.Raw.Count('|'));

    private static bool IsRegular(Table table)
    {
        int columns = table.Rows[0].Cells.Count;
        return columns > 1 && table.Rows.All(row => TableSyntax.CountCells(row.Raw) == columns && row.Cells.All(HasNoStrayBacktick));

        static bool HasNoStrayBacktick(TableCell cell) => !cell.Raw.Contains('`') || !cell.Descendants<Text>().Any(text => text.Raw.Contains('`'));
    }

    private static bool IsPlain(Heading heading, Spot spot)
    {
        if (heading.Inlines is not [var first, ..] || heading.Inlines[^1].Raw is [.., '#' or '\\'])
        {
            return false;
        }

        ReadOnlySpan<char> raw = heading.Raw;
        int underline = Characters.SkipLineEnding(raw, Characters.LineEnd(raw, 0));
        return heading.Style == HeadingStyle.Atx
            || (spot.Parent is null && raw[underline] is '=' or '-' && BlockStarts.SetextLevel(raw[underline..]) > 0 && first.Raw[0] != '#');
    }

    private static bool EndsWithPlainId(Heading heading) =>
        heading is { Attributes: [("id", var id)], Inlines: [.., var last] }
        && heading.Source!.Text.AsSpan(last.SourceEnd..heading.SourceEnd).SequenceEqual($" {{#{id}}}");
}
