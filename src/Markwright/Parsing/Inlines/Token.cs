namespace Markwright.Parsing.Inlines;

/// <summary>A part of a leaf's text that is not plain text. What lies between tokens is.</summary>
/// <param name="Kind">What it is. Brackets and delimiters start as <see cref="TokenKind.Literal"/> and change when they find a partner.</param>
/// <param name="Start">Its first position in the leaf's text.</param>
/// <param name="End">Its end. For a container, that is the end of the opening marker.</param>
/// <param name="Data">See <see cref="TokenKind"/>.</param>
internal record struct Token(TokenKind Kind, int Start, int End, int Data = 0);

internal enum TokenKind : byte
{
    /// <summary>Text after all.</summary>
    Literal,

    /// <summary>A backslash and the character after it.</summary>
    Escape,

    /// <summary>A character reference. The data is the index of its prepared event.</summary>
    Entity,
    SoftBreak,
    HardBreak,

    /// <summary>A code span. The data is the length of its backtick strings.</summary>
    Code,

    /// <summary>Any other leaf. The data is the index of its prepared event.</summary>
    Leaf,

    /// <summary>The start of emphasis. As for the next two, the data is the end of the whole node.</summary>
    Emphasis,
    Strong,
    Strikethrough,

    /// <summary>The start of a link, an image or a custom inline. The data is the index of its prepared event.</summary>
    Open,

    /// <summary>The end of the innermost container.</summary>
    Close,
}
