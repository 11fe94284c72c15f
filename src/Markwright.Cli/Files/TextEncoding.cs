using System.Text;

namespace Markwright.Cli.Files;

/// <summary>
/// How a file stores its text. Both directions are strict: no byte and no character is ever replaced.
/// </summary>
internal sealed record TextEncoding(Encoding Encoding, bool HasBom)
{
    private const int SampleLength = 4096;

    /// <summary>UTF-32 is first, because its mark starts with that of UTF-16.</summary>
    private static readonly Encoding[] Marked =
    [
        new UTF32Encoding(bigEndian: false, byteOrderMark: true, throwOnInvalidCharacters: true),
        new UTF32Encoding(bigEndian: true, byteOrderMark: true, throwOnInvalidCharacters: true),
        new UnicodeEncoding(bigEndian: false, byteOrderMark: true, throwOnInvalidBytes: true),
        new UnicodeEncoding(bigEndian: true, byteOrderMark: true, throwOnInvalidBytes: true),
        new UTF8Encoding(encoderShouldEmitUTF8Identifier: true, throwOnInvalidBytes: true),
    ];

    public static TextEncoding Utf8 { get; } = new(Marked[^1], HasBom: false);

    /// <summary>Whether ASCII takes more than one byte, which makes the file binary to git.</summary>
    public bool IsWide => Encoding is UnicodeEncoding or UTF32Encoding;

    /// <summary>The encoding with this name or code page number, or null.</summary>
    public static Encoding? Find(string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        name = name.ToLowerInvariant() switch
        {
            "utf8" => "utf-8",
            ['c', 'p', .. string digits] => digits,
            string other => other,
        };
        try
        {
            return int.TryParse(name, out int page) && page > 0
                ? Encoding.GetEncoding(page, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback)
                : Encoding.GetEncoding(name, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    /// <summary>A byte order mark decides, then what the user declared. Otherwise it is UTF-8.</summary>
    public static TextEncoding Detect(ReadOnlySpan<byte> bytes, Encoding? declared)
    {
        foreach (Encoding encoding in Marked)
        {
            if (bytes.StartsWith(encoding.Preamble))
            {
                return new(encoding, HasBom: true);
            }
        }

        if (declared is not (UTF8Encoding or UnicodeEncoding or UTF32Encoding) && GuessUtf16(bytes) is { } guess)
        {
            string advice = $"Pass --encoding {guess}, or --encoding utf-8 if it is not.";
            throw new CliException($"This looks like UTF-16 without a byte order mark. {advice}", new(null, 1, 1));
        }

        return declared is null ? Utf8 : new(declared, HasBom: false);
    }

    /// <summary>The text, without its byte order mark.</summary>
    public string Decode(ReadOnlySpan<byte> bytes)
    {
        bytes = bytes[(HasBom ? Encoding.Preamble.Length : 0)..];
        try
        {
            return Encoding.GetString(bytes);
        }
        catch (DecoderFallbackException error)
        {
            string unknown = string.Join(' ', (error.BytesUnknown ?? []).Select(value => $"0x{value:X2}"));
            string likely = bytes.Contains((byte)0) ? "utf-16le" : "windows-1252";
            string advice = HasBom
                ? "which the byte order mark declares. Repair the file, or remove the mark and pass --encoding."
                : $"so name the file's encoding, as in --encoding {likely}.";
            Encoding lenient = Encoding.GetEncoding(Encoding.CodePage);
            Place place = Place.After(lenient.GetString(bytes[..Math.Clamp(error.Index, 0, bytes.Length)]));
            throw new CliException($"{unknown} is not valid {Encoding.WebName.ToUpperInvariant()}, {advice}", place);
        }
    }

    public byte[] Encode(string text)
    {
        try
        {
            ReadOnlySpan<byte> bom = HasBom ? Encoding.Preamble : default;
            byte[] bytes = new byte[bom.Length + Encoding.GetByteCount(text)];
            bom.CopyTo(bytes);
            Encoding.GetBytes(text, bytes.AsSpan(bom.Length));
            return bytes;
        }
        catch (EncoderFallbackException error)
        {
            int character = error.IsUnknownSurrogate()
                ? char.ConvertToUtf32(error.CharUnknownHigh, error.CharUnknownLow)
                : error.CharUnknown;
            throw new CliException(
                $"The result needs the character U+{character:X4}, which {Encoding.WebName} does not have.");
        }
    }

    /// <summary>
    /// Alphabets in UTF-16 are valid UTF-8 too, with a control character as every other byte.
    /// A stray NUL, as in "a\0b\n", is not enough.
    /// </summary>
    private static string? GuessUtf16(ReadOnlySpan<byte> bytes)
    {
        ReadOnlySpan<byte> sample = bytes[..Math.Min(bytes.Length & ~1, SampleLength)];
        if (!sample.ContainsAnyInRange((byte)0, (byte)8))
        {
            return null;
        }

        int evenControls = CountControls(sample, start: 0);
        int oddControls = CountControls(sample, start: 1);
        bool endsInLittleEndianLineFeed = bytes.Length % 2 == 0 && bytes.EndsWith("\n\0"u8);
        if (endsInLittleEndianLineFeed && evenControls <= oddControls)
        {
            return "utf-16le";
        }

        bool isMostlyControls = Math.Max(evenControls, oddControls) > sample.Length / 4;
        if (!isMostlyControls || evenControls == oddControls)
        {
            return null;
        }

        return evenControls < oddControls ? "utf-16le" : "utf-16be";
    }

    /// <summary>Looks at every other byte. In a very short text, the line endings would outweigh the rest.</summary>
    private static int CountControls(ReadOnlySpan<byte> sample, int start)
    {
        bool countsLineEndings = sample.Length >= 16;
        int count = 0;
        for (int index = start; index < sample.Length; index += 2)
        {
            bool isLineEnding = sample[index] is (byte)'\n' or (byte)'\r';
            if (sample[index] < ' ' && (countsLineEndings || !isLineEnding))
            {
                count++;
            }
        }

        return count;
    }
}
