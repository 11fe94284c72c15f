using System.Globalization;

namespace Markwright.Syntax.Building;

/// <summary>
/// What follows the value in <c>{value,alignment:format}</c>, and the culture, which is null for the current one.
/// </summary>
internal readonly record struct ValueFormat(IFormatProvider? Culture, int Alignment = 0, string? Format = null)
{
    public static ValueFormat Invariant => new(CultureInfo.InvariantCulture);

    /// <summary>The text with spaces up to the alignment's width.</summary>
    public string Pad(string text) => Alignment < 0 ? text.PadRight(-Alignment) : text.PadLeft(Alignment);

    /// <summary>
    /// What goes between the elements of a sequence, or null if the format is meant for each of them.
    /// </summary>
    public string? SeparatorOf(object?[] elements)
    {
        if (Format is null or "")
        {
            return null;
        }

        // C# allows no space at the end of a format, so ", " needs its quotes.
        bool isQuoted = Format.StartsWith('\'') && Format.IndexOf('\'', 1) == Format.Length - 1;
        if (isQuoted)
        {
            return Format[1..^1];
        }

        bool showsNoValue = !Format.Any(c => char.IsAsciiLetterOrDigit(c) || c == '#');
        bool isSpacedWord = Format.StartsWith(' ') && !Array.Exists(elements, element => element is IFormattable);
        return showsNoValue || isSpacedWord ? Format : null;
    }
}
