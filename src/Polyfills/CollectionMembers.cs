namespace Markwright;

internal static class CollectionMembers
{
    extension(Array)
    {
        /// <summary>That of .NET Framework, which is a little less than that of .NET 10.</summary>
        public static int MaxLength => 0x7FEFFFFF;

        public static void Fill<T>(T[] array, T value) => array.AsSpan().Fill(value);

        public static void Clear(Array array) => Array.Clear(array, 0, array.Length);
    }

    public static Span<T> AsSpan<T>(this T[] array, Range range) => array.AsSpan()[range];

    public static Dictionary<TKey, TValue> ToDictionary<TKey, TValue>(this IEnumerable<(TKey Key, TValue Value)> pairs)
        where TKey : notnull => pairs.ToDictionary(pair => pair.Key, pair => pair.Value);
}
