using System.Globalization;
using System.Text;
using Markwright.Grammar;

namespace Markwright.Html.Slugs;

/// <summary>See <see cref="HeadingIdStyle.GitHub"/>.</summary>
internal static class GitHubSlug
{
    public static string Of(string text)
    {
        StringBuilder slug = new(text.Length);
        Span<char> units = stackalloc char[2];
        foreach (Rune rune in text.EnumerateRunes())
        {
            if (rune.Value is ' ' or '-')
            {
                slug.Append('-');
            }
            else if (rune.Value == 'İ')
            {
                // The one letter whose lower case is two characters.
                slug.Append("i\u0307");
            }
            else if (IsWordCharacter(rune))
            {
                slug.Append(units[..new Rune(Unicode.ToLower(rune.Value)).EncodeToUtf16(units)]);
            }
        }

        return slug.ToString();
    }

    private static bool IsWordCharacter(Rune rune) =>
        Unicode.CategoryOf(rune.Value) is <= UnicodeCategory.LetterNumber or UnicodeCategory.ConnectorPunctuation
        || IsEnclosedLetter(rune);

    /// <summary>
    /// Letters in circles and squares, such as Ⓐ, are symbols that Unicode also counts as alphabetic.
    /// </summary>
    private static bool IsEnclosedLetter(Rune rune) => rune.Value is
        (>= 0x24B6 and <= 0x24E9) or (>= 0x1F130 and <= 0x1F149)
        or (>= 0x1F150 and <= 0x1F169) or (>= 0x1F170 and <= 0x1F189);
}
