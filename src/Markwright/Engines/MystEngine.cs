using Markwright.Formatting;
using Markwright.Grammar;
using Markwright.Syntax;
using Markwright.Writing;

namespace Markwright.Engines;

/// <summary>MyST, in Sphinx and Jupyter Book: markdown-it with the roles and directives of reStructuredText.</summary>
internal sealed class MystEngine : SiteEngine
{
    public static MystEngine Instance { get; } = new();

    public override string Name => "myst";

    internal override Tell[] CreateTells() =>
    [
        new(Where.FrontMatter, "myst:", "kernelspec:", "jupytext:", "file_format:"),
        new(Where.LineStart, "```", ":::") { Test = OpensDirective },
        new(Where.LineStart, "(") { Test = IsTarget },
        new(Where.LineStart, "% ", "+++"),
        new(Where.LineStart, ":")
        {
            Test = IsField,
            Context = (page, at) => IsField(page.RestOfLine(page.NextLineStart(at))),
        },
        new(Where.Anywhere, "{") { Test = text => IsRole(text[..(text.IndexOf('`') + 1)]) },
    ];

    private protected override MarkdownFlavor Switches => new()
    {
        Tables = true,
        Strikethrough = true,
        TaskLists = true,
        Footnotes = true,
        FrontMatter = true,
        Math = true,
        DefinitionLists = true,
        TwoTildes = true,
    };

    internal override string? FindMarker(SiteFolder folder) =>
        folder.Mentions("conf.py", "myst") ? "conf.py" : folder.FirstOf("myst.yml", "_toc.yml");

    private protected override Dialect CreateDialect() => new()
    {
        ActiveCharacters = "{",
        ActiveText =
        [
            new(Anchor.LineStart, "%", "+++", ":::"),
            new(Anchor.LineStart, "(") { Test = IsTarget },
            new(Anchor.LineStart, ":") { Test = IsField },
        ],
        Syntax =
        [
            new(Anchor.LineStart, ["%"], Extent.Line, "The line is a comment."),
            new(Anchor.LineStart, ["("], Extent.Line, "A target names the block below it.") { Test = IsTarget },
            new(Anchor.LineStart, ["+++"], Extent.Line, "It parts two cells, and may have their settings."),
            new(Anchor.LineStart, [":"], Extent.IndentedBody, "A field or an option has its own line.")
            {
                Test = IsField,
            },
            new(Anchor.LineStart, [":::"], Extent.FencedMarkdown, "This directive holds Markdown.")
            {
                Test = HoldsMarkdown,
            },
        ],
        Breaks = [new((before, _) => before.EndsWith(")="), "A line such as \"(a)=\" would be a target.")],
    };

    private protected override Caution CreateCaution() => new()
    {
        Regions = [new(":", FindColonFence, "Fences of one length do not nest, and a closer too many opens code.")],
        Blocks =
        [
            .. SharedRows.EverySite,
            new(Keep.Block, spot => spot.Node is CodeBlock { Info: ['{', ..] },
                "A directive's fence is as long as its author needs for those inside."),
            new(Keep.Markers, spot => spot.Node is ListItem && spot.Parent!.Node is OrderedList { Delimiter: ')' },
                "The delimiter is part of the list, and some formats show it."),
        ],
    };

    /// <summary><c>(name)=</c>.</summary>
    private static bool IsTarget(ReadOnlySpan<char> line) => line.TrimEnd(" \t") is ['(', _, .., ')', '='];

    /// <summary><c>:name: value</c> or <c>:flag:</c>.</summary>
    private static bool IsField(ReadOnlySpan<char> line) =>
        line is [':', not (':' or ' '), .. var rest]
        && rest.IndexOf(':') is >= 0 and int colon
        && Characters.IsSeparator(Characters.At(rest, colon + 1));

    /// <summary><c>{py:func}`</c>.</summary>
    private static bool IsRole(ReadOnlySpan<char> text) =>
        text is ['{', >= 'a' and <= 'z', .. var name, '}', '`'] && !name.ContainsAny(" \n\r{}");

    /// <summary>The body of any other directive may be code, a table or reStructuredText.</summary>
    private static bool HoldsMarkdown(ReadOnlySpan<char> line)
    {
        ReadOnlySpan<char> rest = line.TrimStart(":{ ");
        ReadOnlySpan<char> name = rest.IndexOfAny('}', ' ') is >= 0 and int end ? rest[..end] : rest;
        return name is "admonition" or "attention" or "caution" or "danger" or "error" or "hint" or "important"
            or "note" or "seealso" or "tip" or "warning" or "versionadded" or "versionchanged" or "deprecated"
            or "dropdown" or "margin" or "sidebar" or "topic" or "tab-set" or "tab-item" or "grid";
    }

    /// <summary><c>```{note}</c>, but not a chunk of code that is run, such as <c>```{r}</c>.</summary>
    private static bool OpensDirective(ReadOnlySpan<char> line) =>
        line.TrimStart("`:") is ['{', >= 'a' and <= 'z', .. var rest]
        && rest.IndexOfAny('}', ' ', ',') is > 1 and int end
        && rest[end] == '}'
        && !line.Contains("{python}", StringComparison.Ordinal);

    /// <summary>
    /// All up to the first line of as many colons. It is copied unless it holds Markdown, of which only the indented
    /// blocks are.
    /// </summary>
    private static Stretch? FindColonFence(Page page, ProseLine line)
    {
        ReadOnlySpan<char> opening = page.TextOfLine(line.Start);
        int length = Characters.SkipRun(opening, 0, ':');
        if (length < ":::".Length)
        {
            return null;
        }

        int at = page.NextLineStart(line.End);
        while (at < page.Text.Length && !BlockStarts.IsClosingFence(page.TextOfLine(at), ':', length))
        {
            at = page.NextLineStart(at);
        }

        int end = at < page.Text.Length ? page.LineEnd(at) : page.Text.AsSpan().TrimEnd().Length;
        return new(HoldsMarkdown(opening) ? Degree.Component : Degree.Lines, line.Start, end);
    }
}
