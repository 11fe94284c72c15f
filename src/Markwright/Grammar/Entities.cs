using System.Globalization;
using System.Text;

namespace Markwright.Grammar;

/// <summary>Character references: <c>&amp;copy;</c>, <c>&amp;#169;</c> and <c>&amp;#xA9;</c>.</summary>
internal static class Entities
{
    private const int LongestName = 31;
    private const int MostDecimalDigits = 7;
    private const int MostHexDigits = 6;

    // Filled as references are met, so that each is allocated once. A race only stores an equal string twice.
    private static readonly string?[] NamedValues = new string?[EntityTable.NameStarts.Length];
    private static readonly string?[] Latin1Values = new string?[256];

    /// <summary>The length of the reference that starts the text, or 0.</summary>
    public static int Scan(ReadOnlySpan<char> textAtAmpersand, out string value)
    {
        value = "";
        bool isNumeric = Characters.At(textAtAmpersand, 1) == '#';
        return isNumeric ? ScanNumeric(textAtAmpersand, ref value) : ScanNamed(textAtAmpersand, ref value);
    }

    /// <summary>Whether more characters could make a reference of all of the text.</summary>
    public static bool IsUnfinished(ReadOnlySpan<char> textAtAmpersand)
    {
        ReadOnlySpan<char> name = textAtAmpersand[(textAtAmpersand.StartsWith("&#") ? 2 : 1)..];
        return name.Length <= LongestName && SkipName(name, 0) == name.Length;
    }

    private static int ScanNumeric(ReadOnlySpan<char> text, ref string value)
    {
        bool isHex = Characters.At(text, 2) is 'x' or 'X';
        int start = isHex ? "&#x".Length : "&#".Length;
        int limit = Math.Min(text.Length, start + (isHex ? MostHexDigits : MostDecimalDigits));
        int end = start;
        while (end < limit && (isHex ? char.IsAsciiHexDigit(text[end]) : char.IsAsciiDigit(text[end])))
        {
            end++;
        }

        if (end == start || Characters.At(text, end) != ';')
        {
            return 0;
        }

        NumberStyles digits = isHex ? NumberStyles.AllowHexSpecifier : NumberStyles.None;
        value = ValueOf(int.Parse(text[start..end], digits, CultureInfo.InvariantCulture));
        return end + 1;
    }

    private static string ValueOf(int codePoint)
    {
        if (codePoint == 0 || !Rune.IsValid(codePoint))
        {
            return "\uFFFD";
        }

        if (codePoint >= Latin1Values.Length)
        {
            return char.ConvertFromUtf32(codePoint);
        }

        return Latin1Values[codePoint] ??= char.ConvertFromUtf32(codePoint);
    }

    private static int SkipName(ReadOnlySpan<char> text, int index)
    {
        while (index <= LongestName && char.IsAsciiLetterOrDigit(Characters.At(text, index)))
        {
            index++;
        }

        return index;
    }

    private static int ScanNamed(ReadOnlySpan<char> text, ref string value)
    {
        int end = SkipName(text, 1);
        int index = Characters.At(text, end) == ';' ? IndexOfName(text[1..end]) : -1;
        if (index < 0)
        {
            return 0;
        }

        value = NamedValues[index] ??= EntityTable.Values[EntityTable.ValueStarts[index]..EntityTable.ValueStarts[index + 1]];
        return end + 1;
    }

    private static int IndexOfName(ReadOnlySpan<char> name)
    {
        ReadOnlySpan<ushort> starts = EntityTable.NameStarts;
        int low = 0;
        int high = starts.Length - 2;
        while (low <= high)
        {
            int middle = (low + high) / 2;
            int order = name.SequenceCompareTo(EntityTable.Names.AsSpan(starts[middle]..starts[middle + 1]));
            if (order == 0)
            {
                return middle;
            }

            if (order < 0)
            {
                high = middle - 1;
            }
            else
            {
                low = middle + 1;
            }
        }

        return -1;
    }
}
