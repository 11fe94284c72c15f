using System.Numerics;
using System.Runtime.CompilerServices;
using Markwright.Buffers;

namespace Markwright.Parsing;

/// <summary>
/// What one pass over the whole text finds: its line endings, any NUL, and where <c>www.</c> may stand.
/// A search for each of them in each line would cost more to start and stop than to run.
/// </summary>
internal sealed class Landmarks
{
    private const int HalfBlock = AsciiBlock.Length;
    private const int BlockLength = 2 * HalfBlock;

    /// <summary>The end of the text, filled up to a whole block.</summary>
    private readonly char[] _lastBlock = new char[BlockLength];

    private PooledList<int> _lineEnds = new();
    private PooledList<int> _blocksWithWw = new();
    private int _nextBlock;
    private ulong _lastW;

    public bool HasNul { get; private set; }

    /// <summary>The offset of each line feed and carriage return, and then the length of the text.</summary>
    public ReadOnlySpan<int> LineEnds => _lineEnds.Span;

    public void Find(ReadOnlySpan<char> text)
    {
        _nextBlock = 0;
        _lastW = 0;
        HasNul = false;

        int wholeBlocks = text.Length - (text.Length % BlockLength);
        AddBlocks(text[..wholeBlocks], 0);
        _lastBlock.AsSpan().Fill(' ');
        text[wholeBlocks..].CopyTo(_lastBlock);
        AddBlocks(_lastBlock, wholeBlocks);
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Marks Classify(ReadOnlySpan<char> chars)
    {
        if (!AsciiBlock.IsSupported)
        {
            return ClassifyOneByOne(chars);
        }

        AsciiBlock block = new(chars);
        return new(block.Find('\n') | block.Find('\r'), block.Find('w'), block.Find('\0'));
    }

    private static Marks ClassifyOneByOne(ReadOnlySpan<char> chars)
    {
        uint ends = 0;
        uint w = 0;
        uint nul = 0;
        for (int index = 0; index < chars.Length; index++)
        {
            int character = chars[index];
            if (character == 'w')
            {
                w |= 1u << index;
            }
            else if (character <= '\r')
            {
                ends |= character is '\n' or '\r' ? 1u << index : 0;
                nul |= character == 0 ? 1u : 0;
            }
        }

        return new(ends, w, nul);
    }

    /// <summary>Stores the offset of the lowest bit, and returns the other bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong TakeLowest(ulong bits, int offset, out int slot)
    {
        slot = offset + BitOperations.TrailingZeroCount(bits);
        return bits & (bits - 1);
    }

    private void AddBlocks(ReadOnlySpan<char> blocks, int offset)
    {
        ulong lastW = _lastW;
        uint nul = 0;
        for (ReadOnlySpan<char> rest = blocks; rest.Length >= BlockLength; rest = rest[BlockLength..])
        {
            Marks first = Classify(rest[..HalfBlock]);
            Marks second = Classify(rest.Slice(HalfBlock, HalfBlock));
            nul |= first.Nul | second.Nul;

            ulong w = first.W | ((ulong)second.W << HalfBlock);
            if ((w & ((w << 1) | lastW)) != 0)
            {
                _blocksWithWw.Add(offset);
            }

            lastW = w >> (BlockLength - 1);
            AddLineEnds(first.Ends | ((ulong)second.Ends << HalfBlock), offset);
            offset += BlockLength;
        }

        _lastW = lastW;
        HasNul |= nul != 0;
    }

    /// <summary>Four slots are filled whether or not they are needed, since a branch for each line ending could not be predicted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddLineEnds(ulong ends, int offset)
    {
        int count = _lineEnds.Count;
        Span<int> slots = _lineEnds.WithSlack(BlockLength)[count..];
        _lineEnds.Count = count + BitOperations.PopCount(ends);
        do
        {
            Span<int> four = slots[..4];
            ends = TakeLowest(ends, offset, out four[0]);
            ends = TakeLowest(ends, offset, out four[1]);
            ends = TakeLowest(ends, offset, out four[2]);
            ends = TakeLowest(ends, offset, out four[3]);
            slots = slots[4..];
        }
        while (ends != 0);
    }

    /// <summary>Which characters are line endings, which are <c>w</c>, and whether any is NUL.</summary>
    private readonly record struct Marks(uint Ends, uint W, uint Nul);
}
