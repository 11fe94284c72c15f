using System.Buffers;

// The compiler looks for an extension in the caller's namespace first, so these win over those of System.Memory.
namespace Markwright;

internal static class SpanSearches
{
    extension(ReadOnlySpan<char> text)
    {
        public int IndexOfAny(SearchValues<char> values) => values.First(text, isMember: true);

        public int IndexOfAnyExcept(SearchValues<char> values) => values.First(text, isMember: false);

        public int LastIndexOfAny(SearchValues<char> values) => values.Last(text);

        public bool ContainsAny(SearchValues<char> values) => text.IndexOfAny(values) >= 0;

        public bool ContainsAnyExcept(SearchValues<char> values) => text.IndexOfAnyExcept(values) >= 0;

        // Polyfill's generic ones box the character until the code is optimised.
        public bool StartsWith(char value) => !text.IsEmpty && text[0] == value;

        public bool EndsWith(char value) => !text.IsEmpty && text[^1] == value;

        public bool Contains(char value) => MemoryExtensions.IndexOf(text, value) >= 0;

        public bool ContainsAny(char first, char second) => text.IndexOfAny(first, second) >= 0;

        public bool ContainsAny(char first, char second, char third) => text.IndexOfAny(first, second, third) >= 0;

        public bool ContainsAny(ReadOnlySpan<char> values) => text.IndexOfAny(values) >= 0;

        /// <summary>System.Memory searches the whole text for each value, which is quadratic in a loop.</summary>
        public int IndexOfAny(ReadOnlySpan<char> values)
        {
            for (int index = 0; index < text.Length; index++)
            {
                if (values.IndexOf(text[index]) >= 0)
                {
                    return index;
                }
            }

            return -1;
        }

        /// <inheritdoc cref="IndexOfAny(ReadOnlySpan{char}, ReadOnlySpan{char})"/>
        public int LastIndexOfAny(ReadOnlySpan<char> values)
        {
            int index = text.Length - 1;
            while (index >= 0 && values.IndexOf(text[index]) < 0)
            {
                index--;
            }

            return index;
        }

        /// <summary>Where case is ignored, System.Memory first copies the whole text into a string.</summary>
        public int IndexOf(ReadOnlySpan<char> value, StringComparison comparison)
        {
            if (comparison == StringComparison.Ordinal)
            {
                return MemoryExtensions.IndexOf(text, value);
            }

            for (int index = 0; index <= text.Length - value.Length; index++)
            {
                if (text.Slice(index, value.Length).Equals(value, comparison))
                {
                    return index;
                }
            }

            return -1;
        }

        public int IndexOfAny(SearchValues<string> values)
        {
            for (int index = 0; index < text.Length; index++)
            {
                if (values.StartsAny(text[index..]))
                {
                    return index;
                }
            }

            return -1;
        }

        public int Count(ReadOnlySpan<char> value)
        {
            int count = 0;
            ReadOnlySpan<char> rest = text;
            while (!value.IsEmpty && rest.IndexOf(value) is >= 0 and int start)
            {
                count++;
                rest = rest[(start + value.Length)..];
            }

            return count;
        }

        public bool Contains(ReadOnlySpan<char> value, StringComparison comparison) =>
            text.IndexOf(value, comparison) >= 0;
    }
}
