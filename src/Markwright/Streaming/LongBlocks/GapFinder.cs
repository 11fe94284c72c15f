using Markwright.Grammar;
using Markwright.Parsing;
using Markwright.Streaming.Incremental;
using Markwright.Syntax;

namespace Markwright.Streaming.LongBlocks;

/// <summary>Lines that might become a gap: a range of the children of a node, or of its code.</summary>
/// <param name="Path">The way to the node.</param>
/// <param name="From">The first child or character.</param>
/// <param name="To">The one after the last.</param>
/// <param name="Start">Where the lines start in the whole text.</param>
/// <param name="End">Where they end.</param>
internal readonly record struct Finished(int[] Path, int From, int To, int Start, int End);

/// <summary>Looks for finished lines in the nodes that are open at the end of an outline.</summary>
internal sealed class GapFinder(ArrivingText text)
{
    // A try costs a parse, which fewer characters than this do not repay.
    private const int LeastGain = 32;
    private const int ShortestHalf = 128;

    /// <summary>The outermost first, and of those the widest first.</summary>
    public IEnumerable<Finished> In(Block outline, Gap[] gaps)
    {
        int settledEnd = gaps is [.., Gap last] ? last.End.Offset : 0;
        List<int> path = [];
        for (Node? node = outline; node is not null && !IsDivided(node); node = LastChildOf(node, path))
        {
            int[] here = [.. path];
            Gap? own = Array.FindLast(gaps, gap => gap.Path.AsSpan().SequenceEqual(here));
            foreach (Finished lines in node is CodeBlock code ? LinesOf(code, here, own) : ChildrenOf(node, here, own))
            {
                // The HTML is settled in order, so no gap may end before the last one does.
                bool endsLast = lines.End >= settledEnd;
                bool isWorthIt = lines.End - Math.Max(lines.Start, own?.End.Offset ?? 0) >= LeastGain;
                if (endsLast && isWorthIt)
                {
                    yield return lines;
                }
            }
        }
    }

    /// <summary>
    /// Its rule reads all its lines together, so that a later one can change what the earlier ones are.
    /// </summary>
    private static bool IsDivided(Node node) => node is RuleBlock { Rule: BlockSyntax { Shape: BlockShape.Divided } };

    private static Node? LastChildOf(Node node, List<int> path)
    {
        if (node is Table || node.Children is [] or [.., Inline])
        {
            return null;
        }

        path.Add(node.Children.Length - 1);
        return node.Children[^1];
    }

    /// <summary>
    /// Nothing may go between a definition and its title, or between a list and a term that joins it later.
    /// </summary>
    private static bool MayPartBefore(Node owner, int index) => owner.Children[index - 1] switch
    {
        SoftBreak or HardBreak => owner is Paragraph,
        Inline or LinkDefinition or DefinitionList => false,
        _ => true,
    };

    /// <summary>
    /// All lines but the one that opens the block, and the last two, of which one has surely ended. Without a fence,
    /// the opening line is part of the code.
    /// </summary>
    private Finished[] LinesOf(CodeBlock block, int[] path, Gap? own)
    {
        int from = block.IsIndented ? block.Code.IndexOf('\n') + 1 : 0;
        int start = own?.End.Offset ?? NextLine(StretchParser.OffsetOf(block));
        int to = from;
        int end = start;
        for (int lines = block.Code.AsSpan(from).Count('\n'); lines > 2; lines--)
        {
            end = NextLine(end);
            to = block.Code.IndexOf('\n', to) + 1;
        }

        return [new(path, from, to, start, end)];
    }

    /// <summary>
    /// The first child stays, since it has the line that opens the node, and so does the last whose first line has
    /// ended. Another may have to stay too, such as one with a definition. So the widest range is followed by narrower
    /// ones: halves that may lie before that child, and ranges that may lie after it.
    /// </summary>
    private IEnumerable<Finished> ChildrenOf(Node owner, int[] path, Gap? own)
    {
        List<int> starts = StartsIn(owner);
        int last = starts.Count - 1;
        if (last < 1)
        {
            yield break;
        }

        int next = Math.Max(0, own is null ? 0 : starts.IndexOf(own.Index));
        int afterNext = starts.FindIndex(next, child => Length(starts[next], child) > ShortestHalf * 2);
        int[] froms = [0, next, afterNext, last - 2, last - 1];
        foreach (int from in froms.Where(one => one >= 0).Distinct().Order())
        {
            yield return Between(starts[from], starts[last]);
            int to = (from + last) / 2;
            while (from >= next && Length(starts[from], starts[to]) >= ShortestHalf)
            {
                yield return Between(starts[from], starts[to]);
                to = (from + to) / 2;
            }
        }

        int Length(int from, int to) => owner.Children[to].SourceStart - owner.Children[from].SourceStart;

        Finished Between(int from, int to) => new(path, from, to, LineOf(from), LineOf(to));

        int LineOf(int child) => text.StartOfLine(StretchParser.OffsetOf(owner.Children[child]));
    }

    /// <summary>The children after the first that start a line which has ended.</summary>
    private List<int> StartsIn(Node owner)
    {
        List<int> starts = [];
        for (int index = 1; index < owner.Children.Length; index++)
        {
            if (MayPartBefore(owner, index) && StretchParser.OffsetOf(owner.Children[index]) < text.LastLineStart)
            {
                starts.Add(index);
            }
        }

        return starts;
    }

    private int NextLine(int offset) => Characters.SkipLineEnding(text.Span, Characters.LineEnd(text.Span, offset));
}
