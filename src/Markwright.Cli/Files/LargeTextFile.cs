using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using System.Text.Unicode;
using Microsoft.Win32.SafeHandles;

namespace Markwright.Cli.Files;

/// <summary>
/// Reads a large file of plain UTF-8 a piece at a time, first to count its characters and then to decode them, so that its
/// bytes are never in memory beside its text.
/// </summary>
internal sealed class LargeTextFile(SafeFileHandle file, long length)
{
    public const int LeastLength = 2 << 20;

    private const int PieceLength = 64 * 1024;

    private readonly byte[] _bytes = new byte[PieceLength];
    private readonly char[] _chars = new char[PieceLength];

    /// <summary>Fails if it has a byte order mark, may be in another encoding, or changes meanwhile.</summary>
    public bool TryRead([NotNullWhen(true)] out string? text)
    {
        text = null;
        if (!StartsAsPlainUtf8() || !TryDecode(destination: default, out int count))
        {
            return false;
        }

        HugePages.ExpectFile(length);
        bool isWhole = false;
        text = string.Create(count, this, (chars, reader) => isWhole = reader.TryDecode(chars, out int found) && found == count);
        return isWhole;
    }

    /// <summary>UTF-16 without a mark shows by its control characters.</summary>
    private bool StartsAsPlainUtf8()
    {
        ReadOnlySpan<byte> start = _bytes.AsSpan(0, RandomAccess.Read(file, _bytes, 0));
        return !start.StartsWith("\uFEFF"u8) && !start.ContainsAnyInRange((byte)0, (byte)8);
    }

    /// <param name="destination">Where the characters go. If it is empty, they are only counted.</param>
    /// <param name="count">How many there are.</param>
    private bool TryDecode(Span<char> destination, out int count)
    {
        count = 0;
        long offset = 0;
        while (offset < length)
        {
            ReadOnlySpan<byte> piece = _bytes.AsSpan(0, RandomAccess.Read(file, _bytes, offset));
            Span<char> chars = destination.IsEmpty ? _chars : destination[count..];
            OperationStatus status = Utf8.ToUtf16(
                piece, chars, out int read, out int written, replaceInvalidSequences: false, isFinalBlock: false);

            // A sequence that the piece cuts is read again with the next one.
            if (read == 0 || status is OperationStatus.InvalidData or OperationStatus.DestinationTooSmall)
            {
                return false;
            }

            offset += read;
            count += written;
        }

        return offset == length;
    }
}
