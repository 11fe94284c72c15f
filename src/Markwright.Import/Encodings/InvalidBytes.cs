using System.Text;

namespace Markwright.Import.Encodings;

internal static class InvalidBytes
{
    /// <summary>Appends what a fallback gives for the bytes at an index. A strict one throws instead.</summary>
    public static void AppendInvalid(this StringBuilder text, byte[] bytes, int index, DecoderFallback fallback)
    {
        DecoderFallbackBuffer replacement = fallback.CreateFallbackBuffer();
        replacement.Fallback(bytes, index);
        while (replacement.Remaining > 0)
        {
            text.Append(replacement.GetNextChar());
        }
    }
}
