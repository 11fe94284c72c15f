namespace Markwright.Highlighting;

/// <summary>How one theme shows a token.</summary>
/// <param name="Colour">Its colour in <c>#</c> notation, or null for that of the block.</param>
/// <param name="Font">Its font styles.</param>
internal readonly record struct Look(string? Colour, FontStyles Font);

[Flags]
internal enum FontStyles
{
    None = 0,
    Italic = 1,
    Bold = 2,
    Underline = 4,
    Strikethrough = 8,
}
