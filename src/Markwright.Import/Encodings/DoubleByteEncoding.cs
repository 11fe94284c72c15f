using System.Text;

namespace Markwright.Import.Encodings;

/// <summary>
/// Big5, EUC-JP or EUC-KR, in which browsers read no character of private use. .NET gives one for many a pair that it
/// lacks, such as those of Hong Kong. Here such a pair is invalid, so that its loss shows.
/// </summary>
internal sealed class DoubleByteEncoding(int codePage)
    : Encoding(codePage, EncoderFallback.ReplacementFallback, new DecoderReplacementFallback("\uFFFD"))
{
    private const int EucJp = 51932;

    /// <summary>In EUC-JP it comes before a pair of JIS X 0212, which .NET would read as one of JIS X 0208.</summary>
    private const byte SupplementaryShift = 0x8F;

    private readonly Encoding _table = CodePagesEncodingProvider.Instance.GetEncoding(
        codePage, EncoderFallback.ReplacementFallback, new DecoderReplacementFallback("\uFFFD"))!;

    public override string WebName => _table.WebName;

    public override string EncodingName => _table.EncodingName;

    private Encoding Writing =>
        CodePagesEncodingProvider.Instance.GetEncoding(CodePage, EncoderFallback, DecoderFallback)!;

    public override Decoder GetDecoder() => new PieceDecoder(this);

    public override int GetCharCount(byte[] bytes, int index, int count) =>
        GetDecoder().GetCharCount(bytes, index, count, flush: true);

    public override int GetChars(byte[] bytes, int byteIndex, int byteCount, char[] chars, int charIndex) =>
        GetDecoder().GetChars(bytes, byteIndex, byteCount, chars, charIndex, flush: true);

    public override int GetMaxCharCount(int byteCount) => (byteCount + 2) * Math.Max(DecoderFallback.MaxCharCount, 1);

    public override int GetByteCount(char[] chars, int index, int count) => Writing.GetByteCount(chars, index, count);

    public override int GetBytes(char[] chars, int charIndex, int charCount, byte[] bytes, int byteIndex) =>
        Writing.GetBytes(chars, charIndex, charCount, bytes, byteIndex);

    public override int GetMaxByteCount(int charCount) => Writing.GetMaxByteCount(charCount);

    /// <summary>Unless the bytes are the last, those of an unfinished character are left over.</summary>
    private (StringBuilder Text, byte[] LeftOver) Decode(byte[] bytes, bool areLast)
    {
        StringBuilder text = new(bytes.Length);
        int at = 0;
        while (at < bytes.Length && (areLast || at + LengthAfter(bytes[at]) <= bytes.Length))
        {
            at += ReadCharacter(bytes, at, text);
        }

        return (text, bytes.AsSpan(at).ToArray());
    }

    private int LengthAfter(byte lead) => lead switch
    {
        SupplementaryShift when CodePage == EucJp => 3,
        > 0x80 and < 0xFF => 2,
        _ => 1,
    };

    /// <summary>Returns how many bytes it took.</summary>
    private int ReadCharacter(byte[] bytes, int start, StringBuilder text)
    {
        if (bytes[start] < 0x80)
        {
            text.Append((char)bytes[start]);
            return 1;
        }

        int length = Math.Min(LengthAfter(bytes[start]), bytes.Length - start);
        string found = length == 2 ? _table.GetString(bytes, start, length) : "";
        if (found is [not ((>= '\uE000' and <= '\uF8FF') or '\uFFFD')])
        {
            text.Append(found);
            return length;
        }

        // A stray byte must not swallow the "<" of a tag. From "@" on, ASCII can be the second half of a pair.
        int cut = Array.FindIndex(bytes, start, length, value => value < '@');
        length = cut < 0 ? length : cut - start;
        text.AppendInvalid(bytes.AsSpan(start, length).ToArray(), start, DecoderFallback);
        return length;
    }

    private sealed class PieceDecoder(DoubleByteEncoding encoding) : Decoder
    {
        private byte[] _leftOver = [];

        public override int GetCharCount(byte[] bytes, int index, int count) =>
            GetCharCount(bytes, index, count, flush: false);

        public override int GetCharCount(byte[] bytes, int index, int count, bool flush) =>
            encoding.Decode([.. _leftOver, .. bytes.AsSpan(index, count)], flush).Text.Length;

        public override int GetChars(byte[] bytes, int byteIndex, int byteCount, char[] chars, int charIndex) =>
            GetChars(bytes, byteIndex, byteCount, chars, charIndex, flush: false);

        public override int GetChars(
            byte[] bytes, int byteIndex, int byteCount, char[] chars, int charIndex, bool flush)
        {
            (StringBuilder text, _leftOver) =
                encoding.Decode([.. _leftOver, .. bytes.AsSpan(byteIndex, byteCount)], flush);
            text.CopyTo(0, chars, charIndex, text.Length);
            return text.Length;
        }

        public override void Reset() => _leftOver = [];
    }
}
