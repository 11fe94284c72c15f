namespace Markwright.Benchmarks;

/// <summary>The options that turn on what is off by default.</summary>
internal static class Switches
{
    public static MarkdownOptions EverythingOn { get; } = new()
    {
        Flavor = MarkdownFlavor.GitHub with
        {
            HeadingAttributes = true,
            DefinitionLists = true,
            Containers = true,
            IndentedContainers = true,
            Mark = true,
            Insert = true,
            Superscript = true,
            Subscript = true,
            WikiLinks = true,
            Attributes = true,
            LatexMath = true,
            CjkEmphasis = true,
            Templates = true,
            Abbreviations = true,
            LetteredLists = true,
            GridTables = true,
            Thinking = true,
        },
        Html = new() { HeadingIds = true, Emoji = true, SmartPunctuation = true, Diagrams = true },
    };

    /// <summary>Markdig's advanced extensions have no emoji and no smart punctuation either.</summary>
    public static MarkdownOptions WithoutTypography { get; } =
        EverythingOn with { Html = EverythingOn.Html with { Emoji = false, SmartPunctuation = false } };

    public static MarkdownOptions Sanitized { get; } = new() { Html = new() { RawHtml = Html.RawHtml.Sanitize } };
}
