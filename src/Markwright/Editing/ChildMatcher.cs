using Markwright.Syntax;

namespace Markwright.Editing;

/// <summary>
/// Finds the children that stay in their place, so that their text and the gaps between them can be kept.
/// </summary>
internal static class ChildMatcher
{
    /// <summary>The match of a child that is new or has moved.</summary>
    public const int Unmatched = -1;

    /// <summary>
    /// For each child the index of the original whose text it patches, in ascending order, or <see cref="Unmatched"/>.
    /// </summary>
    public static int[] Match(EditingWriter writer, ReadOnlySpan<Node> children, ReadOnlySpan<Node> originals)
    {
        int[] matches = new int[children.Length];
        bool isAscending = true;
        int expected = 0;
        for (int index = 0; index < children.Length; index++)
        {
            int match = FindOrigin(children[index], originals, expected);
            if (match == Unmatched || !Splicer.CanPatch(writer, children[index], originals[match]))
            {
                matches[index] = Unmatched;
                continue;
            }

            matches[index] = match;
            isAscending &= match >= expected;
            expected = match + 1;
        }

        if (!isAscending)
        {
            KeepLongestAscending(matches);
        }

        PairReplacements(writer, children, originals, matches);
        return matches;
    }

    /// <summary>
    /// The index of the first child from <paramref name="start"/> on that has a match, or the number of children.
    /// </summary>
    public static int NextMatched(int[] matches, int start)
    {
        int skipped = matches.AsSpan(start).IndexOfAnyExcept(Unmatched);
        return skipped < 0 ? matches.Length : start + skipped;
    }

    private static int FindOrigin(Node child, ReadOnlySpan<Node> originals, int expected)
    {
        if (originals.IsEmpty || SourceTree.OriginOf(child) is not { } origin)
        {
            return Unmatched;
        }

        if (expected < originals.Length && ReferenceEquals(originals[expected], origin))
        {
            return expected;
        }

        return SourceTree.TryFind(originals, origin, out int index) ? index : Unmatched;
    }

    /// <summary>
    /// Of children that changed their order, the fewest count as moved: all but a longest increasing subsequence.
    /// </summary>
    private static void KeepLongestAscending(int[] matches)
    {
        // For each length of a subsequence, the lowest match that one can end with.
        List<int> lowestEnds = [];
        int[] longestEndingAt = new int[matches.Length];
        for (int index = 0; index < matches.Length; index++)
        {
            if (matches[index] == Unmatched)
            {
                continue;
            }

            int found = lowestEnds.BinarySearch(matches[index]);
            int place = found < 0 ? ~found : found;
            if (place == lowestEnds.Count)
            {
                lowestEnds.Add(matches[index]);
            }

            lowestEnds[place] = matches[index];
            longestEndingAt[index] = place + 1;
        }

        int wanted = lowestEnds.Count;
        for (int index = matches.Length - 1; index >= 0; index--)
        {
            if (wanted > 0 && longestEndingAt[index] == wanted)
            {
                wanted--;
            }
            else
            {
                matches[index] = Unmatched;
            }
        }
    }

    /// <summary>
    /// <c>new Text(old.Value.Trim())</c> is as much an edit of the old node as <c>old with { … }</c>.
    /// So where as many children come as go between two that stay, they are paired in order.
    /// </summary>
    private static void PairReplacements(
        EditingWriter writer,
        ReadOnlySpan<Node> children,
        ReadOnlySpan<Node> originals,
        int[] matches)
    {
        int firstNew = 0;
        int firstRemoved = 0;
        while (firstNew < matches.Length)
        {
            int staying = NextMatched(matches, firstNew);
            int stayingOriginal = staying < matches.Length ? matches[staying] : originals.Length;
            int pairs = staying - firstNew == stayingOriginal - firstRemoved ? staying - firstNew : 0;
            for (int pair = 0; pair < pairs; pair++)
            {
                if (CanReplace(writer, children[firstNew + pair], originals[firstRemoved + pair]))
                {
                    matches[firstNew + pair] = firstRemoved + pair;
                }
            }

            firstNew = staying + 1;
            firstRemoved = stayingOriginal + 1;
        }
    }

    private static bool CanReplace(EditingWriter writer, Node child, Node original) =>
        child is Inline or Paragraph or Heading or TableRow or FrontMatter
        && SourceTree.OriginOf(child) is null
        && Splicer.CanPatch(writer, child, original);
}
