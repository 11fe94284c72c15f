using System.Text;
using Wcwidth;

namespace Markwright.Writing;

/// <summary>How many columns text takes in a monospaced editor.</summary>
internal static class DisplayWidth
{
    public static int Of(ReadOnlySpan<char> text)
    {
        if (Ascii.IsValid(text))
        {
            return text.Length;
        }

        // The library measures emoji sequences as a whole, but gives up on text with a control character.
        int width = UnicodeCalculator.GetWidth(text);
        if (width < 0)
        {
            width = 0;
            foreach (Rune rune in text.EnumerateRunes())
            {
                width += Math.Abs(UnicodeCalculator.GetWidth(rune));
            }
        }

        return width;
    }
}
