namespace Markwright.Grammar;

/// <summary>The built-in blocks that a line can start. One member is an answer, and several are the blocks that are possible.</summary>
[Flags]
internal enum BlockStart
{
    None = 0,
    Quote = 1 << 0,
    AtxHeading = 1 << 1,
    Fence = 1 << 2,
    ThematicBreak = 1 << 3,

    /// <summary>An HTML block of any kind but <see cref="LoneTag"/>.</summary>
    Html = 1 << 4,

    /// <summary>A list item that can interrupt a paragraph.</summary>
    ListItem = 1 << 5,

    /// <summary>An item that is empty or has a number other than 1. It does not interrupt a paragraph in the same container.</summary>
    WeakListItem = 1 << 6,

    /// <summary>A tag of no known block, alone on its line. It interrupts no paragraph.</summary>
    LoneTag = 1 << 7,

    SetextUnderline = 1 << 8,

    /// <summary>A table's second line. It makes a table only if the line above has as many cells.</summary>
    DelimiterRow = 1 << 9,

    FootnoteDefinition = 1 << 10,

    /// <summary>The <c>:</c> of a definition list. It needs a term or a description before it.</summary>
    Description = 1 << 11,
}
