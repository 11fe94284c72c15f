using System.Collections.Concurrent;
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
        new(Keep.Pair, spot => spot.Previous is RuleBlock above
            && spot.Page.IsOneLine(above.SourceEnd, spot.Node.SourceStart),
            "It starts after a closing marker, on the same line."),
        new(Keep.Block, spot => spot.Node is Heading { Inlines: [.., CustomInline { Raw: [.., '}'] }], Raw: [.., '#'] },
            "Without the closing hashes, the braces would be the heading's attributes."),
    ];

    /// <summary>A guess must not change how far blocks are indented, which an engine's dialect would.</summary>
    private static readonly EngineRule AuthoredNesting = new(
        Keep.Layout, spot => spot.Node is ListItem { Blocks.Count: > 1 }, "The engine may nest by other columns.");

    /// <summary>The caution for each set of engines that a page has shown the tells of, by their names.</summary>
    private static readonly ConcurrentDictionary<string, Caution> Guessed = new();

    /// <summary>That of a flavor without an engine.</summary>
    public static Caution Plain { get; } = new();

    public Dialect Dialect { get; init; } = Dialect.Plain;

    /// <summary>The blocks that it reads otherwise.</summary>
    public EngineRule[] Blocks { get; init; } = [];

    /// <summary>What it finds line by line.</summary>
    public RegionRule[] Regions { get; init; } = [];

    /// <summary>Finds front matter of a kind that our parser takes for Markdown.</summary>
    public Func<Page, Stretch?>? FrontMatter { get; init; }

    /// <summary>The ways in which it may find fenced code. A page must survive each of them.</summary>
    public FenceReading[] Fences { get; init; } = [];

    /// <summary>How the examples are found in which a tag or a brace closes nothing.</summary>
    public FenceReading Examples { get; init; } = FenceReading.Lenient;

    /// <summary>Whether the content of an item is four columns in, however wide its marker is.</summary>
    public bool NestsByTabStops { get; init; }

    /// <summary>Whether the blank lines that end a page are part of indented code above them.</summary>
    public bool TakesBlankLinesIntoCode { get; init; }

    /// <summary>That of the flavor's engine, or else of all the engines whose tells the page shows.</summary>
    public static Caution For(Page page, MarkdownOptions options)
    {
        if (options.Flavor.Engine is not null || !options.GuessEngine)
        {
            return options.Flavor.Engine?.Caution ?? Plain;
        }

        Dictionary<SiteEngine, (int Start, int End)> told = TellFinder.Instance.Find(page);
        if (told.Count == 0)
        {
            return Plain;
        }

        SiteEngine[] engines = [.. told.Keys.OrderBy(engine => engine.Name, StringComparer.Ordinal)];
        string names = string.Join<SiteEngine>(" ", engines);
        return Guessed.GetOrAdd(names, _ => ForAnyOf([.. engines.Select(engine => engine.Caution)]));
    }

    private static Caution ForAnyOf(Caution[] cautions)
    {
        EngineRule[] nesting = cautions.Any(one => one.Dialect.NestedIndent > 0) ? [AuthoredNesting] : [];
        return new()
        {
            Dialect = Dialect.ForAnyOf([.. cautions.Select(one => one.Dialect)]),
            Blocks = [.. cautions.SelectMany(one => one.Blocks).Distinct(), .. nesting],
            Regions = [.. cautions.SelectMany(one => one.Regions)],
            Fences = [.. cautions.SelectMany(one => one.Fences).Distinct()],
            FrontMatter = page =>
                cautions.Select(one => one.FrontMatter?.Invoke(page)).FirstOrDefault(found => found is not null),
            NestsByTabStops = cautions.Any(one => one.NestsByTabStops),
            TakesBlankLinesIntoCode = cautions.Any(one => one.TakesBlankLinesIntoCode),
        };
    }

    private static bool HasFragileLines(RuleBlock block) =>
        block.Blocks is [] || !RuleBlockWriter.KeepsAuthoredLines(block);
}
