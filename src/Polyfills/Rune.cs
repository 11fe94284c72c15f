using System.Buffers;

namespace System.Text;

/// <summary>A Unicode scalar value. It leaves out whatever would ask the runtime's tables.</summary>
internal readonly record struct Rune(int Value)
{
    public static Rune ReplacementChar => new(0xFFFD);

    public bool IsAscii => Value < 0x80;

    public int Utf16SequenceLength => Value < 0x10000 ? 1 : 2;

    public static bool IsValid(int value) => value is (>= 0 and < 0xD800) or (> 0xDFFF and <= 0x10FFFF);

    public static bool IsWhiteSpace(Rune rune) => rune.Value < 0x10000 && char.IsWhiteSpace((char)rune.Value);

    public static OperationStatus DecodeFromUtf16(ReadOnlySpan<char> text, out Rune rune, out int length)
    {
        if (text is [char high, char low, ..] && char.IsSurrogatePair(high, low))
        {
            (rune, length) = (new(char.ConvertToUtf32(high, low)), 2);
            return OperationStatus.Done;
        }

        if (text is [char single, ..] && !char.IsSurrogate(single))
        {
            (rune, length) = (new(single), 1);
            return OperationStatus.Done;
        }

        (rune, length) = (ReplacementChar, Math.Min(text.Length, 1));
        bool isCutShort = text.IsEmpty || (text.Length == 1 && char.IsHighSurrogate(text[0]));
        return isCutShort ? OperationStatus.NeedMoreData : OperationStatus.InvalidData;
    }

    public int EncodeToUtf16(Span<char> destination)
    {
        if (Value < 0x10000)
        {
            destination[0] = (char)Value;
            return 1;
        }

        destination[0] = (char)(0xD800 + ((Value - 0x10000) >> 10));
        destination[1] = (char)(0xDC00 + (Value & 0x3FF));
        return 2;
    }

    public int EncodeToUtf8(Span<byte> destination)
    {
        Span<char> units = stackalloc char[2];
        return Encoding.UTF8.GetBytes(units[..EncodeToUtf16(units)], destination);
    }

    public override string ToString() => char.ConvertFromUtf32(Value);
}

internal ref struct SpanRuneEnumerator(ReadOnlySpan<char> text)
{
    private ReadOnlySpan<char> _rest = text;

    public Rune Current { get; private set; }

    public readonly SpanRuneEnumerator GetEnumerator() => this;

    public bool MoveNext()
    {
        Rune.DecodeFromUtf16(_rest, out Rune rune, out int length);
        Current = rune;
        _rest = _rest[length..];
        return length > 0;
    }
}

internal static class RuneExtensions
{
    public static SpanRuneEnumerator EnumerateRunes(this ReadOnlySpan<char> text) => new(text);
}
