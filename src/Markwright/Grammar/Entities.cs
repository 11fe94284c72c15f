using System.Text;

namespace Markwright.Grammar;

/// <summary>Character references: <c>&amp;copy;</c>, <c>&amp;#169;</c> and <c>&amp;#xA9;</c>.</summary>
internal static class Entities
{
    private const int LongestName = 31;

    // Filled as references are met, so that each is allocated once. A race only stores an equal string twice.
    private static readonly string?[] NamedValues = new string?[EntityTable.NameStarts.Length];
    private static readonly string?[] Latin1Values = new string?[256];

    /// <summary>The length of the reference that starts the text, or 0.</summary>
    public static int Scan(ReadOnlySpan<char> textAtAmpersand, out string value)
    {
        value = "";
        return Characters.At(textAtAmpersand, 1) == '#' ? ScanNumeric(textAtAmpersand, ref value) : ScanNamed(textAtAmpersand, ref value);
    }

    private static int ScanNumeric(ReadOnlySpan<char> text, ref string value)
    {
        bool isHex = Characters.At(text, 2) is 'x' or 'X';
        (int start, int radix, int mostDigits) = isHex ? (3, 16, 6) : (2, 10, 7);
        int end = start;
        int codePoint = 0;
        for (; end < text.Length && end - start < mostDigits && (isHex ? char.IsAsciiHexDigit(text[end]) : char.IsAsciiDigit(text[end])); end++)
        {
            codePoint = (codePoint * radix) + (text[end] <= '9' ? text[end] - '0' : (text[end] | 0x20) - 'a' + 10);
        }

        if (end == start || Characters.At(text, end) != ';')
        {
            return 0;
        }

        value = codePoint == 0 || !Rune.IsValid(codePoint) ? "\uFFFD"
            : codePoint < Latin1Values.Length ? Latin1Values[codePoint] ??= char.ConvertFromUtf32(codePoint)
            : char.ConvertFromUtf32(codePoint);
        return end + 1;
    }

    private static int ScanNamed(ReadOnlySpan<char> text, ref string value)
    {
        int end = 1;
        while (end <= LongestName && char.IsAsciiLetterOrDigit(Characters.At(text, end)))
        {
            end++;
        }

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
        for (int low = 0, high = starts.Length - 2; low <= high;)
        {
            int middle = (low + high) / 2;
            int order = name.SequenceCompareTo(EntityTable.Names.AsSpan(starts[middle]..starts[middle + 1]));
            if (order == 0)
            {
                return middle;
            }

            (low, high) = order < 0 ? (low, middle - 1) : (middle + 1, high);
        }

        return -1;
    }
}
