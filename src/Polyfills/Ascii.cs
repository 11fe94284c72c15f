using Markwright;

namespace System.Text;

internal static class Ascii
{
    public static bool IsValid(ReadOnlySpan<char> text) => text.IndexOfAnyExceptInRange('\0', '\x7F') < 0;

    public static bool EqualsIgnoreCase(ReadOnlySpan<char> left, ReadOnlySpan<char> right) =>
        left.Length == right.Length && IsValid(left) && IsValid(right)
        && left.Equals(right, StringComparison.OrdinalIgnoreCase);
}
