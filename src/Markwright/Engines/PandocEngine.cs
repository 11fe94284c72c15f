using System.Buffers;
using Markwright.Formatting;
using Markwright.Grammar;
using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright.Engines;

/// <summary>Pandoc's own Markdown, which Quarto and R Markdown hand to it once they have run their chunks.</summary>
internal sealed class PandocEngine : SiteEngine
{
    /// <summary>A pipe table with a longer line takes the widths of its columns from its dashes.</summary>
    private const int WidestPlainTable = 72;

    private static readonly SearchValues<char> Punctuation = SearchValues.Create(".,;:()[]");
    private static readonly SearchValues<char> LowerNumerals = SearchValues.Create("ivxlcdm");
    private static readonly SearchValues<char> UpperNumerals = SearchValues.Create("IVXLCDM");

    public static PandocEngine Instance { get; } = new();

    public override string Name => "pandoc";

    public override IReadOnlyList<string> FileExtensions => [".qmd", ".Rmd"];

    private protected override Reading CreateReading() => new() { WithoutSpaces = "^~" };

    internal override Tell[] CreateTells() =>
    [
        new(Where.FrontMatter, "bibliography:", "output:", "format:", "documentclass:", "header-includes:", "author:"),
        new(Where.LineStart, "```", "~~~") { Test = fence => OpensChunk(fence.TrimStart("`~ ")) },
        new(Where.LineStart, ":::") { Test = fence => fence.TrimStart(": ") is ['{', '.' or '#', ..] },
        new(Where.LineStart, "% ") { Context = (page, at) => at == page.Start },
        new(Where.LineStart, "Table: ", "(@", "#. "),
        new(Where.LineStart, "+==") { Test = rule => rule.Count('+') > 2 },
        new(Where.LineStart, ":   ") { Context = (page, at) => page.IsBelowBlankLine(at) },
        new(Where.LineStart, "a.", "a)", "(a)", "i.", "i)", "(i)", "A. ", "A)") { Context = StartsLetteredList },
        new(Where.LineStart, "--")
        {
            Context = (page, at) => LineShapes.DashTable(page, page.LineFrom(at)) is not null,
        },
        new(Where.Anywhere, "\\@ref(", "@sec-", "@fig-", "@tbl-", "@eq-", "{-}", "{.unnumbered}"),
        new(Where.Anywhere, "@") { Test = IsCitation, Context = IsInUndefinedBrackets },
    ];

    private protected override MarkdownFlavor Switches => new()
    {
        Tables = true,
        Strikethrough = true,
        TaskLists = true,
        Footnotes = true,
        FrontMatter = true,
        Math = true,
        HeadingAttributes = true,
        DefinitionLists = true,
        Superscript = true,
        Subscript = true,
        Attributes = true,
        PipesInCode = true,
    };

    internal override string? FindMarker(SiteFolder folder) =>
        folder.FirstOf("_quarto.yml", "_quarto.yaml", "_bookdown.yml");

    internal override bool HasHardWraps(SiteFolder folder, string marker) =>
        folder.Mentions(marker, "+hard_line_breaks") || folder.Mentions("_output.yml", "+hard_line_breaks");

    private protected override Dialect CreateDialect() => new()
    {
        IsCommonMark = false,
        ActiveCharacters = "@{\\^~$",
        ActiveText = [new(Anchor.LineStart, "%", "|", ":::"), new(Anchor.LineStart) { Test = StartsWithMarker }],
        Breaks =
        [
            .. ClassicRows.Breaks,
            new((_, after) => StartsWithMarker(after), "In a list, \"(a)\" or \"@ref.\" would start an item."),
            new((before, _) => EndsWithAbbreviation(before),
                "A space after \"e.g.\" is fixed, and a line ending is not."),
        ],
        Syntax =
        [
            new(Anchor.LineStart, [":::"], Extent.FencedMarkdown, "A div holds Markdown."),
            new(Anchor.LineStart, ["%"], Extent.IndentedBody, "Lines at the top are the title, authors and date."),
            new(Anchor.LineStart, ["\\"], Extent.Line, "It is TeX.")
            {
                Test = line => line is [_, >= 'a' and <= 'z', ..],
            },
            ClassicRows.RawElements(tag => HtmlTag.PlainNameOf(tag) is "div"),
            ClassicRows.LooseDefinitions,
            SharedRows.BareAttributes,
        ],
    };

    private protected override Caution CreateCaution() => new()
    {
        Regions =
        [
            new("-", LineShapes.DashTable, "A table with dashes may stand in an item.") { SeesIndented = true },
            new("-", FindRuledText, "A rule directly above text opens a table or metadata.") { SeesIndented = true },
        ],
        Blocks =
        [
            .. ClassicRows.Blocks,
            SharedRows.NestedRules,
            new(Keep.Block, spot => spot.Node is CodeBlock { Info: ['{', ..] },
                "A chunk is run only between backticks, and is found by its very fence."),
            new(Keep.Block, spot => spot.Node is Table table && MayBeWide(table),
                "The dashes of a wide table are the widths of its columns."),
            new(Keep.Rest, HasLetteredItem, "Letters, numerals and examples mark items too."),
        ],
    };

    /// <summary>Whether a line is too long now, or could be once the cells are padded.</summary>
    private static bool MayBeWide(Table table)
    {
        const int LeastDashes = 3;
        int padded = "|".Length;
        for (int column = 0; column < table.Rows[0].Cells.Count && padded <= WidestPlainTable; column++)
        {
            padded += "  |".Length + Math.Max(LeastDashes, table.Rows.Max(row => row.Cells[column].Raw.Length));
        }

        int delimiterRow = table.Rows.Count > 1 ? table.Rows[1].SourceStart : table.SourceEnd;
        int longest = Math.Max(delimiterRow - table.Rows[0].SourceEnd, table.Rows.Max(row => row.Raw.Length));
        return Math.Max(padded, longest) > WidestPlainTable;
    }

    /// <summary><c>a.</c>, <c>iv)</c>, <c>(2)</c>, <c>#.</c>, <c>(@)</c> or <c>@name.</c>, as a word.</summary>
    private static bool StartsWithMarker(ReadOnlySpan<char> line)
    {
        ReadOnlySpan<char> word = line.IndexOfAny(" \t\r\n") is >= 0 and int end ? line[..end] : line;
        ReadOnlySpan<char> counter = word switch
        {
            ['(', .. var inner, ')'] => inner,
            [.. var inner, '.' or ')'] => inner,
            _ => [],
        };
        return counter switch
        {
            [] => false,
            ['@' or '#'] => true,
            ['@', .. var name] => !name.ContainsAny(Punctuation),
            [char letter] when char.IsAsciiLetter(letter) => true,
            _ => !counter.ContainsAnyExcept(LowerNumerals) || !counter.ContainsAnyExcept(UpperNumerals)
                || !counter.ContainsAnyExceptInRange('0', '9'),
        };
    }

    /// <summary>The abbreviations that Pandoc knows unless it is given others.</summary>
    private static bool EndsWithAbbreviation(ReadOnlySpan<char> text)
    {
        const string Known =
            " aet. aetat. al. Apr. Aug. bk. Bros. c. Capt. cf. ch. chap. chs. Co. col. Corp. cp. d. Dec."
            + " Dr. e.g. ed. eds. esp. f. fasc. Feb. ff. fig. fl. fol. fols. Fr. Gen. Gov. Hon. i.e. ill. Inc. incl."
            + " Jan. Jr. Jul. Jun. Ltd. M.A. M.D. Mar. Mr. Mrs. Ms. n. n.b. nn. No. Nov. Oct. p. Ph.D. pp. Pres. Prof."
            + " pt. q.v. Rep. Rev. s.v. s.vv. saec. sec. Sen. Sep. Sept. Sgt. Sr. St. univ. viz. vol. vs. ";
        int start = text.Length;
        while (start > 0 && (char.IsAsciiLetter(text[start - 1]) || text[start - 1] == '.'))
        {
            start--;
        }

        return text.EndsWith('.') && Known.Contains($" {text[start..]} ", StringComparison.Ordinal);
    }

    private static bool HasLetteredItem(Spot spot) =>
        spot.Node is Paragraph && (StartsWithMarker(spot.Node.Raw) || spot.HasLaterLine(StartsWithMarker));

    /// <summary>All from a rule that has text directly below it to the next rule that ends a run of lines.</summary>
    private static Stretch? FindRuledText(Page page, ProseLine line)
    {
        bool opens = LineShapes.IsRule(page.TextOfLine(line.Start)) && page.IsBelowBlankLine(line.Start)
            && !page.IsBlankLine(page.NextLineStart(line.End));
        if (!opens)
        {
            return null;
        }

        if (LineShapes.Settings(page, line) is { } metadata)
        {
            return metadata;
        }

        // A second rule with text directly below it ends only the header, and a third one ends the rows.
        int second = LineShapes.NextDashes(page, line.End) ?? line.Start;
        bool endsHeader = !page.IsBlankLine(page.NextLineStart(second));
        int? third = endsHeader ? LineShapes.NextDashes(page, second) : null;
        return Stretch.Lines(line.Start, page.EndOfRun(third ?? second));
    }

    /// <summary>The attributes <c>{.a}</c> and <c>{=html}</c>, or a language that is run.</summary>
    private static bool OpensChunk(ReadOnlySpan<char> info) =>
        info is ['{', '.' or '#' or '=', ..] or ['{', 'r', ' ' or ',' or '}', ..]
        || info.StartsWith("{python") || info.StartsWith("{julia") || info.StartsWith("{ojs");

    /// <summary>A first item with its content four columns in, or with a second item directly below it.</summary>
    private static bool StartsLetteredList(Page page, int at)
    {
        ReadOnlySpan<char> line = page.RestOfLine(at);
        bool hasWideMarker = line.IndexOf(' ') is > 0 and int space && line[space..].StartsWith("  ");
        return at == page.LineStart(at) && page.IsBelowBlankLine(at) && StartsWithMarker(line)
            && (hasWideMarker || StartsWithMarker(page.RestOfLine(page.NextLineStart(at))));
    }

    /// <summary><c>@key]</c> or <c>@key, p. 1]</c>, but not the text of the link <c>[@user](…)</c>.</summary>
    private static bool IsCitation(ReadOnlySpan<char> text) =>
        text.IndexOf(']') is > 1 and int close && !text[..close].Contains('/')
        && Characters.At(text, close + 1) is not ('(' or '[' or ':');

    /// <summary>A change log defines its <c>[@user]</c> as links.</summary>
    private static bool IsInUndefinedBrackets(Page page, int at) =>
        Characters.At(page.Text, at - 1) == '[' && !page.TryFindEnd("\n[@", 0, out _);
}
