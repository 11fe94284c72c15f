using System.Text.Json;

namespace Markwright.Mdast;

/// <summary>Writing the text of a node, which may be of any length.</summary>
internal static class JsonWriting
{
    /// <summary>How much is held back before it goes to the stream.</summary>
    public const int ChunkSize = 32 * 1024;

    /// <summary>Writes <c>value</c> in pieces, because <see cref="Utf8JsonWriter"/> refuses a string of over 166 MB.</summary>
    public static void WriteValue(this Utf8JsonWriter json, ReadOnlySpan<char> value)
    {
        json.WritePropertyName("value");
        while (value.Length > ChunkSize)
        {
            json.WriteStringValueSegment(value[..ChunkSize], isFinalSegment: false);
            json.Flush();
            value = value[ChunkSize..];
        }

        json.WriteStringValueSegment(value, isFinalSegment: true);
    }
}
