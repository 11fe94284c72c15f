namespace Markwright.Parsing.Inlines;

/// <summary>A part of a leaf's text that is not plain text. What lies between tokens is.</summary>
/// <param name="Kind">What it is. Brackets and delimiters are <see cref="TokenKind.Literal"/> until they find a partner.</param>
/// <param name="Start">Its first position in the leaf's text.</param>
/// <param name="End">Its end. For a container, that is the end of the opening marker.</param>
/// <param name="Data">The storage of the one property below that its kind has.</param>
internal record struct Token(TokenKind Kind, int Start, int End, int Data = 0)
{
    public readonly bool IsCode => Kind is TokenKind.Code or TokenKind.CodeOverLines;

    /// <summary>For a code span, the length of its backtick strings.</summary>
    public readonly int Backticks => Data;

    /// <summary>For emphasis, strong emphasis and strikethrough, the end of the whole node.</summary>
    public readonly int NodeEnd => Data;

    /// <summary>For the kinds whose event is made when they are read, the index of that event.</summary>
    public readonly int PreparedIndex => Data;
}

internal enum TokenKind : byte
{
    /// <summary>Text after all.</summary>
    Literal,

    /// <summary>A backslash and the character after it.</summary>
    Escape,

    /// <summary>A character reference, with a prepared event.</summary>
    Entity,

    SoftBreak,
    HardBreak,

    /// <summary>A code span on one line.</summary>
    Code,

    CodeOverLines,

    /// <summary>Any other leaf, with a prepared event.</summary>
    Leaf,

    Emphasis,
    Strong,
    Strikethrough,

    /// <summary>The start of a link, an image or a custom inline, with a prepared event.</summary>
    Open,

    /// <summary>The start of a custom inline and of the link or image that it wraps, with two prepared events.</summary>
    OpenWrapped,

    /// <summary>The end of the innermost container.</summary>
    Close,

    /// <summary>What is held back at the end of a text that is still arriving.</summary>
    Hidden,
}
