using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Streaming.Incremental;

/// <summary>
/// Finds the finished children of a list or table at the end of the text, and moves them into the gap of a
/// <see cref="LongBlock"/>.
/// </summary>
internal sealed class LongBlockFinder(ArrivingText text, StretchParser parser, StretchRenderer renderer, AwaitedClosers closers)
{
    // A move costs a parse and a copy of the HTML, so it waits until this much more text has come.
    private const int Interval = 256;

    private int _lengthAtLastTry;

    /// <summary>The long block with a wider gap if it is time for that, and otherwise as it was.</summary>
    /// <param name="current">The long block so far, if there is one.</param>
    /// <param name="open">The open stretch, rendered.</param>
    /// <param name="rest">The tree that was parsed for it.</param>
    public LongBlock? Advance(LongBlock? current, Stretch open, Document rest)
    {
        bool isDue = text.Length - Math.Max(_lengthAtLastTry, open.Start.Offset) >= Interval;
        int index = rest.Blocks.Count - 1;
        if (!isDue || index < 0 || (current is not null && current.Index != index))
        {
            return current;
        }

        _lengthAtLastTry = text.Length;

        // Without HTML of its own, it lies in an element that an earlier block has opened.
        bool canBeLong = rest.Blocks[index] is ListBlock or Table && open.Html[index].Length > 0;
        if (!canBeLong || !TryFindGapEnd(rest.Blocks[index], out int gapEnd) || closers.Enclose(gapEnd))
        {
            return current;
        }

        // The first line after the gap comes too, since a blank line before an item loosens a list only once the item
        // is there.
        Document parsed = parser.Parse(open.Start, Characters.LineEnd(text.Span, gapEnd), current?.Gap ?? default, text.Options);
        bool fits = parsed.Blocks.Count == index + 1 && (current is null || current.Fits(parsed));
        return fits ? Widen(current, open.Start, parsed, gapEnd) ?? current : current;
    }

    /// <summary>
    /// Finds the last child that surely is one. Only at the margin is it the next sibling of the head too.
    /// </summary>
    private bool TryFindGapEnd(Block block, out int gapEnd)
    {
        for (int index = block.Children.Length - 1; index > LongBlock.HeadCount; index--)
        {
            gapEnd = StretchParser.OffsetOf(block.Children[index]);
            if (gapEnd < text.LastLineStart && text.StartOfLine(gapEnd) == gapEnd)
            {
                return true;
            }
        }

        gapEnd = 0;
        return false;
    }

    /// <summary>Null if the children cannot be left out, because the rest of the document depends on them.</summary>
    private LongBlock? Widen(LongBlock? current, LineStart start, Document parsed, int gapEnd)
    {
        Block reaching = current?.WithTightness(parsed.Blocks[^1]) ?? parsed.Blocks[^1];
        Block finished = FirstChildren(reaching, reaching.Children.Length - 1);
        Block head = FirstChildren(reaching, LongBlock.HeadCount);
        if (DefinitionIndex.AllIn(finished).Any() || RuleDefinitions.In(finished).Any())
        {
            return null;
        }

        bool standsAlone = renderer.TryRenderAlone([finished, head], out string[] html);
        if (!standsAlone)
        {
            return null;
        }

        long expansion = parsed.Source!.Expansion;
        if (current is null)
        {
            int thirdChild = StretchParser.OffsetOf(reaching.Children[LongBlock.HeadCount]);
            LineStart gapStart = text.LineAt(text.StartOfLine(thirdChild), start);
            Gap gap = new(gapStart, text.LineAt(gapEnd, gapStart));
            Block[] blocks = [.. parsed.Blocks.Span[..^1], finished];
            return closers.Enclose(gapStart.Offset) ? null : new(blocks, html[0], html[1], gap, expansion);
        }

        return current with
        {
            Blocks = [.. current.Blocks.AsSpan(0, current.Index), current.Restore(finished)],
            Html = current.Restore(html[0]),
            Gap = current.Gap with { End = text.LineAt(gapEnd, current.Gap.End) },
            MostExpansion = current.MostExpansion + expansion,
        };
    }

    private static Block FirstChildren(Block block, int count)
    {
        Block fewer = (Block)block.WithChildren(block.Children[..count]);
        return block is ListBlock list ? (ListBlock)fewer with { IsTight = list.IsTight } : fewer;
    }
}
