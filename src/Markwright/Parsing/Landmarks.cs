using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Markwright.Buffers;

namespace Markwright.Parsing;

/// <summary>
/// What one pass over the whole text finds: its line endings, any NUL, and where <c>www.</c> may stand.
/// A search for each of them in each line would cost more to start and stop than to run.
/// </summary>
internal sealed class Landmarks
{
    private const int BlockLength = 64;

    private PooledList<int> _lineEnds = new();
    private PooledList<int> _blocksWithWw = new();
    private int _nextBlock;
    private bool _endsWithW;

    public bool HasNul { get; private set; }

    /// <summary>The offset of each line feed and carriage return, and then the length of the text.</summary>
    public ReadOnlySpan<int> LineEnds => _lineEnds.Span;

    public void Find(ReadOnlySpan<char> text)
    {
        _nextBlock = 0;
        _endsWithW = false;
        HasNul = false;
        int start = 0;
        for (; start <= text.Length - BlockLength; start += BlockLength)
        {
            AddBlock(text.Slice(start, BlockLength), start);
        }

        Span<char> rest = stackalloc char[BlockLength];
        rest.Fill(' ');
        text[start..].CopyTo(rest);
        AddBlock(rest, start);
        _lineEnds.Add(text.Length);
    }

    /// <summary>False if this part of the text surely holds no <c>www</c>. Parts must be asked about in their order.</summary>
    public bool MayHoldWww(int start, int end)
    {
        ReadOnlySpan<int> blocks = _blocksWithWw.Span;
        while (_nextBlock < blocks.Length && blocks[_nextBlock] + BlockLength <= start)
        {
            _nextBlock++;
        }

        return _nextBlock < blocks.Length && blocks[_nextBlock] < end;
    }

    public void Clear(bool release)
    {
        _lineEnds.Clear(release);
        _blocksWithWw.Clear(release);
    }

    /// <summary>One bit for each character of a block. The wide vectors are far slower than the narrow ones where the processor lacks them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (ulong Ends, ulong W, bool HasNul) Classify(ReadOnlySpan<ushort> chars)
    {
        if (Vector512.IsHardwareAccelerated)
        {
            Vector512<byte> block = Vector512.NarrowWithSaturation(Vector512.Create(chars), Vector512.Create(chars[32..]));
            Vector512<byte> isEnd = Vector512.Equals(block, Vector512.Create((byte)'\n')) | Vector512.Equals(block, Vector512.Create((byte)'\r'));
            return (isEnd.ExtractMostSignificantBits(), Vector512.Equals(block, Vector512.Create((byte)'w')).ExtractMostSignificantBits(), Vector512.EqualsAny(block, Vector512<byte>.Zero));
        }

        (ulong ends, ulong w, Vector128<byte> lowest) = (0, 0, Vector128<byte>.AllBitsSet);
        for (int at = 0; at < BlockLength; at += 16)
        {
            ReadOnlySpan<ushort> part = chars.Slice(at, 16);
            Vector128<byte> block = Vector128.NarrowWithSaturation(Vector128.Create(part), Vector128.Create(part[8..]));
            Vector128<byte> isEnd = Vector128.Equals(block, Vector128.Create((byte)'\n')) | Vector128.Equals(block, Vector128.Create((byte)'\r'));
            ends |= (ulong)isEnd.ExtractMostSignificantBits() << at;
            w |= (ulong)Vector128.Equals(block, Vector128.Create((byte)'w')).ExtractMostSignificantBits() << at;
            lowest = Vector128.Min(lowest, block);
        }

        return (ends, w, Vector128.EqualsAny(lowest, Vector128<byte>.Zero));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddBlock(ReadOnlySpan<char> chars, int offset)
    {
        (ulong ends, ulong w, bool hasNul) = Classify(MemoryMarshal.Cast<char, ushort>(chars));
        HasNul |= hasNul;
        if ((w & ((w << 1) | (_endsWithW ? 1UL : 0))) != 0)
        {
            _blocksWithWw.Add(offset);
        }

        _endsWithW = (long)w < 0;

        // Four slots are filled whether or not they are needed, since a branch for each line ending could not be predicted.
        int count = _lineEnds.Count;
        Span<int> slots = _lineEnds.WithSlack(BlockLength)[count..];
        _lineEnds.Count = count + BitOperations.PopCount(ends);
        do
        {
            Span<int> four = slots[..4];
            (four[0], ends) = (offset + BitOperations.TrailingZeroCount(ends), ends & (ends - 1));
            (four[1], ends) = (offset + BitOperations.TrailingZeroCount(ends), ends & (ends - 1));
            (four[2], ends) = (offset + BitOperations.TrailingZeroCount(ends), ends & (ends - 1));
            (four[3], ends) = (offset + BitOperations.TrailingZeroCount(ends), ends & (ends - 1));
            slots = slots[4..];
        }
        while (ends != 0);
    }
}
