using System.Buffers;

namespace Markwright.Cli.Files;

/// <summary>The content of a file or of standard input, in a buffer that the next file can use again.</summary>
internal sealed class FileBytes : IDisposable
{
    /// <summary>About the most that a string holds.</summary>
    public const int MaxLength = 1_000_000_000;

    private const int FirstBufferLength = 16 * 1024;

    /// <summary>The pool would keep a larger buffer alive while its text is worked on.</summary>
    private const int MaxPooledLength = 1024 * 1024;

    private byte[] _buffer = [];
    private int _length;

    /// <param name="stream">What is read, to its end.</param>
    /// <param name="expected">Its length, or 0 if that is not known.</param>
    public FileBytes(Stream stream, long expected)
    {
        CheckLength(expected);
        HugePages.ExpectFile(expected);
        while (_length == _buffer.Length)
        {
            // With room for one byte more than expected, a single read shows that a file has not grown.
            Grow((int)Math.Clamp(Math.Max(expected + 1, _length * 2L), FirstBufferLength, MaxLength + 1));
            int wanted = _length < expected ? (int)expected : _buffer.Length - _length;
            _length += stream.ReadAtLeast(_buffer.AsSpan(_length), wanted, throwOnEndOfStream: false);
            CheckLength(_length);
        }
    }

    public ReadOnlySpan<byte> Span => _buffer.AsSpan(0, _length);

    public static FileStream Open(string path)
    {
        const FileShare WithEditors = FileShare.ReadWrite | FileShare.Delete;
        return new(path, FileMode.Open, FileAccess.Read, WithEditors, bufferSize: 0);
    }

    public static FileBytes Read(string path)
    {
        using FileStream file = Open(path);
        return new(file, file.CanSeek ? file.Length : 0);
    }

    public static FileBytes ReadStandardInput()
    {
        using Stream input = Console.OpenStandardInput();
        return new(input, expected: 0);
    }

    public void Dispose()
    {
        Replace([]);
        _length = 0;
    }

    private static void CheckLength(long length)
    {
        if (length > MaxLength)
        {
            throw new CliException($"The input is larger than the limit of {MaxLength} bytes.");
        }
    }

    private void Grow(int length)
    {
        byte[] larger = length <= MaxPooledLength
            ? ArrayPool<byte>.Shared.Rent(length)
            : GC.AllocateUninitializedArray<byte>(length);
        Span.CopyTo(larger);
        Replace(larger);
    }

    private void Replace(byte[] buffer)
    {
        if (_buffer.Length <= MaxPooledLength)
        {
            ArrayPool<byte>.Shared.Return(_buffer);
        }

        _buffer = buffer;
    }
}
