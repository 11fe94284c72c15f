using System.Buffers;
using System.Globalization;
using System.Text;
using Markwright.Grammar;

namespace Markwright.Writing;

/// <summary>Spells destinations, titles and info strings, in which only backslashes and character references are syntax.</summary>
internal static class LinkSpelling
{
    private static readonly SearchValues<char> Suspects = SearchValues.Create("\\&<>\"'()\r\n\0");

    /// <summary>The destination with any angle brackets that it needs.</summary>
    /// <param name="url">The decoded destination.</param>
    /// <param name="bracketed">Whether to use angle brackets in any case.</param>
    public static string Destination(string url, bool bracketed = false) =>
        bracketed || NeedsAngleBrackets(url) ? $"<{Encode(url, "<>", protectEdges: true)}>" : Encode(url, "", protectEdges: false);

    /// <summary>The title with its quotes.</summary>
    public static string Title(string title) => Title(title, title.Contains('"') && !title.Contains('\'') ? '\'' : '"');

    public static string Title(string title, char opener) => opener == '('
        ? $"({Encode(title, "()", protectEdges: false, quoted: true)})"
        : $"{opener}{Encode(title, [opener], protectEdges: false, quoted: true)}{opener}";

    /// <summary>What follows the label of a definition, or stands in the parentheses of a link.</summary>
    public static string Target(string url, string? title, bool isDefinition) =>
        title is null ? Destination(url, isDefinition && url is "") : $"{Destination(url, url is "")} {Title(title)}";

    public static string Info(string info, WriterOptions style) =>
        style.ExactWhitespace ? Encode(info, "", protectEdges: true) : Encode(info.Trim(' ', '\t'), "", protectEdges: false);

    /// <summary>Whether an ampersand here could start a character reference in any parser. They differ in how many digits they allow.</summary>
    public static bool LooksLikeEntity(ReadOnlySpan<char> textAtAmpersand)
    {
        if (textAtAmpersand is not ['&', '#', ..])
        {
            return Entities.Scan(textAtAmpersand, out _) > 0;
        }

        bool hex = textAtAmpersand is [_, _, 'x' or 'X', ..];
        int start = hex ? 3 : 2;
        int end = start;
        while (end < start + 9 && (hex ? char.IsAsciiHexDigit(Characters.At(textAtAmpersand, end)) : char.IsAsciiDigit(Characters.At(textAtAmpersand, end))))
        {
            end++;
        }

        return end > start && Characters.At(textAtAmpersand, end) == ';';
    }

    private static bool NeedsAngleBrackets(ReadOnlySpan<char> url)
    {
        if (url.StartsWith('<') || url.ContainsAnyInRange('\0', ' ') || url.Contains('\x7F'))
        {
            return true;
        }

        int depth = 0;
        for (int at; depth is >= 0 and < LinkSyntax.MaxParenthesisDepth && (at = url.IndexOfAny('(', ')')) >= 0; url = url[(at + 1)..])
        {
            depth += url[at] == '(' ? 1 : -1;
        }

        return depth != 0;
    }

    private static string Encode(string text, ReadOnlySpan<char> delimiters, bool protectEdges, bool quoted = false)
    {
        if (!protectEdges && !text.AsSpan().ContainsAny(Suspects))
        {
            return text;
        }

        StringBuilder result = new(text.Length + 8);
        for (int index = 0; index < text.Length; index++)
        {
            char c = text[index];
            bool isLast = index == text.Length - 1;

            // cmark-gfm trims a destination, and misreads a title that ends in two backslashes.
            if (Characters.IsLineEnding(c) || (protectEdges && (index == 0 || isLast) && c is > '\0' and <= ' ') || (quoted && isLast && c == '\\'))
            {
                result.Append(CultureInfo.InvariantCulture, $"&#{(int)c};");
            }
            else if (c == '&' && LooksLikeEntity(text.AsSpan(index)))
            {
                // cmark-gfm decodes references before backslashes, so "\&copy;" would not do.
                result.Append("&amp;");
            }
            else
            {
                bool escape = delimiters.Contains(c) || (c == '\\' && (isLast || Characters.IsAsciiPunctuation(text[index + 1]) || text[index + 1] < ' ' || (protectEdges && index == text.Length - 2)));
                result.Append(escape ? "\\" : "").Append(c == '\0' ? '\uFFFD' : c);
            }
        }

        return result.ToString();
    }
}
