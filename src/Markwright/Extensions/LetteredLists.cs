using System.Buffers;
using Markwright.Grammar;
using Markwright.Parsing;
using Markwright.Syntax;

namespace Markwright.Extensions;

/// <summary>
/// The markers <c>a.</c>, <c>B)</c> and <c>iv.</c> of an <see cref="OrderedList"/>. A list that starts with a numeral
/// of <c>i</c>, <c>v</c> and <c>x</c> is Roman, but after <c>h.</c> comes the letter <c>i.</c>
/// </summary>
internal sealed class LetteredLists() : BlockSyntax(typeof(OrderedList), Alphabets, BlockShape.ListItem)
{
    public static readonly BlockSyntax Syntax = new LetteredLists();

    private const string Alphabets = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
    private const string RomanDigits = "ivxlcdm";
    private const int LongestNumeral = 15;

    private static readonly SearchValues<char> LowRomanDigits = SearchValues.Create("ivxIVX");

    private static ReadOnlySpan<short> RomanValues => [1, 5, 10, 50, 100, 500, 1000];

    public override void Scan(ref BlockCursor cursor)
    {
        ReadOnlySpan<char> line = cursor.Line;
        int length = 1;
        while (length <= LongestNumeral && char.IsAsciiLetter(Characters.At(line, length)))
        {
            length++;
        }

        char delimiter = Characters.At(line, length);
        bool isMarker = delimiter is '.' or ')' && Characters.IsSeparator(Characters.At(line, length + 1));
        OrderedList? open = cursor.List?.Delimiter == delimiter ? cursor.List : null;
        if (isMarker && Read(line[..length], open) is var (numerals, number))
        {
            cursor.Enter(new OrderedList { Numerals = numerals, Start = number, Delimiter = delimiter }, length + 1);
        }
    }

    public override Markers? Spell(Node node)
    {
        var list = (OrderedList)node;
        return new(ListTypes.Count(list.Numerals, list.Start) + (list.Delimiter ?? '.'));
    }

    private static (ListNumerals Numerals, int Number)? Read(ReadOnlySpan<char> numeral, OrderedList? open)
    {
        bool isLower = char.IsAsciiLetterLower(numeral[0]);
        ListNumerals letters = isLower ? ListNumerals.LowerLetters : ListNumerals.UpperLetters;
        ListNumerals roman = isLower ? ListNumerals.LowerRoman : ListNumerals.UpperRoman;

        // "mix." and "MD." start sentences, so the higher numerals only go on with a list.
        bool mayBeRoman = numeral.Length > 1
            ? open?.Numerals == roman || !numeral.ContainsAnyExcept(LowRomanDigits)
            : open?.Numerals != letters && LowRomanDigits.Contains(numeral[0]);
        if (!mayBeRoman)
        {
            return numeral.Length == 1 ? (letters, numeral[0] - (isLower ? 'a' : 'A') + 1) : null;
        }

        int number = RomanNumber(numeral);
        return numeral.SequenceEqual(ListTypes.Count(roman, number)) ? (roman, number) : null;
    }

    /// <summary>The value of a numeral if it is well formed, and otherwise any number.</summary>
    private static int RomanNumber(ReadOnlySpan<char> numeral)
    {
        int number = 0;
        int previous = 0;
        foreach (char letter in numeral)
        {
            int digit = RomanDigits.IndexOf((char)(letter | ' '));
            int value = digit < 0 ? 0 : RomanValues[digit];
            number += previous < value ? value - (2 * previous) : value;
            previous = value;
        }

        return number;
    }
}
