using System.Text;

namespace Markwright.Cli.Files;

/// <summary>The text of a file or of standard input, and how it was stored.</summary>
internal sealed record TextFile(string Text, TextEncoding Encoding)
{
    /// <summary>About the most that a string holds.</summary>
    private const int MaxBytes = 1_000_000_000;

    /// <summary>Reads a file, or standard input if <paramref name="path"/> is null.</summary>
    public static TextFile Read(string? path, Encoding? declared)
    {
        using Stream stream = path is null ? Console.OpenStandardInput() : new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
        ReadOnlySpan<byte> bytes = ReadAll(stream);
        TextEncoding encoding = TextEncoding.Detect(bytes, declared);
        return new(encoding.Decode(bytes), encoding);
    }

    private static ReadOnlySpan<byte> ReadAll(Stream stream)
    {
        long expected = stream.CanSeek ? stream.Length : 0;
        byte[] bytes = [];
        int length = 0;

        // One byte more than expected, to see the end without growing.
        while (length == bytes.Length && Math.Max(length, expected) <= MaxBytes)
        {
            byte[] larger = GC.AllocateUninitializedArray<byte>((int)Math.Clamp(Math.Max(expected + 1, length * 2L), 4096, MaxBytes + 1));
            bytes.CopyTo(larger, 0);
            bytes = larger;
            length += stream.ReadAtLeast(bytes.AsSpan(length), bytes.Length - length, throwOnEndOfStream: false);
        }

        return Math.Max(length, expected) <= MaxBytes ? bytes.AsSpan(0, length) : throw new CliException($"The input is larger than the limit of {MaxBytes} bytes.");
    }
}
