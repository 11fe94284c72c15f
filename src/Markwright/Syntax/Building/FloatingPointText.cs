using System.Globalization;

namespace Markwright.Syntax.Building;

/// <summary>
/// Formats a value as .NET 10 does. Older runtimes round a <see cref="double"/> to 15 digits before anything else, so
/// there <c>0.1 + 0.2</c> would be <c>0.3</c>, and <c>2.675</c> with two decimals <c>2.68</c>.
/// </summary>
internal static class FloatingPointText
{
    private const double LargestDecimal = 1e28;
    private const int MostDecimals = 28;

    private static readonly bool RuntimeIsExact = (0.1 + 0.2).ToString(CultureInfo.InvariantCulture) != "0.3";

    public static string Of(IFormattable value, string? format, IFormatProvider? culture) => value switch
    {
        double number when !RuntimeIsExact => Exact(number, isSingle: false, format, culture),
        float number when !RuntimeIsExact => Exact(number, isSingle: true, format, culture),
        _ => value.ToString(format, culture) ?? "",
    };

    private static string Exact(double number, bool isSingle, string? format, IFormatProvider? culture)
    {
        if (double.IsNaN(number) || double.IsInfinity(number))
        {
            return number.ToString(format, culture);
        }

        string text = format switch
        {
            null or "" or "G" or "R" => AsItsType($"G{FewestDigits(number, isSingle)}"),
            _ when Math.Abs(number) < LargestDecimal && DecimalsOf(format, culture) is int decimals =>
                decimal.Round(AllDigits(number), decimals, MidpointRounding.ToEven).ToString(format, culture),
            _ => AsItsType(format),
        };

        // "-0.00" keeps its sign, unless the format has a section of its own for negative numbers.
        bool isNegative = BitConverter.DoubleToInt64Bits(number) < 0 && format?.Contains(';') != true;
        bool lostSign = isNegative && text == 0.0.ToString(format, culture);
        return lostSign ? NumberFormatInfo.GetInstance(culture).NegativeSign + text : text;

        string AsItsType(string? wanted) =>
            isSingle ? ((float)number).ToString(wanted, culture) : number.ToString(wanted, culture);
    }

    /// <summary>The least precision, from the type's usual one on, that reads back as the same number.</summary>
    private static int FewestDigits(double number, bool isSingle)
    {
        (int digits, int most) = isSingle ? (7, 9) : (15, 17);
        for (; digits < most; digits++)
        {
            string text = number.ToString($"G{digits}", CultureInfo.InvariantCulture);
            bool isRead = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double read);
            if (isRead && number == (isSingle ? (float)read : read))
            {
                break;
            }
        }

        return digits;
    }

    /// <summary>
    /// The decimals that a standard format such as <c>F2</c> keeps of the number, or null for any other.
    /// </summary>
    private static int? DecimalsOf(string format, IFormatProvider? culture)
    {
        NumberFormatInfo usual = NumberFormatInfo.GetInstance(culture);
        bool isGiven = int.TryParse(format[1..], NumberStyles.None, CultureInfo.InvariantCulture, out int given);
        int? decimals = format[0] switch
        {
            _ when !isGiven && format.Length > 1 => null,
            'F' or 'f' or 'N' or 'n' => isGiven ? given : usual.NumberDecimalDigits,
            'C' or 'c' => isGiven ? given : usual.CurrencyDecimalDigits,
            'P' or 'p' => 2 + (isGiven ? given : usual.PercentDecimalDigits),
            _ => null,
        };
        return decimals is >= 0 and <= MostDecimals ? decimals : null;
    }

    private static decimal AllDigits(double number) =>
        decimal.Parse(
            number.ToString("E16", CultureInfo.InvariantCulture), NumberStyles.Float, CultureInfo.InvariantCulture);
}
