using Markwright.Grammar;
using Markwright.Parsing;

namespace Markwright.Editing;

/// <summary>
/// Puts <paramref name="Text"/> in the place of the characters from <paramref name="Start"/> to <paramref name="End"/>.
/// </summary>
internal readonly record struct TextChange(int Start, int End, string Text)
{
    /// <summary>
    /// Does to an author's spelling what an edit does to the writer's. From <c>:::note Hi</c> to <c>:::tip Hi</c> the
    /// name changes, so the author's <c>::: note   Hi</c> becomes <c>::: tip   Hi</c>. If the place cannot be found,
    /// all of it is replaced.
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

        authored = NulCharacters.Clean(authored);
        TextChange change = Between(before, after).InWholeWords(before);
        if (authored.StartsWith(before.AsSpan(0, change.End)))
        {
            return change;
        }

        if (authored.EndsWith(before.AsSpan(change.Start)))
        {
            return change.MovedBy(authored.Length - before.Length);
        }

        change = change.Anchored(before);
        return change.TryFindIn(authored, before, out int start)
            ? change.MovedBy(start - change.Start)
            : new(0, authored.Length, after);
    }

    /// <summary>The shortest single change that makes one text of another.</summary>
    public static TextChange Between(string before, string after)
    {
        int start = before.AsSpan().CommonPrefixLength(after);
        int sameAtEnd = CommonSuffixLength(before.AsSpan(start), after.AsSpan(start));
        return new(start, before.Length - sameAtEnd, after[start..^sameAtEnd]);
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

    public TextChange MovedBy(int distance) => new(Start + distance, End + distance, Text);

    private static bool StartsWithLetter(ReadOnlySpan<char> text) =>
        text is [char first, ..] && Unicode.IsLetterOrDigit(first);

    private static bool EndsWithLetter(ReadOnlySpan<char> text) =>
        text is [.., char last] && Unicode.IsLetterOrDigit(last);

    private static int WordStart(ReadOnlySpan<char> text, int index)
    {
        while (EndsWithLetter(text[..index]))
        {
            index--;
        }

        return index;
    }

    private static int WordEnd(ReadOnlySpan<char> text, int index)
    {
        while (StartsWithLetter(text[index..]))
        {
            index++;
        }

        return index;
    }

    /// <summary>The same change with the rest of any word that it cuts or adds to.</summary>
    private TextChange InWholeWords(string before)
    {
        ReadOnlySpan<char> replaced = before.AsSpan(Start..End);
        bool startsInWord = StartsWithLetter(replaced) || StartsWithLetter(Text);
        bool endsInWord = EndsWithLetter(replaced) || EndsWithLetter(Text);
        return Widened(before, startsInWord ? WordStart(before, Start) : Start, endsInWord ? WordEnd(before, End) : End);
    }

    /// <summary>
    /// An insertion replaces nothing that could be looked for, so it takes in the word or the character before it.
    /// </summary>
    private TextChange Anchored(string before) =>
        Start == End && Start > 0 ? Widened(before, Math.Min(Start - 1, WordStart(before, Start)), End) : this;

    private TextChange Widened(string before, int start, int end) =>
        new(start, end, before[start..Start] + Text + before[End..end]);

    /// <summary>
    /// If both spellings hold the replaced text equally often, its second place in one is its second in the other.
    /// </summary>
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
