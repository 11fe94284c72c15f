using DiffPlex;
using DiffPlex.Model;

namespace Markwright.Cli.Diffs;

/// <summary>Finds the lines that differ. The shortest diff takes quadratic time, so long files are first cut at lines that both have once.</summary>
internal static class LineDiffer
{
    private const int MaxLinesAtOnce = 4000;

    /// <summary>Lines as git sees them: each ends after an LF.</summary>
    public static string[] Split(string text)
    {
        List<string> lines = [];
        for (int start = 0; start < text.Length; start += lines[^1].Length)
        {
            lines.Add(text.IndexOf('\n', start) is int end and >= 0 ? text[start..(end + 1)] : text[start..]);
        }

        return [.. lines];
    }

    public static List<DiffBlock> Compare(string[] before, string[] after)
    {
        List<DiffBlock> changes = [];
        (int old, int fresh) = (0, 0);
        foreach ((int oldEnd, int freshEnd) in before.Length + after.Length > MaxLinesAtOnce ? Anchors(before, after) : [])
        {
            Compare(before[old..oldEnd], after[fresh..freshEnd], old, fresh, changes);
            (old, fresh) = (oldEnd + 1, freshEnd + 1);
        }

        Compare(before[old..], after[fresh..], old, fresh, changes);
        return changes;
    }

    private static void Compare(string[] before, string[] after, int old, int fresh, List<DiffBlock> changes)
    {
        // What is still too long is compared piece by piece, which gives a longer diff that is just as right.
        int pieces = ((before.Length + after.Length) / MaxLinesAtOnce) + 1;
        for (int piece = 0; piece < pieces; piece++)
        {
            (int oldStart, int freshStart) = (Cut(before, piece), Cut(after, piece));
            string oldText = string.Concat(before[oldStart..Cut(before, piece + 1)]);
            string freshText = string.Concat(after[freshStart..Cut(after, piece + 1)]);
            if (oldText != freshText)
            {
                changes.AddRange(Differ.Instance.CreateDiffs(oldText, freshText, ignoreWhiteSpace: false, ignoreCase: false, new GitLines()).DiffBlocks
                    .Select(block => new DiffBlock(old + oldStart + block.DeleteStartA, block.DeleteCountA, fresh + freshStart + block.InsertStartB, block.InsertCountB)));
            }
        }

        int Cut(string[] lines, int piece) => (int)((long)lines.Length * piece / pieces);
    }

    private static IEnumerable<(int Old, int Fresh)> Anchors(string[] before, string[] after)
    {
        (Dictionary<string, int> inBefore, Dictionary<string, int> inAfter) = (UniqueLines(before), UniqueLines(after));
        for (int old = 0, last = -1; old < before.Length; old++)
        {
            if (inBefore[before[old]] == old && inAfter.GetValueOrDefault(before[old], -1) is int fresh && fresh > last)
            {
                yield return (old, last = fresh);
            }
        }
    }

    /// <summary>The index of each line, or -1 if it occurs more than once.</summary>
    private static Dictionary<string, int> UniqueLines(string[] lines)
    {
        Dictionary<string, int> indices = [];
        for (int index = 0; index < lines.Length; index++)
        {
            indices[lines[index]] = indices.ContainsKey(lines[index]) ? -1 : index;
        }

        return indices;
    }

    private sealed class GitLines : IChunker
    {
        public IReadOnlyList<string> Chunk(string text) => Split(text);
    }
}
