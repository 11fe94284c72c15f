using System.Buffers;
using Markwright.Formatting;
using Markwright.Grammar;
using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright.Engines;

/// <summary>MkDocs and its successors: Python-Markdown with the PyMdown extensions.</summary>
internal sealed class MkDocsEngine : SiteEngine
{
    private static readonly SearchValues<char> LanguageCharacters =
        SearchValues.Create("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_#.+-");

    public static MkDocsEngine Instance { get; } = new();

    public override string Name => "mkdocs";

    private protected override Reading CreateReading() => new() { WithoutSpaces = "^~", WholeWords = "=" };

    internal override Tell[] CreateTells() =>
    [
        new(Where.FrontMatter, "hide:", "icon:", "status:", "template:", "search:"),
        new(Where.LineStart, "!!!", "???", "/// ") { Test = ForeignShapes.HasWord },
        new(Where.LineStart, "=== \"", "[TOC]"),
        new(Where.LineStart, "*[") { Test = line => ForeignShapes.HasLabel(line[1..]) },
        new(Where.LineStart, "-") { Test = ForeignShapes.IsScissors },
        new(Where.LineStart, "::: ") { Test = line => line.Contains('.') && line.Count(' ') == 1 },
        new(Where.LineStart, "<div") { Test = ForeignShapes.AsksForMarkdown },
        new(Where.LineStart, "```")
        {
            Test = fence => fence.IndexOf("hl_lines=") > 0 || fence.IndexOf("linenums=") > 0,
        },
        new(Where.LineStart, "``` ") { Test = fence => fence.IndexOf(" title=\"") > 0 },
        new(Where.Anywhere, ":material-", ":octicons-", ":fontawesome-", ":simple-", "{ .", "{ #", "{ data-"),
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
        IndentedContainers = true,
        Mark = true,
        Superscript = true,
        Subscript = true,
        Attributes = true,
        LatexMath = true,
        Templates = true,
        PipesInCode = true,
    };

    internal override string? FindMarker(SiteFolder folder) =>
        folder.FirstOf("mkdocs.yml", "mkdocs.yaml", "properdocs.yml", "properdocs.yaml", "zensical.toml");

    internal override bool HasHardWraps(SiteFolder folder, string marker) => folder.Mentions(marker, "nl2br");

    private protected override Dialect CreateDialect() => new()
    {
        IsCommonMark = false,
        NestedIndent = 4,
        HasBackslashBreaks = false,
        Unescapable = "\"%&',/:;<?@$=^~",
        ActiveCharacters = "*{\\",
        ActiveText =
        [
            new(Anchor.Anywhere, "^^", "++"),
            new(Anchor.LineStart, "[TOC]", "///", "::: "),
            new(Anchor.LineStart, "-", ";-") { Test = ForeignShapes.IsScissors },
        ],
        Breaks = ClassicRows.Breaks,
        Syntax =
        [
            ClassicRows.RawElements(ClassicRows.IsMarkdownBox),
            ClassicRows.LooseDefinitions,
            SharedRows.BareAttributes,
            new(Anchor.Anywhere, ["++"], Extent.Span, "A key's name may hold spaces.") { Closer = "++", Test = IsKeys },
        ],
    };

    private protected override Caution CreateCaution() => new()
    {
        NestsByTabStops = true,
        TakesBlankLinesIntoCode = true,

        // SuperFences takes options such as a title only if Pygments is on, so a page must survive both settings.
        Fences =
        [
            new() { Opens = OpensWithoutPygments, IsExact = true },
            new() { Opens = (_, _, info) => IsLanguageWithOptions(info), IsExact = true },
        ],
        Blocks =
        [
            .. ClassicRows.Blocks,
            new(Keep.Gap, spot => spot.Previous is CodeBlock { IsIndented: true },
                "Extra blank lines below indented code become part of it."),
            new(Keep.Rest, TouchesLooseItem,
                "After a blank line in an item, only another blank line lets the next one start."),
            new(Keep.Block, HasLineWithHash, "A heading needs no space after its hashes."),
            new(Keep.Block, IsMetadata, "\"Key: value\" at the top is metadata."),
        ],
    };

    /// <summary><c>++ctrl+"My key"++</c>, but not <c>C++ and C++</c>.</summary>
    private static bool IsKeys(ReadOnlySpan<char> span) =>
        !Characters.IsWhitespace(span[2]) && span.ContainsAny('"', '\'');

    private static bool TouchesLooseItem(Spot spot) =>
        spot is { Node: ListItem, Previous: { } item, Touches: true }
        && spot.Page.HasBlankLine(item.SourceStart, item.SourceEnd);

    private static bool HasLineWithHash(Spot spot) =>
        spot.Node is Paragraph && (spot.Node.Raw.StartsWith('#') || spot.HasLaterLine(line => line.StartsWith('#')));

    private static bool IsMetadata(Spot spot) =>
        spot is { Node: Paragraph, Previous: null, Parent: null }
        && spot.Node.Raw.IndexOfAny(':', ' ') is > 0 and int end
        && spot.Node.Raw[end] == ':';

    /// <summary>
    /// A fence with options is let through inside <c>/// name</c>. It is copied there anyway, and overlooking it would
    /// put all the prose below in doubt.
    /// </summary>
    private static bool OpensWithoutPygments(Page page, int line, ReadOnlySpan<char> info) =>
        IsLanguageOrAttributes(info) || (IsLanguageWithOptions(info) && page.Pairs.IsInFence(line));

    private static bool IsLanguageOrAttributes(ReadOnlySpan<char> info) =>
        info is ['{', .. var attributes, '}'] ? !attributes.Contains('}') : !info.ContainsAnyExcept(LanguageCharacters);

    /// <summary><c>py title="a.py" linenums="1"</c>. The options are taken off from the last to the first.</summary>
    private static bool IsLanguageWithOptions(ReadOnlySpan<char> info)
    {
        while (info is [.. var rest, ('"' or '\'') and var quote]
            && rest.LastIndexOf(['=', quote]) is > 0 and int equals)
        {
            ReadOnlySpan<char> name = rest[(rest[..equals].LastIndexOf(' ') + 1)..equals];
            if (name is not ("title" or "hl_lines" or "linenums"))
            {
                return false;
            }

            info = rest[..(equals - name.Length)].TrimEnd(' ');
        }

        return IsLanguageOrAttributes(info);
    }
}
