using System.Text;

namespace Markwright.Cli.Files;

/// <summary>The text of a file or of standard input, and how it was stored.</summary>
internal sealed record TextFile(string Text, TextEncoding Encoding)
{
    public static TextFile Decode(ReadOnlySpan<byte> bytes, Encoding? declared)
    {
        TextEncoding encoding = TextEncoding.Detect(bytes, declared);
        return new(encoding.Decode(bytes), encoding);
    }
}
