using Markwright.Syntax;
using Markwright.Writing;
using Markwright.Writing.Blocks;

namespace Markwright.Formatting;

/// <summary>Where an engine departs from CommonMark, as far as restyling could show it.</summary>
internal sealed record Caution
{
    /// <summary>The rows for the constructs of rules, which hold with or without an engine.</summary>
    public static readonly EngineRule[] RuleNodeRows =
    [
        new(Keep.Layout, spot => spot.Node is RuleBlock block && HasFragileLines(block),
            "The writer would add a closing line or drop a blank one, or could make a line of the body close it."),
        new(Keep.Block, spot => spot.Node is MathBlock { IsFenced: true } || RuleNodes.IsWhole(spot.Node),
            "Its lines are another language's, or are laid out in columns."),
        new(Keep.Block, spot => spot.Node is Paragraph paragraph && DividedBlockWriter.WasDeclined(paragraph),
            "It is a drawing, or a grid that another tool can read."),
        new(Keep.Block, spot => spot.Node is RuleBlock block && RuleNodes.SharesLinesWithContent(block),
            "Its content cannot be restyled a line at a time."),
        new(Keep.Pair, spot => spot.Previous is RuleBlock above && spot.Page.IsOneLine(above.SourceEnd, spot.Node.SourceStart),
            "It starts after a closing marker, on the same line."),
        new(Keep.Block, spot => spot.Node is Heading { Inlines: [.., CustomInline { Raw: [.., '}'] }], Raw: [.., '#'] },
            "Without the closing hashes, the braces would be the heading's attributes."),
    ];

    /// <summary>That of a flavor without an engine.</summary>
    public static Caution Plain { get; } = new();

    public Dialect Dialect { get; init; } = Dialect.Plain;

    /// <summary>The blocks that it reads otherwise.</summary>
    public EngineRule[] Blocks { get; init; } = [];

    /// <summary>The ways in which it may find fenced code. A page must survive each of them.</summary>
    public FenceReading[] Fences { get; init; } = [];

    /// <summary>Whether the content of an item is four columns in, however wide its marker is.</summary>
    public bool NestsByTabStops { get; init; }

    /// <summary>Whether the blank lines that end a page are part of indented code above them.</summary>
    public bool TakesBlankLinesIntoCode { get; init; }

    public static Caution Of(MarkdownFlavor flavor) => flavor.Engine?.Caution ?? Plain;

    private static bool HasFragileLines(RuleBlock block) =>
        block.Blocks is [] || !RuleBlockWriter.KeepsAuthoredLines(block);
}
