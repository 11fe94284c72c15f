using System.Text;

namespace Markwright.Cli.Files;

/// <summary>The text of a file or of standard input, and how it was stored.</summary>
internal sealed record TextFile(string Text, TextEncoding Encoding)
{
    /// <summary>When the file was last saved, as it was before reading began, if that was asked for.</summary>
    public DateTime LastWrite { get; private init; }

    public static TextFile Read(string path, Encoding? declared, bool notesLastWrite)
    {
        using FileStream file = FileBytes.Open(path);
        DateTime lastWrite = notesLastWrite && file.CanSeek ? File.GetLastWriteTimeUtc(file.SafeFileHandle) : default;
        long length = file.CanSeek ? file.Length : 0;
        bool isLarge = length is >= LargeTextFile.LeastLength and <= FileBytes.MaxLength;
        if (isLarge && declared is null && LargeTextFile.TryRead(file.SafeFileHandle, length, out string? text))
        {
            return new(text, TextEncoding.Utf8) { LastWrite = lastWrite };
        }

        using FileBytes content = new(file, length);
        return Decode(content.Span, declared) with { LastWrite = lastWrite };
    }

    public static TextFile Decode(ReadOnlySpan<byte> bytes, Encoding? declared)
    {
        TextEncoding encoding = TextEncoding.Detect(bytes, declared);
        return new(encoding.Decode(bytes), encoding);
    }
}
