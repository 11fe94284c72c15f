using System.Text;

namespace Markwright.Import.Encodings;

/// <summary>An encoding that is a table of 256 characters.</summary>
internal sealed class SingleByteEncoding(int codePage, string name, char[] table) : Encoding(codePage)
{
    private const char Missing = '\uFFFD';
    private const int Size = 256;

    public override string WebName => name;

    public override string EncodingName => name;

    public override bool IsSingleByte => true;

    /// <summary>An encoding in which no byte is valid.</summary>
    public static SingleByteEncoding Refusing(int codePage, string name) =>
        new(codePage, name, new string(Missing, Size).ToCharArray());

    /// <summary>The first characters of Unicode, up to those that are given.</summary>
    public static SingleByteEncoding OfIso8859(int codePage, string name, string last) =>
        new(codePage, name, [.. Enumerable.Range(0, Size - last.Length).Select(value => (char)value), .. last]);

    public static SingleByteEncoding Revising(Encoding older, (int Byte, char Character)[] changes)
    {
        // .NET gives a private character for a byte that has none.
        char[] table = older.GetChars([.. Enumerable.Range(0, Size).Select(value => (byte)value)]);
        table = Array.ConvertAll(table, character => character is >= '\uF700' and <= '\uF8FE' ? Missing : character);
        foreach ((int value, char character) in changes)
        {
            table[value] = character;
        }

        return new(older.CodePage, older.WebName, table);
    }

    public override int GetCharCount(byte[] bytes, int index, int count) => Decode(bytes, index, count).Length;

    public override int GetChars(byte[] bytes, int byteIndex, int byteCount, char[] chars, int charIndex)
    {
        StringBuilder text = Decode(bytes, byteIndex, byteCount);
        text.CopyTo(0, chars, charIndex, text.Length);
        return text.Length;
    }

    public override int GetMaxCharCount(int byteCount) => byteCount * Math.Max(DecoderFallback.MaxCharCount, 1);

    public override int GetByteCount(char[] chars, int index, int count) => count;

    public override int GetBytes(char[] chars, int charIndex, int charCount, byte[] bytes, int byteIndex)
    {
        for (int offset = 0; offset < charCount; offset++)
        {
            char character = chars[charIndex + offset];
            int value = character == Missing ? -1 : Array.IndexOf(table, character);
            if (value < 0 && EncoderFallback is EncoderExceptionFallback)
            {
                EncoderFallback.CreateFallbackBuffer().Fallback(character, offset);
            }

            bytes[byteIndex + offset] = value < 0 ? (byte)'?' : (byte)value;
        }

        return charCount;
    }

    public override int GetMaxByteCount(int charCount) => charCount;

    private StringBuilder Decode(byte[] bytes, int start, int count)
    {
        StringBuilder text = new(count);
        for (int offset = 0; offset < count; offset++)
        {
            byte value = bytes[start + offset];
            if (table[value] == Missing)
            {
                text.AppendInvalid([value], offset, DecoderFallback);
            }
            else
            {
                text.Append(table[value]);
            }
        }

        return text;
    }
}
