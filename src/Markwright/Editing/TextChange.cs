namespace Markwright.Editing;

/// <summary>Puts <paramref name="Text"/> in the place of the characters from <paramref name="Start"/> to <paramref name="End"/>.</summary>
internal readonly record struct TextChange(int Start, int End, string Text)
{
    /// <summary>
    /// Does to an author's spelling what an edit does to the writer's. From <c>:::note Hi</c> to <c>:::tip Hi</c> the name changes,
    /// so the author's <c>::: note   Hi</c> becomes <c>::: tip   Hi</c>. If the place cannot be found, all of it is replaced.
    /// </summary>
    /// <param name="before">How the writer spells the old node.</param>
    /// <param name="after">How it spells the new one.</param>
    /// <param name="authored">How the author spelled the old one. The result is a change of this.</param>
    public static TextChange Transfer(string before, string after, ReadOnlySpan<char> authored)
    {
        if (before == after)
        {
            return new(0, 0, "");
        }

        TextChange change = Between(before, after).InWholeWords(before);
        if (authored.StartsWith(before.AsSpan(0, change.End)))
        {
            return change;
        }

        if (authored.EndsWith(before.AsSpan(change.Start)))
        {
            return change.MovedBy(authored.Length - before.Length);
        }

        return change.TryFindIn(authored, before, out int start) ? change.MovedBy(start - change.Start) : new(0, authored.Length, after);
    }

    public static int CommonSuffixLength<T>(ReadOnlySpan<T> first, ReadOnlySpan<T> second)
        where T : IEquatable<T>
    {
        int length = 0;
        while (length < Math.Min(first.Length, second.Length) && first[^(length + 1)].Equals(second[^(length + 1)]))
        {
            length++;
        }

        return length;
    }

    public string ApplyTo(ReadOnlySpan<char> text) => string.Concat(text[..Start], Text, text[End..]);

    private static TextChange Between(string before, string after)
    {
        int start = before.AsSpan().CommonPrefixLength(after);
        int sameAtEnd = CommonSuffixLength(before.AsSpan(start), after.AsSpan(start));
        return new(start, before.Length - sameAtEnd, after[start..^sameAtEnd]);
    }

    private TextChange MovedBy(int distance) => new(Start + distance, End + distance, Text);

    /// <summary>The same change with the rest of the words that it touches, since a word is easier to find than a part of one.</summary>
    private TextChange InWholeWords(string before)
    {
        int start = Start;
        while (start > 0 && char.IsLetterOrDigit(before[start - 1]))
        {
            start--;
        }

        int end = End;
        while (end < before.Length && char.IsLetterOrDigit(before[end]))
        {
            end++;
        }

        return new(start, end, before[start..Start] + Text + before[End..end]);
    }

    /// <summary>If both spellings hold the replaced text equally often, its second place in one is its second in the other.</summary>
    private bool TryFindIn(ReadOnlySpan<char> authored, ReadOnlySpan<char> before, out int start)
    {
        ReadOnlySpan<char> replaced = before[Start..End];
        start = 0;
        if (replaced.IsEmpty || authored.Count(replaced) != before.Count(replaced))
        {
            return false;
        }

        start = authored.IndexOf(replaced);
        for (int earlier = before[..Start].Count(replaced); earlier > 0; earlier--)
        {
            start += replaced.Length;
            start += authored[start..].IndexOf(replaced);
        }

        return true;
    }
}
