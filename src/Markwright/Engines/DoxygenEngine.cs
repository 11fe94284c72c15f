using Markwright.Formatting;
using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright.Engines;

/// <summary>Doxygen, which turns Markdown into its own commands line by line, and then reads those.</summary>
internal sealed class DoxygenEngine : SiteEngine
{
    /// <summary>The commands whose body is not Markdown, each with the one that ends it.</summary>
    private static readonly (string Start, string End)[] Verbatim =
    [
        ("code", "endcode"), ("verbatim", "endverbatim"), ("dot", "enddot"), ("msc", "endmsc"), ("startuml", "enduml"),
        ("htmlonly", "endhtmlonly"), ("latexonly", "endlatexonly"), ("xmlonly", "endxmlonly"),
        ("rtfonly", "endrtfonly"), ("manonly", "endmanonly"), ("docbookonly", "enddocbookonly"),
        ("f[", "f]"), ("f{", "f}"),
    ];

    public static DoxygenEngine Instance { get; } = new();

    public override string Name => "doxygen";

    internal override Tell[] CreateTells() =>
    [
        new(Where.LineStart, "\\", "@") { Test = line => IsCommonCommand(CommandAt(line), line) },
        new(Where.LineStart, "-# "),
        new(Where.Anywhere, "@ref ", "\\ref ", "@subpage ", "\\subpage ", "\\f$", "@f$", "{#mainpage}"),
    ];

    internal override bool YieldsToOuterSite => true;

    /// <summary>Its marker is often at the root of a repository, whose pages GitHub shows too.</summary>
    private protected override MarkdownFlavor Switches =>
        MarkdownFlavor.GitHub with { TagFilter = false, HeadingAttributes = true };

    internal override string? FindMarker(SiteFolder folder) => folder.FirstOf("Doxyfile", "Doxyfile.in");

    private protected override Dialect CreateDialect() => new()
    {
        IsCommonMark = false,
        HasBackslashBreaks = false,
        ActiveCharacters = "\\@%<",
        Breaks =
        [
            .. ClassicRows.Breaks,
            new(FollowsCommand, "A command takes its argument from its own line."),
            new((before, _) => before.EndsWith("-->"), "A comment takes the line ending after it along."),
        ],
        ActiveText = [new(Anchor.LineStart, "-#"), new(Anchor.Anywhere, "[TOC]")],
        Syntax =
        [
            .. Verbatim.Select(command => VerbatimRow(command.Start, command.End)),
            new(Anchor.Anywhere, ["\\f$", "@f$"], Extent.Span, "A formula is not Markdown.") { Closer = "f$" },
            new(Anchor.Anywhere, ["\\f(", "@f("], Extent.Span, "Nor is one in text mode.") { Closer = "f)" },
            new(Anchor.Anywhere, ["\\", "@"], Extent.Line, "The rest of its line is a title or a list of arguments.")
            {
                Test = text => TakesLine(CommandAt(text)),
            },
            new(Anchor.Anywhere, ["["], Extent.Span, "The text of a link becomes an argument, on one line.")
            {
                Closer = "]",
            },
            new(Anchor.LineStart, ["-# "], Extent.Paragraph, "It is the marker of a numbered item."),
            ClassicRows.LooseDefinitions,
        ],
    };

    private protected override Caution CreateCaution() => new()
    {
        Blocks =
        [
            .. ClassicRows.Blocks,
            new(Keep.Block, spot => spot.Node is CodeBlock, "Only some spellings of a fence name its language."),
            new(Keep.Block, spot => spot.Node is Heading { Style: HeadingStyle.Setext },
                "Anchors are numbered, and the two styles of heading count differently."),
            new(Keep.Block, spot => spot.HoldsInlines && spot.Node.Descendants<InlineCode>().Any(HasApostrophe),
                "An apostrophe may end a code span, and the backticks after it then pair up the other way."),
            new(Keep.Block, FollowsTwoBlankLines,
                "Two blank lines end a list, so what is indented below them is code."),
            new(Keep.Markers, spot => spot.Node is ListItem && spot.Parent!.Node is OrderedList,
                "A number that is not higher than the last starts another list."),
            new(Keep.Layout, spot => spot.Node is ListBlock or BlockQuote,
                "Lists nest by the columns of their markers, and end at a line to the left."),
            new(Keep.Delimiters, spot => spot.HoldsInlines,
                "Which characters may stand beside emphasis differs between stars and underscores."),
        ],
    };

    private static ForeignRule VerbatimRow(string start, string end) =>
        new(Anchor.Anywhere, [$"\\{start}", $"@{start}"], Extent.Verbatim, "Its body is no Markdown.") { Closer = end };

    private static bool FollowsTwoBlankLines(Spot spot) =>
        spot is { Parent.Node: ListItem, Previous: { } above }
        && spot.Page.Text.AsSpan(above.SourceEnd..spot.Node.SourceStart).Count('\n') > 2;

    private static bool HasApostrophe(InlineCode code) => code.Code.Contains('\'');

    /// <summary>The name in <c>\name</c> or <c>@name</c>, or nothing.</summary>
    private static ReadOnlySpan<char> CommandAt(ReadOnlySpan<char> text)
    {
        ReadOnlySpan<char> rest = text is ['\\' or '@', ..] ? text[1..] : [];
        int length = rest.IndexOfAnyExceptInRange('a', 'z');
        return length < 0 ? rest : rest[..length];
    }

    /// <summary>All but the commands that take one word, or that only start a paragraph.</summary>
    private static bool TakesLine(ReadOnlySpan<char> command) => command is not (
        [] or "ref" or "subpage" or "cite" or "a" or "b" or "c" or "e" or "em" or "p" or "n" or "note" or "warning"
        or "remark" or "remarks" or "attention" or "see" or "sa" or "todo" or "bug" or "since" or "deprecated");

    /// <summary>After <c>@ref</c>, and in the title of <c>@ref name "A title"</c>.</summary>
    private static bool FollowsCommand(ReadOnlySpan<char> before, ReadOnlySpan<char> after)
    {
        ReadOnlySpan<char> fromCommand = before[Math.Max(0, before.LastIndexOfAny('\\', '@'))..];
        if (CommandAt(fromCommand).IsEmpty)
        {
            return false;
        }

        int spaces = fromCommand.Count(' ');
        return spaces == 0 || (spaces == 1 && after.StartsWith('"')) || fromCommand.Count('"') == 1;
    }

    /// <summary><c>@note Text</c> and <c>\code{.c}</c>, but not the package <c>@code/a</c>.</summary>
    private static bool IsCommonCommand(ReadOnlySpan<char> command, ReadOnlySpan<char> line) =>
        command is "code" or "verbatim" or "page" or "mainpage" or "section" or "subsection" or "tableofcontents"
            or "brief" or "note" or "warning" or "anchor" or "snippet" or "defgroup" or "ingroup" or "htmlonly" or "dot"
        && line[(command.Length + 1)..] is [] or [' ', ..] or ['{', '.', ..];
}
