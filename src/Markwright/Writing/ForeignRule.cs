using Markwright.Buffers;

namespace Markwright.Writing;

/// <summary>
/// One kind of another tool's syntax: how to recognise it, and how much of the text it puts in doubt.
/// </summary>
/// <param name="Anchor">Where it can start.</param>
/// <param name="Openers">What it can start with.</param>
/// <param name="Extent">How far it reaches.</param>
/// <param name="Reason">What would go wrong if it were restyled or wrapped.</param>
internal sealed record ForeignRule(Anchor Anchor, string[] Openers, Extent Extent, string Reason)
{
    /// <summary>What ends it, for the extents that have a closer.</summary>
    public string Closer { get; init; } = "";

    /// <summary>
    /// What else must hold. It sees the text up to the end of the closer if there is one, or else of the line. For an
    /// <see cref="Extent.Element"/> it sees the lines below too.
    /// </summary>
    public SpanTest? Test { get; init; }

    public bool Accepts(ReadOnlySpan<char> text) => Test is null || Test(text);
}

/// <summary>Where foreign syntax can start.</summary>
internal enum Anchor
{
    /// <summary>Anywhere outside code.</summary>
    Anywhere,

    /// <summary>At the start of a line, after the prefixes of its containers.</summary>
    LineStart,

    /// <summary>At the start of a paragraph.</summary>
    BlockStart,
}

/// <summary>How far foreign syntax reaches.</summary>
internal enum Extent
{
    /// <summary>The opener alone, unless it is part of a longer run.</summary>
    Opener,

    /// <summary>Up to the closer, within one paragraph.</summary>
    Span,

    /// <summary>Likewise, with the whitespace on both sides. Alone on its line, it is a <see cref="Line"/>.</summary>
    Tag,

    /// <summary>A <see cref="Tag"/>, and the body up to the tag that ends it, if one does.</summary>
    PairedTag,

    /// <summary>A <see cref="Span"/>, which may run through several blocks if it starts a line.</summary>
    Display,

    /// <summary>The lines up to the closer, wherever that is.</summary>
    Verbatim,

    /// <summary>Up to the brace that balances it, wherever that is.</summary>
    Braces,

    /// <summary>
    /// A <see cref="Line"/>. If it starts a longer paragraph, the prefixes of its containers may change.
    /// </summary>
    OwnLine,

    /// <summary>The line, its indentation, and whether it touches the lines around it.</summary>
    Line,

    /// <summary>A <see cref="Line"/>, and its label wherever that stands on the page.</summary>
    Abbreviation,

    /// <summary>The paragraph, and the indented lines after it.</summary>
    Paragraph,

    /// <summary>The line, and the lines after it that are indented further.</summary>
    IndentedBody,

    /// <summary>An <see cref="IndentedBody"/>, and the paragraph before it.</summary>
    Description,

    /// <summary>All up to the closing fence, or an <see cref="IndentedBody"/> if there is none.</summary>
    FencedBody,

    /// <summary>A <see cref="Line"/>, and the indented blocks up to the closing fence.</summary>
    FencedMarkdown,

    /// <summary>The indented blocks up to the end tag.</summary>
    Component,

    /// <summary>All up to the end tag.</summary>
    Element,

    /// <summary>Whatever the comment says that it applies to.</summary>
    Comment,
}
