namespace System.Buffers;

internal static class SearchValues
{
    public static SearchValues<char> Create(params ReadOnlySpan<char> values) => new(values);
}

/// <summary>A set of characters. The type argument is there only so that the name is the one of .NET.</summary>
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

    public bool Contains(char value) => value < _isMember.Length && _isMember[value];

    /// <summary>The first index whose character is in the set, or with <paramref name="isMember"/> false is not.</summary>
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

    public int Last(ReadOnlySpan<char> text, bool isMember)
    {
        int index = text.Length - 1;
        while (index >= 0 && Contains(text[index]) != isMember)
        {
            index--;
        }

        return index;
    }
}
