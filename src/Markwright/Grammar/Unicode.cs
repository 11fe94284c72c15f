using System.Globalization;
using System.Text;

namespace Markwright.Grammar;

/// <summary>
/// What Unicode says of a code point. Each runtime has tables of another version, so the same text would not give the
/// same bytes everywhere with theirs.
/// </summary>
internal static class Unicode
{
    public static UnicodeCategory CategoryOf(int codePoint) =>
        (UnicodeCategory)UnicodeTable.Categories[KindOf(codePoint)];

    public static GraphemeClass GraphemeClassOf(int codePoint) => UnicodeTable.GraphemeClasses[KindOf(codePoint)];

    /// <summary>The columns that it takes in a monospaced editor: 0, 1 or 2.</summary>
    public static int WidthOf(int codePoint) => UnicodeTable.Widths[KindOf(codePoint)];

    /// <summary>The same where U+FE0F follows, which makes a narrow sign such as <c>❤</c> a wide emoji.</summary>
    public static int EmojiWidthOf(int codePoint) => UnicodeTable.EmojiWidths[KindOf(codePoint)];

    public static bool IsLetter(int codePoint) =>
        codePoint < 0x80 ? char.IsAsciiLetter((char)codePoint) : CategoryOf(codePoint) <= UnicodeCategory.OtherLetter;

    public static bool IsDigit(int codePoint) =>
        codePoint < 0x80
            ? char.IsAsciiDigit((char)codePoint)
            : CategoryOf(codePoint) == UnicodeCategory.DecimalDigitNumber;

    public static bool IsLetterOrDigit(int codePoint) => IsLetter(codePoint) || IsDigit(codePoint);

    public static bool IsUpper(int codePoint) => CategoryOf(codePoint) == UnicodeCategory.UppercaseLetter;

    public static bool IsLower(int codePoint) => CategoryOf(codePoint) == UnicodeCategory.LowercaseLetter;

    public static bool IsPunctuation(int codePoint) =>
        CategoryOf(codePoint) is >= UnicodeCategory.ConnectorPunctuation and <= UnicodeCategory.OtherPunctuation;

    public static bool IsSymbol(int codePoint) =>
        CategoryOf(codePoint) is >= UnicodeCategory.MathSymbol and <= UnicodeCategory.OtherSymbol;

    public static int ToLower(int codePoint) => codePoint switch
    {
        >= 'A' and <= 'Z' => codePoint + ('a' - 'A'),
        < 0x80 => codePoint,
        _ => Map(codePoint, UnicodeTable.LowerFrom, UnicodeTable.LowerTo),
    };

    public static int ToUpper(int codePoint) => codePoint switch
    {
        >= 'a' and <= 'z' => codePoint - ('a' - 'A'),
        < 0x80 => codePoint,
        _ => Map(codePoint, UnicodeTable.UpperFrom, UnicodeTable.UpperTo),
    };

    public static char ToLower(char character) => (char)ToLower((int)character);

    public static char ToUpper(char character) => (char)ToUpper((int)character);

    public static string ToLower(string text) => MapAll(text, ToLower);

    public static string ToUpper(string text) => MapAll(text, ToUpper);

    private static int KindOf(int codePoint)
    {
        int run = codePoint / UnicodeTable.LeafLength;
        int branch = UnicodeTable.Roots[run / UnicodeTable.BranchLength];
        int leaf = UnicodeTable.Branches[(branch * UnicodeTable.BranchLength) + (run % UnicodeTable.BranchLength)];
        return UnicodeTable.Leaves[(leaf * UnicodeTable.LeafLength) + (codePoint % UnicodeTable.LeafLength)];
    }

    private static int Map(int codePoint, ReadOnlySpan<int> from, ReadOnlySpan<int> to)
    {
        int index = from.BinarySearch(codePoint);
        return index < 0 ? codePoint : to[index];
    }

    /// <summary>No letter changes its plane with its case, so the length stays. A lone surrogate stays too.</summary>
    private static string MapAll(string text, Func<int, int> map)
    {
        char[]? changed = null;
        for (int index = 0; index < text.Length; index++)
        {
            Rune.DecodeFromUtf16(text.AsSpan(index), out Rune rune, out _);
            int mapped = map(rune.Value);
            if (mapped != rune.Value)
            {
                changed ??= text.ToCharArray();
                new Rune(mapped).EncodeToUtf16(changed.AsSpan(index));
            }
        }

        return changed is null ? text : new(changed);
    }
}
