using System.Text;
using System.Text.Unicode;

namespace Markwright.Buffers;

/// <summary>
/// Decodes UTF-8 to the string that the parser works on. A byte-order mark is dropped, and invalid bytes become U+FFFD.
/// A stream is given up as soon as it is past the limit, so an endless one cannot use up memory.
/// </summary>
internal sealed class Utf8Input(MarkdownLimits limits) : IDisposable
{
    private const int ChunkLength = 16 * 1024;

    private readonly CharBuffer _text = new();
    private readonly byte[] _bytes = new byte[ChunkLength];

    /// <summary>The bytes of an unfinished character, which have been moved to the start of the chunk.</summary>
    private int _carried;

    public static string Decode(ReadOnlySpan<byte> utf8, MarkdownLimits limits)
    {
        utf8 = utf8.StartsWith(Encoding.UTF8.Preamble) ? utf8[Encoding.UTF8.Preamble.Length..] : utf8;

        // No byte gives more than one character, so most inputs need no count.
        bool isTooLong = utf8.Length > limits.MaxInputLength && Encoding.UTF8.GetCharCount(utf8) > limits.MaxInputLength;
        return isTooLong ? throw limits.TooLong() : Encoding.UTF8.GetString(utf8);
    }

    public static string Read(Stream stream, MarkdownLimits limits)
    {
        using Utf8Input input = new(limits);
        int count;
        do
        {
            count = stream.Read(input.Free.Span);
            input.Advance(count);
        }
        while (count > 0);

        return input.Finish();
    }

    public static async Task<string> ReadAsync(Stream stream, MarkdownLimits limits, CancellationToken cancellationToken)
    {
        using Utf8Input input = new(limits);
        int count;
        do
        {
            count = await stream.ReadAsync(input.Free, cancellationToken).ConfigureAwait(false);
            input.Advance(count);
        }
        while (count > 0);

        return input.Finish();
    }

    public void Dispose() => _text.Release();

    private Memory<byte> Free => _bytes.AsMemory(_carried);

    private ReadOnlySpan<char> Text => _text.Span.StartsWith('\uFEFF') ? _text.Span[1..] : _text.Span;

    /// <summary>Decodes the bytes that were just read. None means the end.</summary>
    private void Advance(int count)
    {
        Span<byte> bytes = _bytes.AsSpan(0, _carried + count);
        Utf8.ToUtf16(bytes, _text.Reserve(bytes.Length), out int read, out int written, isFinalBlock: count == 0);
        _text.Length += written;
        bytes[read..].CopyTo(_bytes);
        _carried = bytes.Length - read;
        if (Text.Length > limits.MaxInputLength)
        {
            throw limits.TooLong();
        }
    }

    private string Finish() => Text.ToString();
}
