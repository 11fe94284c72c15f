namespace Markwright;

/// <summary>The syntax that is read, and that the writer escapes for. Start from a preset and change it with <c>with</c>.</summary>
public sealed record MarkdownFlavor
{
    /// <summary>CommonMark 0.31.2, with every switch off.</summary>
    public static MarkdownFlavor CommonMark { get; } = new();

    /// <summary>CommonMark plus tables, strikethrough, task lists, extended autolinks and the tag filter.</summary>
    public static MarkdownFlavor Gfm { get; } = new() { Tables = true, Strikethrough = true, TaskLists = true, ExtendedAutolinks = true, TagFilter = true };

    /// <summary>GFM plus footnotes, math, admonitions and front matter. This is the default.</summary>
    public static MarkdownFlavor GitHub { get; } = Gfm with { Footnotes = true, Math = true, Admonitions = true, FrontMatter = true };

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

    /// <summary><c># Heading {#id .class key=value}</c>. Off in every preset.</summary>
    public bool HeadingAttributes { get; init; }

    /// <summary>A term, then lines that start with <c>:</c>. Off in every preset.</summary>
    public bool DefinitionLists { get; init; }
}
