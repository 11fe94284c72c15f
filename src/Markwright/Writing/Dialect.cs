using Markwright.Syntax;

namespace Markwright.Writing;

/// <summary>
/// The spellings that an engine reads as CommonMark does, and the syntax that it adds. The writer uses no other
/// spellings for what it spells itself.
/// </summary>
internal sealed record Dialect
{
    /// <summary>That of a flavor without an engine.</summary>
    public static Dialect Plain { get; } = new()
    {
        IsSite = false,
        Breaks = [new((_, after) => after.StartsWith('%'), "To some engines the line would be a comment.")],
    };

    /// <summary>Whether an engine builds the page, so that only what every parser reads alike is safe.</summary>
    public bool IsSite { get; private init; } = true;

    /// <summary>
    /// Whether blocks follow CommonMark. If not, <c>1)</c> starts no list, another marker starts no new one,
    /// a heading has one line, and HTML holds Markdown only if it asks to.
    /// </summary>
    public bool IsCommonMark { get; init; } = true;

    /// <summary>The least indentation of the blocks after an item's first.</summary>
    public int NestedIndent { get; init; }

    public bool HasIndentedCode { get; init; } = true;

    /// <summary>
    /// Whether <c>&gt; [!kind]- Title</c> is an admonition whatever its kind, and wherever it stands.
    /// </summary>
    public bool ReadsAnyCallout { get; init; }

    /// <summary>The name of the container that shows an admonition, if that is not its kind.</summary>
    public Func<Admonition, string>? ContainerName { get; init; }

    /// <summary>Whether readers see every line ending in a paragraph, so that none may move.</summary>
    public bool ShowsSoftBreaks { get; init; }

    /// <summary>Whether a backslash at the end of a line is a hard break. Two spaces always are.</summary>
    public bool HasBackslashBreaks { get; init; } = true;

    /// <summary>Whether <c>&lt;https://a.example&gt;</c> is a link.</summary>
    public bool HasAngleAutolinks { get; init; } = true;

    /// <summary>Whether <c>&lt;br&gt;</c> needs no <c>/</c>.</summary>
    public bool HasVoidTags { get; init; } = true;

    /// <summary>
    /// Characters that are text to CommonMark but may be syntax here, so that built text escapes them.
    /// </summary>
    public string ActiveCharacters { get; init; } = "";

    /// <summary>Longer text of that kind.</summary>
    public ActiveText[] ActiveText { get; init; } = [];

    /// <summary>The characters that open front matter if a page starts with them, whatever follows.</summary>
    public string ActiveAtTop { get; init; } = "";

    /// <summary>How its template tags are made inert, if it has any.</summary>
    public TemplateShield? Templates { get; init; }

    /// <summary>The punctuation that a backslash does not escape. It takes a character reference.</summary>
    public string Unescapable { get; init; } = "";

    /// <summary>Its own syntax, beyond the <see cref="CommonSyntax"/> that every flavor copies.</summary>
    public ForeignRule[] Syntax { get; init; } = [];

    /// <summary>Where it reads a line ending otherwise than a space.</summary>
    public BreakRule[] Breaks { get; init; } = [];

    /// <summary>All the syntax that is copied, by first character.</summary>
    public ForeignRules Foreign => field ??= new(Syntax);

    public static Dialect Of(MarkdownFlavor flavor) => flavor.Engine?.Dialect ?? Plain;

    /// <summary>
    /// The dialect for a page that may be for any of several engines. It has their restraint, and none of the spellings
    /// that are theirs alone.
    /// </summary>
    public static Dialect ForAnyOf(Dialect[] dialects) => new()
    {
        IsCommonMark = dialects.All(dialect => dialect.IsCommonMark),
        ShowsSoftBreaks = dialects.Any(dialect => dialect.ShowsSoftBreaks),
        HasBackslashBreaks = dialects.All(dialect => dialect.HasBackslashBreaks),
        HasAngleAutolinks = dialects.All(dialect => dialect.HasAngleAutolinks),
        Syntax = [.. dialects.SelectMany(dialect => dialect.Syntax)],
        Breaks = [.. dialects.SelectMany(dialect => dialect.Breaks).Distinct()],
    };

    /// <summary>Whether a backslash escapes this ASCII punctuation.</summary>
    public bool Escapes(char punctuation) => !Unescapable.Contains(punctuation);
}
