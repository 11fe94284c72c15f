namespace Markwright.Syntax;

/// <summary>
/// What the items of an <see cref="OrderedList"/> are counted with: the <c>type</c> of its <c>ol</c>.
/// </summary>
public enum ListNumerals
{
    /// <summary>1, 2, 3.</summary>
    Digits,

    /// <summary>a, b, c.</summary>
    LowerLetters,

    /// <summary>A, B, C.</summary>
    UpperLetters,

    /// <summary>i, ii, iii.</summary>
    LowerRoman,

    /// <summary>I, II, III.</summary>
    UpperRoman,
}
