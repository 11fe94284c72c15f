using Markwright.Formatting;
using Markwright.Writing;

namespace Markwright.Engines;

/// <summary>Jekyll: Liquid, then kramdown.</summary>
internal sealed class JekyllEngine : SiteEngine
{
    public static JekyllEngine Instance { get; } = new();

    public override string Name => "jekyll";

    internal override Tell[] CreateTells() =>
    [
        new(Where.FrontMatter, "layout:", "permalink:", "redirect_from:", "nav_order:", "categories:", "category:"),
        new(Where.Anywhere, "{% ", "{%- ", "{{ site.", "{{site.", "{{ page.", "{: ", "{:.", "{:#", "{:toc", "{::"),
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
        Attributes = true,
        Templates = true,
        PipesInCode = true,
        TwoTildes = true,
    };

    internal override string? FindMarker(SiteFolder folder) =>
        folder.FirstOf("_config.yml", "_config.yaml", "_config.toml");

    /// <summary>
    /// kramdown has <c>hard_wrap</c>, the CommonMark plug-in <c>HARDBREAKS</c>, and Hexo, whose marker is the same,
    /// <c>breaks</c>.
    /// </summary>
    internal override bool HasHardWraps(SiteFolder folder, string marker) =>
        folder.TurnsOn(marker, "hard_wrap") || folder.Mentions(marker, "HARDBREAKS")
            || folder.TurnsOn(marker, "breaks");

    private protected override Dialect CreateDialect() => new()
    {
        IsCommonMark = false,
        HasBackslashBreaks = false,

        // Liquid sees "{{" before kramdown sees a backslash, and two backslashes may be a break.
        Unescapable = "%&,/;?@^{\\",
        ActiveCharacters = "*{|<",
        Templates = new("{{", "{%") { Quote = InRawTags },
        Breaks = ClassicRows.Breaks,
        Syntax = [ClassicRows.RawElements(HoldsMarkdown), ClassicRows.LooseDefinitions],
    };

    private protected override Caution CreateCaution() => new()
    {
        Blocks = [.. ClassicRows.Blocks, SharedRows.NestedRules],
        Fences = [new() { Opens = OpensFence, Visible = WithoutLiquid }],
        Examples = new()
        {
            Opens = (page, line, _) => !IsJoinedToLineAbove(page, line),
            Visible = WithoutLiquid,
            EndsWithContainer = true,
        },
    };

    /// <summary>An info string is one word.</summary>
    private static bool OpensFence(Page page, int line, ReadOnlySpan<char> info) =>
        !info.ContainsAny(' ', '\t') && !IsJoinedToLineAbove(page, line);

    private static bool IsJoinedToLineAbove(Page page, int line) => page.Text.AsSpan(0, line).TrimEnd().EndsWith("-%}");

    /// <summary>kramdown ignores the attribute unless it has a value.</summary>
    private static bool HoldsMarkdown(ReadOnlySpan<char> tag) =>
        ClassicRows.IsMarkdownBox(tag)
        && ForeignShapes.TagAt(tag).TryGetAttribute("markdown", out ReadOnlySpan<char> value)
        && !value.IsEmpty;

    /// <summary>Liquid removes <c>{% raw %}</c> from a fence's line before kramdown sees it.</summary>
    private static ReadOnlySpan<char> WithoutLiquid(ReadOnlySpan<char> line)
    {
        line = line.StartsWith("{%") ? line[(line.IndexOf("%}") + 2)..] : line;
        return line.IndexOf("{%") is >= 0 and int tag ? line[..tag] : line;
    }

    /// <summary>
    /// Puts all from the first tag to the last between raw tags. The edges of the text stay as they are, since fences
    /// and padding depend on them. An <c>endraw</c> of its own is cut in two.
    /// </summary>
    private static string InRawTags(string text)
    {
        const string Start = "{% raw %}";
        const string End = "{% endraw %}";
        int first = text.IndexOf('{');
        int last = text.LastIndexOfAny(['{', '}']);
        int end = text.AsSpan(last).StartsWith("{%") ? last + "{%".Length : last + 1;
        string body = text[first..end].Replace("endraw", $"end{End}{Start}raw", StringComparison.Ordinal);
        return text[..first] + Start + body + End + text[end..];
    }
}
