using System.Runtime.InteropServices;

namespace Markwright;

/// <summary>
/// Spans of values other than characters. Polyfill's searches need <see cref="IEquatable{T}"/>, which an enum is not.
/// </summary>
internal static class SpanValues
{
    extension<T>(ReadOnlySpan<T> values)
        where T : struct, Enum
    {
        public int IndexOfAnyExcept(T value)
        {
            int index = 0;
            while (index < values.Length && AreEqual(values[index], value))
            {
                index++;
            }

            return index < values.Length ? index : -1;
        }

        public int LastIndexOfAnyExcept(T value)
        {
            int index = values.Length - 1;
            while (index >= 0 && AreEqual(values[index], value))
            {
                index--;
            }

            return index;
        }

        public bool Contains(T value)
        {
            int index = 0;
            while (index < values.Length && !AreEqual(values[index], value))
            {
                index++;
            }

            return index < values.Length;
        }

        public bool ContainsAnyExcept(T value) => values.IndexOfAnyExcept(value) >= 0;

        public bool ContainsAnyExcept(T first, T second)
        {
            int index = 0;
            while (index < values.Length && (AreEqual(values[index], first) || AreEqual(values[index], second)))
            {
                index++;
            }

            return index < values.Length;
        }
    }

    extension<T>(ReadOnlySpan<T> values)
        where T : IComparable<T>
    {
        public int IndexOfAnyInRange(T lowest, T highest) =>
            FirstWhereInRange(values, lowest, highest, isInRange: true);

        public int IndexOfAnyExceptInRange(T lowest, T highest) =>
            FirstWhereInRange(values, lowest, highest, isInRange: false);

        public int LastIndexOfAnyExceptInRange(T lowest, T highest)
        {
            int index = values.Length - 1;
            while (index >= 0 && IsInRange(values[index], lowest, highest))
            {
                index--;
            }

            return index;
        }
    }

    extension<T>(ReadOnlySpan<T> values)
        where T : class?
    {
        /// <summary>This one copies, so keep it to short spans.</summary>
        public static ReadOnlySpan<T> CastUp<TDerived>(ReadOnlySpan<TDerived> items)
            where TDerived : class?, T => new(items.ToArray());

        public bool SequenceEqual(ReadOnlySpan<T> other, ReferenceEqualityComparer comparer)
        {
            int same = 0;
            while (same < values.Length && same < other.Length && comparer.Equals(values[same], other[same]))
            {
                same++;
            }

            return same == values.Length && same == other.Length;
        }
    }

    extension(MemoryMarshal)
    {
        /// <summary>A span can point only into an array here, so it is one of a copy.</summary>
        public static ReadOnlySpan<T> CreateReadOnlySpan<T>(in T only, int length) =>
            length == 1 ? new T[] { only } : throw new ArgumentOutOfRangeException(nameof(length));
    }

    public static int Count<T>(this ReadOnlySpan<T> values, T value)
    {
        int count = 0;
        foreach (T one in values)
        {
            count += AreEqual(one, value) ? 1 : 0;
        }

        return count;
    }

    public static void Replace<T>(this ReadOnlySpan<T> values, Span<T> destination, T oldValue, T newValue)
    {
        for (int index = 0; index < values.Length; index++)
        {
            destination[index] = AreEqual(values[index], oldValue) ? newValue : values[index];
        }
    }

    public static void Replace<T>(this Span<T> values, T oldValue, T newValue) =>
        Replace(values, values, oldValue, newValue);

    private static bool AreEqual<T>(T left, T right) => EqualityComparer<T>.Default.Equals(left, right);

    private static bool IsInRange<T>(T value, T lowest, T highest)
        where T : IComparable<T> => value.CompareTo(lowest) >= 0 && value.CompareTo(highest) <= 0;

    private static int FirstWhereInRange<T>(ReadOnlySpan<T> values, T lowest, T highest, bool isInRange)
        where T : IComparable<T>
    {
        for (int index = 0; index < values.Length; index++)
        {
            if (IsInRange(values[index], lowest, highest) == isInRange)
            {
                return index;
            }
        }

        return -1;
    }
}
