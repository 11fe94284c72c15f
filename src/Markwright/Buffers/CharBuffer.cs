using System.Globalization;
using System.Runtime.CompilerServices;

namespace Markwright.Buffers;

/// <summary>
/// Text being written, in a pooled array. With a <see cref="Sink"/> it is passed on whenever the array is full.
/// </summary>
internal sealed class CharBuffer
{
    private const int ChunkLength = 16 * 1024;

    private char[] _chars = [];

    public TextSink? Sink { get; set; }

    /// <summary>The number of characters not yet passed on. Set it lower to drop the last ones.</summary>
    public int Length { get; set; }

    public ReadOnlySpan<char> Span => _chars.AsSpan(0, Length);

    /// <summary>The free part of the array. Write to it, then raise <see cref="Length"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<char> Reserve(int count)
    {
        if (count > _chars.Length - Length)
        {
            MakeRoom(count);
        }

        return _chars.AsSpan(Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(char character)
    {
        if (Length == _chars.Length)
        {
            MakeRoom(1);
        }

        _chars[Length++] = character;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(ReadOnlySpan<char> text)
    {
        text.CopyTo(Reserve(text.Length));
        Length += text.Length;
    }

    public void Append(char character, int count)
    {
        Reserve(count)[..count].Fill(character);
        Length += count;
    }

    public void AppendNumber(int number)
    {
        number.TryFormat(Reserve(11), out int written, default, CultureInfo.InvariantCulture);
        Length += written;
    }

    /// <summary>Passes everything on to the sink.</summary>
    public void Flush()
    {
        int length = Length;
        Length = 0;
        Sink?.Write(_chars.AsSpan(0, length));
    }

    /// <summary>Drops the text and the sink, and gives the array back. The buffer can be used again.</summary>
    public void Release()
    {
        Pool<char>.Release(ref _chars);
        Length = 0;
        Sink = null;
    }

    /// <summary>Returns the text, and releases the buffer.</summary>
    public string Take()
    {
        string text = ToString();
        Release();
        return text;
    }

    public override string ToString() => Span.ToString();

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void MakeRoom(int count)
    {
        if (Sink is not null && Length > 0)
        {
            Flush();
        }

        if (count > _chars.Length - Length)
        {
            long needed = Math.Max((long)Length + count, Sink is null ? 0 : ChunkLength);
            Pool<char>.Grow(ref _chars, Length, needed);
        }
    }
}
