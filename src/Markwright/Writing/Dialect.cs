namespace Markwright.Writing;

/// <summary>The spellings that a site's engine reads as CommonMark does. The writer uses no others for what it spells itself.</summary>
internal sealed record Dialect
{
    private static readonly Dialect CommonMark = new();

    /// <summary>
    /// Whether blocks follow CommonMark. If not, <c>1)</c> starts no list, another bullet starts no new one,
    /// a heading has one line, and HTML holds Markdown only if it asks to.
    /// </summary>
    public bool IsCommonMark { get; private init; } = true;

    /// <summary>The least indentation of the blocks after an item's first.</summary>
    public int NestedIndent { get; private init; }

    public bool HasIndentedCode { get; private init; } = true;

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

    public static Dialect Of(MarkdownFlavor flavor) => flavor is null ? throw new ArgumentNullException(nameof(flavor)) : CommonMark;

    /// <summary>Whether a backslash escapes this ASCII punctuation.</summary>
    public bool Escapes(char punctuation) => !Unescapable.Contains(punctuation);
}
