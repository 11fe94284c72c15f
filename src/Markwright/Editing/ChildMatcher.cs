using Markwright.Syntax;

namespace Markwright.Editing;

/// <summary>Finds the children that stay in their place, so that their text and the gaps between them can be kept.</summary>
internal static class ChildMatcher
{
    /// <summary>For each child the index of the original whose text it patches, in ascending order, or -1 for one that is written anew.</summary>
    public static int[] Match(Splice splice, ReadOnlySpan<Node> children, ReadOnlySpan<Node> originals)
    {
        int[] matches = new int[children.Length];
        bool ascending = true;
        for (int index = 0, next = 0; index < children.Length; index++)
        {
            int match = children[index].Original is { } original ? IndexOf(originals, original, next) : -1;
            matches[index] = match >= 0 && Splicer.CanPatch(splice, children[index], originals[match]) ? match : -1;
            if (matches[index] >= 0)
            {
                (ascending, next) = (ascending && match >= next, match + 1);
            }
        }

        if (!ascending)
        {
            KeepLongestAscending(matches);
        }

        PairReplacements(splice, children, originals, matches);
        return matches;
    }

    private static int IndexOf(ReadOnlySpan<Node> originals, Node original, int guess)
    {
        int index = guess < originals.Length && ReferenceEquals(originals[guess], original) ? guess : Margin.LastStartingBy(originals, original.SourceStart);
        return index >= 0 && ReferenceEquals(originals[index], original) ? index : -1;
    }

    /// <summary>Of children that changed their order, the fewest count as moved.</summary>
    private static void KeepLongestAscending(int[] matches)
    {
        (List<int> lowestEnds, int[] lengths) = ([], new int[matches.Length]);
        for (int index = 0; index < matches.Length; index++)
        {
            if (matches[index] >= 0)
            {
                int found = lowestEnds.BinarySearch(matches[index]);
                int place = found < 0 ? ~found : found;
                if (place == lowestEnds.Count)
                {
                    lowestEnds.Add(0);
                }

                (lowestEnds[place], lengths[index]) = (matches[index], place + 1);
            }
        }

        for (int index = matches.Length - 1, wanted = lowestEnds.Count; index >= 0; index--)
        {
            if (wanted > 0 && lengths[index] == wanted)
            {
                wanted--;
            }
            else
            {
                matches[index] = -1;
            }
        }
    }

    /// <summary><c>new Text(old.Value.Trim())</c> is as much an edit of the old node as <c>old with { … }</c>.</summary>
    private static void PairReplacements(Splice splice, ReadOnlySpan<Node> children, ReadOnlySpan<Node> originals, int[] matches)
    {
        for (int start = 0, end; start < matches.Length; start = end + 1)
        {
            end = matches.AsSpan(start).IndexOfAnyExcept(-1) is >= 0 and int skipped ? start + skipped : matches.Length;
            int firstRemoved = start == 0 ? 0 : matches[start - 1] + 1;
            if ((end < matches.Length ? matches[end] : originals.Length) - firstRemoved != end - start)
            {
                continue;
            }

            for (int index = start, removed = firstRemoved; index < end; index++, removed++)
            {
                if (children[index] is { Original: null } and (Inline or Paragraph or Heading or TableRow) && Splicer.CanPatch(splice, children[index], originals[removed]))
                {
                    matches[index] = removed;
                }
            }
        }
    }
}
