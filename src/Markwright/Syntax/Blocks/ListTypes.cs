using System.Globalization;
using System.Text;
using Markwright.Grammar;

namespace Markwright.Syntax;

/// <summary>How <see cref="ListNumerals"/> count, and the names that HTML and mdast have for them.</summary>
internal static class ListTypes
{
    private const int AlphabetLength = 26;
    private const int HighestRoman = 3999;

    private static readonly string[] Names = ["1", "a", "A", "i", "I"];

    private static readonly (int Value, string Digits)[] Roman =
    [
        (1000, "m"), (900, "cm"), (500, "d"), (400, "cd"), (100, "c"), (90, "xc"), (50, "l"), (40, "xl"),
        (10, "x"), (9, "ix"), (5, "v"), (4, "iv"), (1, "i"),
    ];

    public static string Of(ListNumerals numerals) => Names[(int)numerals];

    /// <summary>Digits for an unknown name, as in a browser.</summary>
    public static ListNumerals Read(string? name) => (ListNumerals)Math.Max(0, Array.IndexOf(Names, name));

    /// <summary>A number as browsers show it: in digits if the numerals cannot write it.</summary>
    public static string Count(ListNumerals numerals, int number) => numerals switch
    {
        ListNumerals.LowerLetters when number > 0 => Letters(number, 'a'),
        ListNumerals.UpperLetters when number > 0 => Letters(number, 'A'),
        ListNumerals.LowerRoman when number is > 0 and <= HighestRoman => LowerRoman(number),
        ListNumerals.UpperRoman when number is > 0 and <= HighestRoman => Unicode.ToUpper(LowerRoman(number)),
        _ => number.ToString(CultureInfo.InvariantCulture),
    };

    private static string Letters(int number, char first) =>
        number == 0
            ? ""
            : Letters((number - 1) / AlphabetLength, first) + (char)(first + ((number - 1) % AlphabetLength));

    private static string LowerRoman(int number)
    {
        StringBuilder text = new();
        foreach ((int value, string digits) in Roman)
        {
            text.Insert(text.Length, digits, number / value);
            number %= value;
        }

        return text.ToString();
    }
}
