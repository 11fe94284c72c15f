using System.Buffers;

namespace Markwright.Grammar;

/// <summary>Backslash escapes and character references, as they apply in destinations, titles and info strings.</summary>
internal static class Escapes
{
    private const int StackLength = 256;

    /// <summary>Whether a backslash at <paramref name="index"/> escapes the character after it.</summary>
    public static bool IsEscape(ReadOnlySpan<char> text, int index) =>
        text[index] == '\\' && Characters.IsAsciiPunctuation(Characters.At(text, index + 1));

    /// <summary>False if <see cref="Decode"/> is certain to return the text as it is.</summary>
    public static bool MayChange(ReadOnlySpan<char> text) => text.ContainsAny('\\', '&', '\r');

    /// <summary>Resolves escapes and references in one pass, and turns each line ending into a line feed.</summary>
    public static string Decode(ReadOnlySpan<char> text) => Resolve(text, backslashes: true);

    /// <summary>Resolves references only, as in an autolink, where a backslash is an ordinary character.</summary>
    public static string DecodeEntities(ReadOnlySpan<char> text) => Resolve(text, backslashes: false);

    private static string Resolve(ReadOnlySpan<char> text, bool backslashes)
    {
        if (!MayChange(text))
        {
            return text.ToString();
        }

        // No reference is shorter than its value, so the result fits in the length of the text.
        char[]? rented = text.Length > StackLength ? ArrayPool<char>.Shared.Rent(text.Length) : null;
        Span<char> result = rented ?? stackalloc char[StackLength];
        int length = 0;
        for (int index = 0; index < text.Length;)
        {
            string value = "";
            int entityLength = text[index] == '&' ? Entities.Scan(text[index..], out value) : 0;
            if (backslashes && IsEscape(text, index))
            {
                result[length++] = text[index + 1];
                index += 2;
            }
            else if (entityLength > 0)
            {
                value.CopyTo(result[length..]);
                length += value.Length;
                index += entityLength;
            }
            else if (text[index] == '\r')
            {
                result[length++] = '\n';
                index = Characters.SkipLineEnding(text, index);
            }
            else
            {
                result[length++] = text[index++];
            }
        }

        string decoded = result[..length].ToString();
        if (rented is not null)
        {
            ArrayPool<char>.Shared.Return(rented);
        }

        return decoded;
    }
}
