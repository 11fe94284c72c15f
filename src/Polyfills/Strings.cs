using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Markwright;

internal static class Strings
{
    extension(string text)
    {
        public static string Concat(ReadOnlySpan<char> first, ReadOnlySpan<char> second) => first.ToString() + second.ToString();

        public static string Concat(ReadOnlySpan<char> first, ReadOnlySpan<char> second, ReadOnlySpan<char> third) =>
            first.ToString() + second.ToString() + third.ToString();

        public static string Concat(
            ReadOnlySpan<char> first, ReadOnlySpan<char> second, ReadOnlySpan<char> third, ReadOnlySpan<char> fourth) =>
            first.ToString() + second.ToString() + third.ToString() + fourth.ToString();

        public static string Create(
            IFormatProvider? provider,
            [InterpolatedStringHandlerArgument(nameof(provider))] ref DefaultInterpolatedStringHandler handler) =>
            handler.ToStringAndClear();

        public string Replace(string oldValue, string? newValue, StringComparison comparison) =>
            comparison == StringComparison.Ordinal ? text.Replace(oldValue, newValue) : throw new NotSupportedException();
    }

    extension(string? text)
    {
        public ReadOnlySpan<char> AsSpan(Range range) => text.AsSpan()[range];

        public ReadOnlyMemory<char> AsMemory(Range range) => text.AsMemory()[range];
    }

    extension(int)
    {
        public static int Parse(ReadOnlySpan<char> text, IFormatProvider provider) => int.Parse(text.ToString(), provider);

        public static int Parse(ReadOnlySpan<char> text, NumberStyles style, IFormatProvider provider) =>
            int.Parse(text.ToString(), style, provider);
    }

    public static StringBuilder Append(
        this StringBuilder builder,
        IFormatProvider? provider,
        [InterpolatedStringHandlerArgument(nameof(provider))] ref DefaultInterpolatedStringHandler handler) =>
        builder.Append(handler.ToStringAndClear());
}
