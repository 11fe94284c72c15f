using System.Buffers;

namespace Markwright.Buffers;

/// <summary>Where text ends up. Streams and buffer writers get UTF-8 without a byte-order mark.</summary>
internal abstract class TextSink
{
    public static TextSink For(TextWriter output) => new WriterSink(Require.NotNull(output, nameof(output)));

    public static TextSink For(Stream output) => new StreamSink(Require.NotNull(output, nameof(output)));

    public static TextSink For(IBufferWriter<byte> output) =>
        new BufferWriterSink(Require.NotNull(output, nameof(output)));

    /// <summary>
    /// Takes the next piece of text. It never ends inside a surrogate pair, since callers append whole code points.
    /// </summary>
    public abstract void Write(ReadOnlySpan<char> text);

    private sealed class WriterSink(TextWriter output) : TextSink
    {
        public override void Write(ReadOnlySpan<char> text) => output.Write(text);
    }

    private sealed class StreamSink(Stream output) : TextSink
    {
        public override void Write(ReadOnlySpan<char> text)
        {
            byte[] bytes = ArrayPool<byte>.Shared.Rent(64 * 1024);
            while (!text.IsEmpty)
            {
                Utf8Encoder.Encode(text, bytes, out int read, out int written);
                output.Write(bytes, 0, written);
                text = text[read..];
            }

            ArrayPool<byte>.Shared.Return(bytes);
        }
    }

    private sealed class BufferWriterSink(IBufferWriter<byte> output) : TextSink
    {
        public override void Write(ReadOnlySpan<char> text)
        {
            while (!text.IsEmpty)
            {
                Utf8Encoder.Encode(text, output.GetSpan(Math.Clamp(text.Length, 4, 4096)), out int read, out int written);
                output.Advance(written);
                text = text[read..];
            }
        }
    }
}
