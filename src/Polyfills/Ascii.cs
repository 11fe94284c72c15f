using Markwright;

namespace System.Text;

internal static class Ascii
{
    public static bool IsValid(ReadOnlySpan<char> text) => text.IndexOfAnyExceptInRange('\0', '\x7F') < 0;
}
