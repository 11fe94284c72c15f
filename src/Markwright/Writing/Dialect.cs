namespace Markwright.Writing;

/// <summary>The spellings that a site's engine reads as CommonMark does. The writer uses no others for what it spells itself.</summary>
internal sealed record Dialect
{
    private static readonly Dialect CommonMark = new();

    private static readonly Dialect MkDocs = new()
    {
        Engine = SiteEngine.MkDocs,
        IsCommonMark = false,
        NestedIndent = 4,
        HasBackslashBreaks = false,
        Unescapable = "\"%&',/:;<?@$=^~",
        ActiveCharacters = "*{\\",
    };

    private static readonly Dialect Jekyll = new()
    {
        Engine = SiteEngine.Jekyll,
        IsCommonMark = false,
        HasBackslashBreaks = false,

        // Liquid sees "{{" before kramdown sees a backslash.
        Unescapable = "%&,/;?@^{",
        ActiveCharacters = "*{|<",
    };

    private static readonly Dialect DocFx = new() { Engine = SiteEngine.DocFx, ActiveCharacters = "|" };

    private static readonly Dialect VitePress = new() { Engine = SiteEngine.VitePress, ActiveCharacters = "{" };

    private static readonly Dialect Hugo = new()
    {
        Engine = SiteEngine.Hugo,
        Unescapable = "{",
        ActiveCharacters = "{",
        ReadsAnyCallout = true,
    };

    private static readonly Dialect Docusaurus = new()
    {
        Engine = SiteEngine.Docusaurus,
        HasIndentedCode = false,
        HasAngleAutolinks = false,
        HasVoidTags = false,
        ActiveCharacters = "{<",
    };

    private static readonly Dialect Obsidian = new()
    {
        Engine = SiteEngine.Obsidian,
        NestedIndent = 4,
        HasBackslashBreaks = false,
        ShowsSoftBreaks = true,
        ReadsAnyCallout = true,
    };

    public SiteEngine Engine { get; private init; }

    /// <summary>
    /// Whether blocks follow CommonMark. If not, <c>1)</c> starts no list, another marker starts no new one,
    /// a heading has one line, and HTML holds Markdown only if it asks to.
    /// </summary>
    public bool IsCommonMark { get; private init; } = true;

    /// <summary>The least indentation of the blocks after an item's first.</summary>
    public int NestedIndent { get; private init; }

    public bool HasIndentedCode { get; private init; } = true;

    /// <summary>Whether <c>&gt; [!kind]- Title</c> is an admonition whatever its kind, and wherever it stands.</summary>
    public bool ReadsAnyCallout { get; private init; }

    /// <summary>Whether readers see every line ending in a paragraph, so that none may move.</summary>
    public bool ShowsSoftBreaks { get; private init; }

    /// <summary>Whether a backslash at the end of a line is a hard break. Two spaces always are.</summary>
    public bool HasBackslashBreaks { get; private init; } = true;

    /// <summary>Whether <c>&lt;https://a.example&gt;</c> is a link.</summary>
    public bool HasAngleAutolinks { get; private init; } = true;

    /// <summary>Whether <c>&lt;br&gt;</c> needs no <c>/</c>.</summary>
    public bool HasVoidTags { get; private init; } = true;

    /// <summary>Characters that are text to CommonMark but may be syntax here, so that built text always escapes them.</summary>
    public string ActiveCharacters { get; private init; } = "";

    /// <summary>The punctuation that a backslash does not escape. It takes a character reference.</summary>
    private string Unescapable { get; init; } = "";

    public static Dialect Of(MarkdownFlavor flavor) => flavor.Engine switch
    {
        SiteEngine.None => CommonMark,
        SiteEngine.MkDocs => MkDocs,
        SiteEngine.DocFx => DocFx,
        SiteEngine.VitePress => VitePress,
        SiteEngine.Docusaurus => Docusaurus,
        SiteEngine.Jekyll => Jekyll,
        SiteEngine.Hugo => Hugo,
        SiteEngine.Obsidian => Obsidian,
    };

    /// <summary>Whether a backslash escapes this ASCII punctuation.</summary>
    public bool Escapes(char punctuation) => !Unescapable.Contains(punctuation);
}
