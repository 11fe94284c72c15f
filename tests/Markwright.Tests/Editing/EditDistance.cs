namespace Markwright.Tests.Editing;

/// <summary>Counts the characters that must be removed or added to make one text of another.</summary>
internal static class EditDistance
{
    /// <summary>
    /// Myers' greedy search, which takes time in proportion to the length times <paramref name="most"/>.
    /// </summary>
    public static bool IsAtMost(string from, string to, int most)
    {
        // For each diagonal, which is the characters removed less those added, how far into the first text it has come.
        Dictionary<int, int> reach = new() { [1] = 0 };
        for (int changes = 0; changes <= most; changes++)
        {
            for (int diagonal = -changes; diagonal <= changes; diagonal += 2)
            {
                bool adds = diagonal == -changes || (diagonal != changes && reach[diagonal - 1] < reach[diagonal + 1]);
                int index = adds ? reach[diagonal + 1] : reach[diagonal - 1] + 1;
                if (index < from.Length && index - diagonal < to.Length)
                {
                    index += from.AsSpan(index).CommonPrefixLength(to.AsSpan(index - diagonal));
                }

                if (index >= from.Length && index - diagonal >= to.Length)
                {
                    return true;
                }

                reach[diagonal] = index;
            }
        }

        return false;
    }
}
