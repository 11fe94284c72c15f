namespace Markwright.Writing;

/// <summary>How the items of an ordered list are numbered.</summary>
public enum ListNumbering
{
    /// <summary><c>1.</c>, <c>2.</c>, <c>3.</c></summary>
    Counting,

    /// <summary><c>1.</c>, <c>1.</c>, <c>1.</c></summary>
    Constant,
}

/// <summary>The two ways to write a hard break.</summary>
public enum HardBreakStyle
{
    /// <summary>A backslash at the end of the line.</summary>
    Backslash,

    /// <summary>Two spaces at the end of the line.</summary>
    Spaces,
}

/// <summary>What ends a line.</summary>
public enum LineEnding
{
    /// <summary>The first line ending of the parsed source, or LF if there is none.</summary>
    Keep,

    /// <summary><c>\n</c>.</summary>
    Lf,

    /// <summary><c>\r\n</c>.</summary>
    CrLf,

    /// <summary><c>\r</c>.</summary>
    Cr,
}

/// <summary>Where the lines of a paragraph end.</summary>
public enum Wrapping
{
    /// <summary>At its breaks.</summary>
    Keep,

    /// <summary>At its hard breaks only.</summary>
    None,

    /// <summary>At its hard breaks, and at the last safe space before <see cref="WriterOptions.WrapColumn"/>.</summary>
    Column,

    /// <summary>At its hard breaks, and after each sentence.</summary>
    Sentence,
}

/// <summary>The choices of an author that formatting can leave alone.</summary>
[Flags]
public enum KeptStyles
{
    /// <summary>Everything is restyled.</summary>
    None = 0,

    /// <summary>The number of each item, and the <c>.</c> or <c>)</c> after it.</summary>
    Numbering = 1,

    /// <summary>The bullet of each list.</summary>
    Bullets = 2,

    /// <summary><c>*</c> or <c>_</c>, in emphasis and strong emphasis.</summary>
    Emphasis = 4,

    /// <summary>ATX or setext.</summary>
    Headings = 8,

    /// <summary>A backslash or two spaces.</summary>
    HardBreaks = 16,

    /// <summary>The pipes of a table, and the spaces and dashes between them.</summary>
    TablePadding = 32,

    /// <summary>Indented code, which otherwise gets a fence.</summary>
    IndentedCode = 64,
}
