using System.Buffers.Text;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Markwright;

internal static class Strings
{
    extension(string text)
    {
        public static string Concat(ReadOnlySpan<char> first, ReadOnlySpan<char> second) =>
            first.ToString() + second.ToString();

        public static string Concat(ReadOnlySpan<char> first, ReadOnlySpan<char> second, ReadOnlySpan<char> third) =>
            first.ToString() + second.ToString() + third.ToString();

        /// <summary>
        /// Polyfill's makes a string. This one has a random seed too, so that no text can fill one bucket. Unlike the
        /// runtime's, it differs from the hash code of an equal string.
        /// </summary>
        public static int GetHashCode(ReadOnlySpan<char> value)
        {
            HashCode hash = default;
            foreach (char character in value)
            {
                hash.Add((int)character);
            }

            return hash.ToHashCode();
        }

        public static string Create(
            IFormatProvider? provider,
            [InterpolatedStringHandlerArgument(nameof(provider))] ref DefaultInterpolatedStringHandler handler) =>
            handler.ToStringAndClear();

        public string Replace(string oldValue, string? newValue, StringComparison comparison) =>
            comparison == StringComparison.Ordinal
                ? text.Replace(oldValue, newValue)
                : throw new NotSupportedException();
    }

    extension(string? text)
    {
        public ReadOnlySpan<char> AsSpan(Range range) => text.AsSpan()[range];

        public ReadOnlyMemory<char> AsMemory(Range range) => text.AsMemory()[range];
    }

    extension(int)
    {
        /// <summary>A few plain digits, as in a character reference, are read without making a string.</summary>
        public static int Parse(ReadOnlySpan<char> text, NumberStyles style, IFormatProvider provider)
        {
            Span<byte> ascii = stackalloc byte[8];
            bool isPlain = text.Length <= ascii.Length && Ascii.IsValid(text) && text is not ['+' or '-', ..];
            ascii = ascii[..(isPlain ? Encoding.ASCII.GetBytes(text, ascii) : 0)];
            char notation = (style & NumberStyles.AllowHexSpecifier) != 0 ? 'X' : 'D';
            bool isRead = Utf8Parser.TryParse(ascii, out int value, out int length, notation) && length == text.Length;
            return isRead ? value : int.Parse(text.ToString(), style, provider);
        }
    }

    public static StringBuilder Append(
        this StringBuilder builder,
        IFormatProvider? provider,
        [InterpolatedStringHandlerArgument(nameof(provider))] ref DefaultInterpolatedStringHandler handler) =>
        builder.Append(handler.ToStringAndClear());
}
