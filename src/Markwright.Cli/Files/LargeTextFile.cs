using System.Diagnostics.CodeAnalysis;
using Microsoft.Win32.SafeHandles;

namespace Markwright.Cli.Files;

/// <summary>
/// Reads a large file of plain UTF-8 twice, first to count its characters and then to decode them, so that its bytes
/// are never in memory beside its text. Each processor takes a part.
/// </summary>
internal static class LargeTextFile
{
    public const int LeastLength = 2 << 20;

    private const int LeastPart = 1 << 20;

    /// <summary>Fails if it has a byte order mark, may be in another encoding, or changes meanwhile.</summary>
    public static bool TryRead(SafeFileHandle file, long length, [NotNullWhen(true)] out string? text)
    {
        text = null;
        if (!StartsAsPlainUtf8(file))
        {
            return false;
        }

        Utf8Part[] parts = Utf8Part.Split(file, length, (int)Math.Min(Environment.ProcessorCount, length / LeastPart));
        int[] counts = InParallel(parts.Length, index => parts[index].CountCharacters());
        long count = counts.Sum(one => (long)one);
        if (count > length)
        {
            return false;
        }

        HugePages.ExpectFile(length);
        bool isWhole = false;
        text = string.Create((int)count, parts, (chars, all) => isWhole = TryDecode(all, counts, chars));
        return isWhole;
    }

    /// <summary>UTF-16 without a mark shows by its control characters.</summary>
    private static bool StartsAsPlainUtf8(SafeFileHandle file)
    {
        byte[] bytes = new byte[Utf8Part.PieceLength];
        ReadOnlySpan<byte> start = bytes.AsSpan(0, RandomAccess.Read(file, bytes, 0));
        return !start.StartsWith("\uFEFF"u8) && !start.ContainsAnyInRange((byte)0, (byte)8);
    }

    /// <summary>A span cannot be handed to another thread, so its address is.</summary>
    private static unsafe bool TryDecode(Utf8Part[] parts, int[] counts, Span<char> text)
    {
        fixed (char* pinned = text)
        {
            char* start = pinned;
            bool[] areWhole = InParallel(parts.Length, index =>
                parts[index].TryDecode(new(start + counts[..index].Sum(), counts[index])));
            return !areWhole.Contains(false);
        }
    }

    /// <summary>Returns or throws only when all of the work has ended.</summary>
    private static T[] InParallel<T>(int count, Func<int, T> work)
    {
        Task<T>[] tasks = [.. Enumerable.Range(0, count).Select(index => Task.Factory.StartNew(
            () => work(index), default, TaskCreationOptions.LongRunning, TaskScheduler.Default))];
        return Task.WhenAll(tasks).GetAwaiter().GetResult();
    }
}
