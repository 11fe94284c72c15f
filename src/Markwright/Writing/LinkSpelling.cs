using System.Buffers;
using System.Globalization;
using System.Text;
using Markwright.Grammar;

namespace Markwright.Writing;

/// <summary>
/// Spells destinations, titles and info strings, in which only backslashes and character references are syntax.
/// </summary>
internal static class LinkSpelling
{
    /// <summary>The most digits that any parser allows in a numeric character reference.</summary>
    private const int MostReferenceDigits = 9;

    private static readonly SearchValues<char> Suspects = SearchValues.Create("\\&<>\"'()\r\n\0");

    /// <summary>Which characters, besides line endings, are written as character references.</summary>
    [Flags]
    private enum References
    {
        None = 0,

        /// <summary>A space or control character at either end, where parsers trim.</summary>
        EdgeSpaces = 1,

        /// <summary>A backslash at the end, since cmark-gfm misreads a title that ends in two.</summary>
        LastBackslash = 2,

        /// <summary>Every space and control character, which would end a bare destination.</summary>
        Spaces = 4,

        /// <summary>Every backtick, which the info string after a fence of backticks cannot hold.</summary>
        Backticks = 8,
    }

    /// <summary>The destination with any angle brackets that it needs.</summary>
    /// <param name="url">The decoded destination.</param>
    /// <param name="bracketed">Whether to use angle brackets in any case.</param>
    public static string Destination(string url, bool bracketed = false) =>
        bracketed || NeedsAngleBrackets(url)
            ? $"<{Encode(url, "<>", References.EdgeSpaces)}>"
            : Encode(url, "", References.None);

    /// <summary>The title with the quotes that need the fewest escapes.</summary>
    public static string Title(string title)
    {
        bool holdsOnlyDoubleQuotes = title.Contains('"') && !title.Contains('\'');
        return Title(title, holdsOnlyDoubleQuotes ? '\'' : '"');
    }

    /// <summary>The title between a given quote, or between parentheses.</summary>
    public static string Title(string title, char opener)
    {
        char closer = opener == '(' ? ')' : opener;
        return $"{opener}{Encode(title, [opener, closer], References.LastBackslash)}{closer}";
    }

    /// <summary>What follows the label of a definition, or stands in the parentheses of a link.</summary>
    public static string Target(string url, string? title, bool isDefinition)
    {
        // "[a]:" is no definition, and in "[a]( "b")" the title would be the destination.
        bool mustBeVisible = url is "" && (isDefinition || title is not null);
        string destination = Destination(url, mustBeVisible);
        return title is null ? destination : $"{destination} {Title(title)}";
    }

    /// <summary>What follows an opening fence.</summary>
    public static string Info(string info, WriterOptions style) =>
        style.ExactWhitespace
            ? Encode(info, "", References.EdgeSpaces)
            : Encode(info.Trim(' ', '\t'), "", References.None);

    /// <summary>Text for the inside of a destination whose delimiters someone else writes.</summary>
    public static string PartOfDestination(string text) => Encode(text, "<>()", References.Spaces);

    /// <summary>Text for the inside of a title whose quotes someone else writes.</summary>
    public static string PartOfTitle(string text, char opener) => Title(text, opener)[1..^1];

    /// <summary>Text for the info string of a fence that someone else writes.</summary>
    public static string PartOfInfo(string text) => Encode(text, "", References.EdgeSpaces | References.Backticks);

    /// <summary>Whether an ampersand here could start a character reference in any parser.</summary>
    public static bool LooksLikeEntity(ReadOnlySpan<char> textAtAmpersand) => textAtAmpersand switch
    {
        ['&', '#', 'x' or 'X', .. var digits] => IsNumberAndSemicolon(digits, isHex: true),
        ['&', '#', .. var digits] => IsNumberAndSemicolon(digits, isHex: false),
        _ => Entities.Scan(textAtAmpersand, out _) > 0,
    };

    private static bool IsNumberAndSemicolon(ReadOnlySpan<char> text, bool isHex)
    {
        int digits = 0;
        while (digits < MostReferenceDigits && IsDigit(Characters.At(text, digits), isHex))
        {
            digits++;
        }

        return digits > 0 && Characters.At(text, digits) == ';';
    }

    private static bool IsDigit(char character, bool isHex) =>
        isHex ? char.IsAsciiHexDigit(character) : char.IsAsciiDigit(character);

    private static bool NeedsAngleBrackets(ReadOnlySpan<char> url) =>
        url.StartsWith('<')
        || url.ContainsAnyInRange('\0', ' ')
        || url.Contains('\x7F')
        || !HasBalancedParentheses(url);

    private static bool HasBalancedParentheses(ReadOnlySpan<char> url)
    {
        int depth = 0;
        while (url.IndexOfAny('(', ')') is >= 0 and int at)
        {
            depth += url[at] == '(' ? 1 : -1;
            if (depth is < 0 or >= LinkSyntax.MaxParenthesisDepth)
            {
                return false;
            }

            url = url[(at + 1)..];
        }

        return depth == 0;
    }

    private static string Encode(string text, ReadOnlySpan<char> delimiters, References references)
    {
        bool onlySuspectsChange = references is References.None or References.LastBackslash;
        if (onlySuspectsChange && !text.AsSpan().ContainsAny(Suspects))
        {
            return text;
        }

        StringBuilder result = new(text.Length + 8);
        for (int index = 0; index < text.Length; index++)
        {
            char character = text[index];
            if (NeedsReference(text, index, references))
            {
                result.Append(CultureInfo.InvariantCulture, $"&#{(int)character};");
            }
            else if (character == '&' && LooksLikeEntity(text.AsSpan(index)))
            {
                // cmark-gfm decodes references before backslashes, so "\&copy;" would not do.
                result.Append("&amp;");
            }
            else if (delimiters.Contains(character) || IsEscapingBackslash(text, index, references))
            {
                result.Append('\\').Append(character);
            }
            else
            {
                result.Append(character == '\0' ? '\uFFFD' : character);
            }
        }

        return result.ToString();
    }

    private static bool NeedsReference(string text, int index, References references)
    {
        bool isLast = index == text.Length - 1;
        bool isAtEdge = index == 0 || isLast;
        return text[index] switch
        {
            '\n' or '\r' => true,
            (> '\0' and <= ' ') or '\x7F' when references.HasFlag(References.Spaces) => true,
            > '\0' and <= ' ' => isAtEdge && references.HasFlag(References.EdgeSpaces),
            '\\' => isLast && references.HasFlag(References.LastBackslash),
            '`' => references.HasFlag(References.Backticks),
            _ => false,
        };
    }

    /// <summary>
    /// Whether this is a backslash that would escape what is written after it: punctuation, a reference or the closer.
    /// </summary>
    private static bool IsEscapingBackslash(string text, int index, References references)
    {
        int next = index + 1;
        if (text[index] != '\\')
        {
            return false;
        }

        return next == text.Length
            || Characters.IsAsciiPunctuation(text[next])
            || NeedsReference(text, next, references);
    }
}
