using DiffPlex;
using DiffPlex.Model;

namespace Markwright.Cli.Diffs;

/// <summary>
/// Finds the lines that differ. The shortest diff takes quadratic time, so long files are first cut at lines
/// that both have once.
/// </summary>
internal static class LineDiffer
{
    private const int MaxLinesAtOnce = 4000;

    /// <summary>Lines as git sees them: each ends after an LF.</summary>
    public static string[] Split(string text)
    {
        List<string> lines = [];
        for (int start = 0; start < text.Length; start += lines[^1].Length)
        {
            int lineFeed = text.IndexOf('\n', start);
            lines.Add(lineFeed < 0 ? text[start..] : text[start..(lineFeed + 1)]);
        }

        return [.. lines];
    }

    public static List<DiffBlock> Compare(string[] before, string[] after)
    {
        List<DiffBlock> changes = [];
        int oldStart = 0;
        int newStart = 0;
        bool isLong = before.Length + after.Length > MaxLinesAtOnce;
        foreach ((int oldAnchor, int newAnchor) in isLong ? Anchors(before, after) : [])
        {
            Compare(new(before, oldStart, oldAnchor), new(after, newStart, newAnchor), changes);
            oldStart = oldAnchor + 1;
            newStart = newAnchor + 1;
        }

        Compare(new(before, oldStart, before.Length), new(after, newStart, after.Length), changes);
        return changes;
    }

    /// <summary>
    /// What is still too long is compared piece by piece, which gives a longer diff that is just as right.
    /// </summary>
    private static void Compare(Stretch before, Stretch after, List<DiffBlock> changes)
    {
        int pieces = ((before.Count + after.Count) / MaxLinesAtOnce) + 1;
        for (int piece = 0; piece < pieces; piece++)
        {
            changes.AddRange(ShortestDiff(before.Piece(piece, pieces), after.Piece(piece, pieces)));
        }
    }

    private static IEnumerable<DiffBlock> ShortestDiff(Stretch before, Stretch after)
    {
        if (before.Span.SequenceEqual(after.Span))
        {
            return [];
        }

        DiffResult diff = Differ.Instance.CreateDiffs(
            before.Text, after.Text, ignoreWhiteSpace: false, ignoreCase: false, new GitLines());
        return diff.DiffBlocks.Select(block => new DiffBlock(
            before.Start + block.DeleteStartA,
            block.DeleteCountA,
            after.Start + block.InsertStartB,
            block.InsertCountB));
    }

    /// <summary>The lines that each text has once, as far as they are in the same order in both.</summary>
    private static IEnumerable<(int Old, int New)> Anchors(string[] before, string[] after)
    {
        Dictionary<string, int?> inBefore = UniqueLines(before);
        Dictionary<string, int?> inAfter = UniqueLines(after);
        int firstFree = 0;
        for (int old = 0; old < before.Length; old++)
        {
            bool isUnique = inBefore[before[old]] is not null;
            if (isUnique && inAfter.GetValueOrDefault(before[old]) is int match && match >= firstFree)
            {
                firstFree = match + 1;
                yield return (old, match);
            }
        }
    }

    /// <summary>The index of each line, unless it occurs more than once.</summary>
    private static Dictionary<string, int?> UniqueLines(string[] lines)
    {
        Dictionary<string, int?> indices = [];
        for (int index = 0; index < lines.Length; index++)
        {
            indices[lines[index]] = indices.ContainsKey(lines[index]) ? null : index;
        }

        return indices;
    }

    private readonly record struct Stretch(string[] Lines, int Start, int End)
    {
        public int Count => End - Start;

        public ReadOnlySpan<string> Span => Lines.AsSpan(Start..End);

        public string Text => string.Concat(Span);

        public Stretch Piece(int index, int pieces) => new(Lines, Cut(index, pieces), Cut(index + 1, pieces));

        private int Cut(int index, int pieces) => Start + (int)((long)Count * index / pieces);
    }

    private sealed class GitLines : IChunker
    {
        public IReadOnlyList<string> Chunk(string text) => Split(text);
    }
}
