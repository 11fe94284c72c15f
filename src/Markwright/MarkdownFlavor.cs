using System.ComponentModel;
using System.Text.Json.Serialization;
using Markwright.Binding;
using Markwright.Engines;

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
    /// <summary>
    /// Each is made only when it is asked for, since that loads its engine. Where one folder has the markers of several
    /// engines, the first wins.
    /// </summary>
    private static readonly Preset[] Presets =
    [
        new("commonmark", () => CommonMark),
        new("gfm", () => Gfm),
        new("github", () => GitHub),
        new("chat", () => Chat),
        new("markdig", () => Markdig),
        new("mkdocs", () => MkDocs),
        new("docfx", () => DocFx),
        new("vitepress", () => VitePress),
        new("docusaurus", () => Docusaurus),
        new("pandoc", () => Pandoc),
        new("myst", () => Myst),
        new("hugo", () => Hugo),
        new("jekyll", () => Jekyll),
        new("doxygen", () => Doxygen),
        new("obsidian", () => Obsidian),
        new("mdx", () => Mdx),
        new("slides", () => Slides),
    ];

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
    public static MarkdownFlavor GitHub =>
        Gfm with { Footnotes = true, Math = true, Admonitions = true, FrontMatter = true };

    /// <summary>MkDocs: Python-Markdown with the PyMdown extensions.</summary>
    public static MarkdownFlavor MkDocs => MkDocsEngine.Instance.Flavor;

    /// <summary>DocFX: Markdig with its own extensions.</summary>
    public static MarkdownFlavor DocFx => DocFxEngine.Instance.Flavor;

    /// <summary>VitePress: markdown-it with containers and attributes, then Vue.</summary>
    public static MarkdownFlavor VitePress => VitePressEngine.Instance.Flavor;

    /// <summary>Docusaurus: MDX with directives.</summary>
    public static MarkdownFlavor Docusaurus => DocusaurusEngine.Instance.Flavor;

    /// <summary>Jekyll: Liquid, then kramdown.</summary>
    public static MarkdownFlavor Jekyll => JekyllEngine.Instance.Flavor;

    /// <summary>Hugo: shortcodes, then goldmark.</summary>
    public static MarkdownFlavor Hugo => HugoEngine.Instance.Flavor;

    /// <summary>Obsidian.</summary>
    public static MarkdownFlavor Obsidian => ObsidianEngine.Instance.Flavor;

    /// <summary>Pandoc's Markdown, also as Quarto and R Markdown use it.</summary>
    public static MarkdownFlavor Pandoc => PandocEngine.Instance.Flavor;

    /// <summary>MyST, in Sphinx and Jupyter Book.</summary>
    public static MarkdownFlavor Myst => MystEngine.Instance.Flavor;

    /// <summary>Doxygen.</summary>
    public static MarkdownFlavor Doxygen => DoxygenEngine.Instance.Flavor;

    /// <summary>MDX, whatever the site.</summary>
    public static MarkdownFlavor Mdx => MdxEngine.Instance.Flavor;

    /// <summary>Slides, as Marp, Slidev and reveal.js read them.</summary>
    public static MarkdownFlavor Slides => SlidesEngine.Instance.Flavor;

    /// <summary>
    /// What language models write: GitHub's syntax, less what would lose or garble a part of an answer.
    /// </summary>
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
    public static IReadOnlyList<string> Names => Array.ConvertAll(Presets, preset => preset.Name);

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
    /// <remarks>To fill Markdown with values of your own, use <see cref="Markdown.Template"/>.</remarks>
    public bool Templates { get; init; }

    /// <summary><c>*[HTML]: Hyper Text</c>, which explains that word wherever it stands.</summary>
    public bool Abbreviations { get; init; }

    /// <summary>Lists that count in letters or Roman numerals: <c>a.</c>, <c>B)</c>, <c>iv.</c></summary>
    public bool LetteredLists { get; init; }

    /// <summary>Tables drawn with <c>+---+</c> and <c>|</c>, whose cells hold blocks.</summary>
    public bool GridTables { get; init; }

    /// <summary><c>{#id .class key=value}</c> in a paragraph, or on a line of its own above a block.</summary>
    public bool BlockAttributes { get; init; }

    /// <summary>A pipe inside a code span does not end a table's cell.</summary>
    public bool PipesInCode { get; init; }

    /// <summary>Inline math may have a space inside both of its dollar signs: <c>$ a $</c>.</summary>
    public bool SpacedMath { get; init; }

    /// <summary>A strikethrough needs two tildes, so that <c>3~8mm</c> is a range.</summary>
    public bool TwoTildes { get; init; }

    /// <summary>
    /// HTML tags are text, so that <c>List&lt;string&gt;</c> shows. Only <c>&lt;br&gt;</c> is still a break.
    /// </summary>
    public bool LiteralTags { get; init; }

    /// <summary><c>&lt;think&gt;</c> and <c>&lt;thinking&gt;</c> are a folded block of Markdown.</summary>
    public bool Thinking { get; init; }

    /// <summary>The engine that builds the page, whose habits the writer respects, or null for none.</summary>
    public SiteEngine? Engine { get; init; }

    /// <summary>The preset of a name in any letter case, such as <c>github</c> or <c>chat</c>.</summary>
    /// <exception cref="ArgumentException">The name is not one of <see cref="Names"/>.</exception>
    public static MarkdownFlavor FromName(string name)
    {
        Preset? preset = Array.Find(Presets, known => known.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        return preset?.Create() ?? throw new ArgumentException(
            $"There is no flavor \"{name}\". The flavors are: {string.Join(", ", Names)}.", nameof(name));
    }

    /// <summary>The engines of the presets, in their order.</summary>
    internal static SiteEngine[] Engines() =>
        [.. Presets.Select(preset => preset.Create().Engine).OfType<SiteEngine>()];

    private sealed record Preset(string Name, Func<MarkdownFlavor> Create);
}
