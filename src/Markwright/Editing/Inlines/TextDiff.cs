using Markwright.Syntax;

namespace Markwright.Editing.Inlines;

/// <summary>
/// Finds the separate places where a text has changed, so that the escapes and entities between them stay too. It cuts
/// both values at the words that each has just once, and then keeps what is the same at the edges of each piece.
/// </summary>
internal static class TextDiff
{
    /// <summary>
    /// The changes in ascending order. Their offsets are in the original's source, and their texts are values.
    /// </summary>
    public static List<TextChange> Of(Text original, string value)
    {
        List<TextChange> changes = [];
        ReadOnlySpan<char> spelling = original.Raw;
        string old = original.Value;
        SpelledLength done = default;
        int newDone = 0;
        foreach ((int oldCut, int newCut) in FindCuts(old, value))
        {
            SpelledLength cut = CommonEdges.Advance(spelling, done, oldCut);
            if (cut.Value == oldCut)
            {
                ReadOnlySpan<char> piece = spelling[done.Spelled..cut.Spelled];
                AddChange(changes, done.Spelled, piece, old[done.Value..oldCut], value[newDone..newCut]);
                done = cut;
                newDone = newCut;
            }
        }

        AddChange(changes, done.Spelled, spelling[done.Spelled..], old[done.Value..], value[newDone..]);
        return changes;
    }

    private static void AddChange(List<TextChange> changes, int offset, ReadOnlySpan<char> spelling, string old, string value)
    {
        if (old != value)
        {
            changes.Add(CommonEdges.ChangeBetween(spelling, old, value).MovedBy(offset));
        }
    }

    /// <summary>
    /// Where the words that are once in each value start in the two, as far as they come in the same order.
    /// </summary>
    private static IEnumerable<(int Old, int New)> FindCuts(string old, string value)
    {
        Dictionary<string, int> inValue = UniqueWords(value).ToDictionary();
        int earliest = 0;
        foreach ((string word, int oldStart) in UniqueWords(old))
        {
            if (inValue.TryGetValue(word, out int newStart) && newStart >= earliest)
            {
                earliest = newStart + word.Length;
                yield return (oldStart, newStart);
            }
        }
    }

    private static IEnumerable<(string Word, int Start)> UniqueWords(string text)
    {
        List<(string Word, int Start)> words = [];
        foreach (Range word in text.AsSpan().Split(' '))
        {
            words.Add((text[word], word.Start.Value));
        }

        return words.GroupBy(each => each.Word)
            .Where(same => same.Key is not "" && same.Count() == 1)
            .Select(same => same.First());
    }
}
