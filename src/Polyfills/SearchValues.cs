namespace System.Buffers;

internal static class SearchValues
{
    public static SearchValues<char> Create(params ReadOnlySpan<char> values) => new(values);

    public static SearchValues<string> Create(ReadOnlySpan<string> values, StringComparison comparison) =>
        new([]) { Strings = values.ToArray(), Comparison = comparison };
}

/// <summary>A set of characters or of strings.</summary>
internal sealed class SearchValues<T>
{
    private readonly bool[] _isMember;

    public SearchValues(ReadOnlySpan<char> values)
    {
        int highest = -1;
        foreach (char value in values)
        {
            highest = Math.Max(highest, value);
        }

        _isMember = new bool[highest + 1];
        foreach (char value in values)
        {
            _isMember[value] = true;
        }
    }

    public string[] Strings { get; init; } = [];

    public StringComparison Comparison { get; init; }

    public bool StartsAny(ReadOnlySpan<char> text)
    {
        foreach (string value in Strings)
        {
            if (text.StartsWith(value.AsSpan(), Comparison))
            {
                return true;
            }
        }

        return false;
    }

    public bool Contains(char value) => value < _isMember.Length && _isMember[value];

    /// <summary>The first index of a character that is in the set, or of one that is not.</summary>
    public int First(ReadOnlySpan<char> text, bool isMember)
    {
        bool[] members = _isMember;
        for (int index = 0; index < text.Length; index++)
        {
            int character = text[index];
            if (((uint)character < (uint)members.Length && members[character]) == isMember)
            {
                return index;
            }
        }

        return -1;
    }

    public int Last(ReadOnlySpan<char> text)
    {
        int index = text.Length - 1;
        while (index >= 0 && !Contains(text[index]))
        {
            index--;
        }

        return index;
    }
}
