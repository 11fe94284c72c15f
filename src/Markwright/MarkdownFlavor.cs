using System.ComponentModel;
using System.Text.Json.Serialization;
using Markwright.Binding;

namespace Markwright;

/// <summary>The syntax that is read, and that the writer escapes for. Start from a preset and change it with <c>with</c>.</summary>
/// <remarks>
/// In configuration and JSON a flavor is its name, or an object of switches. Each preset is a new instance, because
/// binders write to what they reach.
/// </remarks>
[TypeConverter(typeof(FlavorNameConverter))]
[JsonConverter(typeof(FlavorJsonConverter))]
public sealed record MarkdownFlavor
{
    /// <summary>CommonMark 0.31.2, with every switch off.</summary>
    public static MarkdownFlavor CommonMark => new();

    /// <summary>CommonMark plus tables, strikethrough, task lists, extended autolinks and the tag filter.</summary>
    public static MarkdownFlavor Gfm => new()
    {
        Tables = true,
        Strikethrough = true,
        TaskLists = true,
        ExtendedAutolinks = true,
        TagFilter = true,
    };

    /// <summary>GFM plus footnotes, math, admonitions and front matter. This is the default.</summary>
    public static MarkdownFlavor GitHub => Gfm with { Footnotes = true, Math = true, Admonitions = true, FrontMatter = true };

    /// <summary>MkDocs: Python-Markdown with the PyMdown extensions.</summary>
    public static MarkdownFlavor MkDocs => new()
    {
        Engine = SiteEngine.MkDocs,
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
    };

    /// <summary>DocFX: Markdig with its own extensions.</summary>
    public static MarkdownFlavor DocFx => new()
    {
        Engine = SiteEngine.DocFx,
        Tables = true,
        Strikethrough = true,
        FrontMatter = true,
        ExtendedAutolinks = true,
        Math = true,
        Admonitions = true,
    };

    /// <summary>VitePress: markdown-it with containers and attributes, then Vue.</summary>
    public static MarkdownFlavor VitePress => new()
    {
        Engine = SiteEngine.VitePress,
        Tables = true,
        Strikethrough = true,
        FrontMatter = true,
        ExtendedAutolinks = true,
        Math = true,
        Admonitions = true,
        HeadingAttributes = true,
        Containers = true,
        Attributes = true,
        Templates = true,
    };

    /// <summary>Docusaurus: MDX with directives.</summary>
    public static MarkdownFlavor Docusaurus => new()
    {
        Engine = SiteEngine.Docusaurus,
        Tables = true,
        Strikethrough = true,
        TaskLists = true,
        Footnotes = true,
        FrontMatter = true,
        ExtendedAutolinks = true,
        Math = true,
        HeadingAttributes = true,
        Containers = true,
        LatexMath = true,
    };

    /// <summary>Jekyll: Liquid, then kramdown.</summary>
    public static MarkdownFlavor Jekyll => new()
    {
        Engine = SiteEngine.Jekyll,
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
    };

    /// <summary>Hugo: shortcodes, then goldmark.</summary>
    public static MarkdownFlavor Hugo => new()
    {
        Engine = SiteEngine.Hugo,
        Tables = true,
        Strikethrough = true,
        TaskLists = true,
        Footnotes = true,
        FrontMatter = true,
        ExtendedAutolinks = true,
        Math = true,
        Admonitions = true,
        HeadingAttributes = true,
        DefinitionLists = true,
        Templates = true,
    };

    /// <summary>Obsidian.</summary>
    public static MarkdownFlavor Obsidian => new()
    {
        Engine = SiteEngine.Obsidian,
        Tables = true,
        Strikethrough = true,
        TaskLists = true,
        Footnotes = true,
        FrontMatter = true,
        ExtendedAutolinks = true,
        Math = true,
        Admonitions = true,
        Mark = true,
        WikiLinks = true,
        LatexMath = true,
    };

    /// <summary>What language models write: GitHub's syntax, less what would lose or garble a part of an answer.</summary>
    public static MarkdownFlavor Chat => GitHub with
    {
        FrontMatter = false,
        TwoTildes = true,
        LiteralTags = true,
        Thinking = true,
        LatexMath = true,
        CjkEmphasis = true,
    };

    /// <summary>What Markdig reads with <c>UseAdvancedExtensions()</c>.</summary>
    public static MarkdownFlavor Markdig => new()
    {
        Tables = true,
        Strikethrough = true,
        TaskLists = true,
        ExtendedAutolinks = true,
        Footnotes = true,
        Math = true,
        Admonitions = true,
        HeadingAttributes = true,
        DefinitionLists = true,
        Containers = true,
        Mark = true,
        Insert = true,
        Superscript = true,
        Subscript = true,
        Attributes = true,
        Abbreviations = true,
        LetteredLists = true,
        GridTables = true,
        BlockAttributes = true,
        PipesInCode = true,
        SpacedMath = true,
    };

    /// <summary>The names that <see cref="FromName"/> takes.</summary>
    public static IReadOnlyList<string> Names => Array.ConvertAll(Presets(), preset => preset.Name);

    /// <summary>Pipe tables.</summary>
    public bool Tables { get; init; }

    /// <summary><c>~~text~~</c>.</summary>
    public bool Strikethrough { get; init; }

    /// <summary><c>- [ ]</c> and <c>- [x]</c>.</summary>
    public bool TaskLists { get; init; }

    /// <summary>URLs, <c>www.</c> addresses and e-mail addresses are links without angle brackets.</summary>
    public bool ExtendedAutolinks { get; init; }

    /// <summary>The tags in <see cref="MarkdownOptions.FilteredTags"/> come out as text, even where raw HTML is allowed.</summary>
    public bool TagFilter { get; init; }

    /// <summary><c>[^label]</c> and <c>[^label]: text</c>.</summary>
    public bool Footnotes { get; init; }

    /// <summary><c>$inline$</c> and <c>$$display$$</c>.</summary>
    public bool Math { get; init; }

    /// <summary><c>&gt; [!NOTE]</c>.</summary>
    public bool Admonitions { get; init; }

    /// <summary>YAML between <c>---</c> lines, or TOML between <c>+++</c> lines, at the very top.</summary>
    public bool FrontMatter { get; init; }

    /// <summary><c># Heading {#id .class key=value}</c>.</summary>
    public bool HeadingAttributes { get; init; }

    /// <summary>A term, then lines that start with <c>:</c>.</summary>
    public bool DefinitionLists { get; init; }

    /// <summary><c>:::name Title</c> to <c>:::</c>.</summary>
    public bool Containers { get; init; }

    /// <summary><c>!!! note "Title"</c>, <c>???</c> and <c>=== "Tab"</c>, each with an indented body.</summary>
    public bool IndentedContainers { get; init; }

    /// <summary><c>==text==</c>.</summary>
    public bool Mark { get; init; }

    /// <summary><c>++text++</c>.</summary>
    public bool Insert { get; init; }

    /// <summary><c>^text^</c>.</summary>
    public bool Superscript { get; init; }

    /// <summary><c>~text~</c>. A strikethrough then needs two tildes.</summary>
    public bool Subscript { get; init; }

    /// <summary><c>[[Page|text]]</c> and <c>![[image.png]]</c>.</summary>
    public bool WikiLinks { get; init; }

    /// <summary><c>{#id .class key=value}</c> after a link, an image or a code span, and on a fence.</summary>
    public bool Attributes { get; init; }

    /// <summary><c>\(…\)</c>, <c>\[…\]</c>, and <c>$$</c> as a true fence.</summary>
    public bool LatexMath { get; init; }

    /// <summary>The CJK-friendly amendments: emphasis may end with punctuation beside a Chinese, Japanese or Korean letter.</summary>
    public bool CjkEmphasis { get; init; }

    /// <summary>The tags of Liquid, Jinja and Hugo, which are kept as they are.</summary>
    public bool Templates { get; init; }

    /// <summary><c>*[HTML]: Hyper Text</c>, which explains that word wherever it stands.</summary>
    public bool Abbreviations { get; init; }

    /// <summary>Lists that count in letters or Roman numerals: <c>a.</c>, <c>B)</c>, <c>iv.</c></summary>
    public bool LetteredLists { get; init; }

    /// <summary>Tables drawn with <c>+---+</c> and <c>|</c>, whose cells hold blocks.</summary>
    public bool GridTables { get; init; }

    /// <summary><c>{#id .class key=value}</c> at the end of a paragraph, or on a line of its own above a block.</summary>
    public bool BlockAttributes { get; init; }

    /// <summary>A pipe inside a code span does not end a table's cell.</summary>
    public bool PipesInCode { get; init; }

    /// <summary>Inline math may have a space inside both of its dollar signs: <c>$ a $</c>.</summary>
    public bool SpacedMath { get; init; }

    /// <summary>A strikethrough needs two tildes, so that <c>3~8mm</c> is a range.</summary>
    public bool TwoTildes { get; init; }

    /// <summary>HTML tags are text, so that <c>List&lt;string&gt;</c> shows. Only <c>&lt;br&gt;</c> is still a break.</summary>
    public bool LiteralTags { get; init; }

    /// <summary><c>&lt;think&gt;</c> and <c>&lt;thinking&gt;</c> are a folded block of Markdown.</summary>
    public bool Thinking { get; init; }

    /// <summary>The engine that builds the page, whose habits the writer respects.</summary>
    internal SiteEngine Engine { get; init; }

    /// <summary>The preset of a name in any letter case, such as <c>github</c> or <c>chat</c>.</summary>
    /// <exception cref="ArgumentException">The name is not one of <see cref="Names"/>.</exception>
    public static MarkdownFlavor FromName(string name)
    {
        foreach ((string known, MarkdownFlavor flavor) in Presets())
        {
            if (known.Equals(name, StringComparison.OrdinalIgnoreCase))
            {
                return flavor;
            }
        }

        throw new ArgumentException($"There is no flavor \"{name}\". The flavors are: {string.Join(", ", Names)}.", nameof(name));
    }

    private static (string Name, MarkdownFlavor Flavor)[] Presets() =>
    [
        ("commonmark", CommonMark),
        ("gfm", Gfm),
        ("github", GitHub),
        ("chat", Chat),
        ("markdig", Markdig),
        ("mkdocs", MkDocs),
        ("docfx", DocFx),
        ("vitepress", VitePress),
        ("docusaurus", Docusaurus),
        ("jekyll", Jekyll),
        ("hugo", Hugo),
        ("obsidian", Obsidian),
    ];
}
