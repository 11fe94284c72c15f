namespace Markwright;

internal static class Arrays
{
    extension(Array)
    {
        public static int MaxLength => 0x7FEFFFFF;

        public static void Fill<T>(T[] array, T value) => array.AsSpan().Fill(value);
    }

    public static Span<T> AsSpan<T>(this T[] array, Range range) => array.AsSpan()[range];
}
