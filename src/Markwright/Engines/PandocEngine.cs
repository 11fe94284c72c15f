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

    public static PandocEngine Instance { get; } = new();

    public override string Name => "pandoc";

    public override IReadOnlyList<string> FileExtensions => [".qmd", ".Rmd"];

    internal override Reading Reading { get; } = new() { WithoutSpaces = "^~" };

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
        Breaks =
        [
            .. ClassicRows.Breaks,
            new((_, after) => StartsWithMarker(after), "In a list, \"(a)\" or \"@ref.\" would start an item."),
            new((before, _) => EndsWithAbbreviation(before), "A space after \"e.g.\" is fixed, and a line ending is not."),
        ],
        Syntax =
        [
            new(Anchor.LineStart, [":::"], Extent.FencedMarkdown, "A div holds Markdown."),
            new(Anchor.LineStart, ["%"], Extent.IndentedBody, "Lines at the top are the title, authors and date."),
            new(Anchor.LineStart, ["| "], Extent.Paragraph, "A line block keeps its lines and their indentation."),
            new(Anchor.LineStart, ["\\"], Extent.Line, "It is TeX.") { Test = line => line is [_, >= 'a' and <= 'z', ..] },
            ClassicRows.RawElements(tag => HtmlTag.PlainNameOf(tag) is "div"),
            ClassicRows.LooseDefinitions,
            SharedRows.BareAttributes,
        ],
    };

    private protected override Caution CreateCaution() => new()
    {
        Blocks =
        [
            .. ClassicRows.Blocks,
            SharedRows.NestedRules,
            new(Keep.Block, spot => spot.Node is CodeBlock { Info: ['{', ..] },
                "A chunk is run only between backticks, and is found by its very fence."),
            new(Keep.Block, spot => spot.Node is Table table && MayBeWide(table),
                "The dashes of a wide table are the widths of its columns."),
            new(Keep.Block, spot => spot.Node is Paragraph && (StartsWithMarker(spot.Node.Raw) || spot.HasLaterLine(StartsWithMarker)),
                "Letters, numerals and examples mark items too."),
        ],
    };

    /// <summary>Whether a line is too long now, or could be once the cells are padded.</summary>
    private static bool MayBeWide(Table table)
    {
        const int Frame = 3;
        int padded = 1;
        for (int column = 0; column < table.Rows[0].Cells.Count && padded <= WidestPlainTable; column++)
        {
            padded += Frame + Math.Max(Frame, table.Rows.Max(row => row.Cells[column].Raw.Length));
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
            ['@', .. var name] => !name.ContainsAny(".,;:()[]"),
            [char letter] when char.IsAsciiLetter(letter) => true,
            _ => !counter.ContainsAnyExcept("ivxlcdm") || !counter.ContainsAnyExcept("IVXLCDM")
                || !counter.ContainsAnyExceptInRange('0', '9'),
        };
    }

    /// <summary>The abbreviations that Pandoc knows unless it is given others.</summary>
    private static bool EndsWithAbbreviation(ReadOnlySpan<char> text)
    {
        const string Known = " aet. aetat. al. Apr. Aug. bk. Bros. c. Capt. cf. ch. chap. chs. Co. col. Corp. cp. d. Dec."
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
}
