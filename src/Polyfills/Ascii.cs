using System.Buffers;
using Markwright;

namespace System.Text;

internal static class Ascii
{
    public static bool IsValid(ReadOnlySpan<char> text) => text.IndexOfAnyExceptInRange('\0', '\x7F') < 0;

    public static OperationStatus ToLower(ReadOnlySpan<char> text, Span<char> destination, out int written)
    {
        for (written = 0; written < text.Length; written++)
        {
            char character = text[written];
            if (character > '\x7F' || written == destination.Length)
            {
                return character > '\x7F' ? OperationStatus.InvalidData : OperationStatus.DestinationTooSmall;
            }

            destination[written] = character is >= 'A' and <= 'Z' ? (char)(character - 'A' + 'a') : character;
        }

        return OperationStatus.Done;
    }

    public static bool EqualsIgnoreCase(ReadOnlySpan<char> left, ReadOnlySpan<char> right) =>
        left.Length == right.Length && IsValid(left) && IsValid(right)
        && left.Equals(right, StringComparison.OrdinalIgnoreCase);
}
