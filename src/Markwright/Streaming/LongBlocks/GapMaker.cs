using Markwright.Editing;
using Markwright.Html.Flow;
using Markwright.Streaming.Incremental;
using Markwright.Syntax;

namespace Markwright.Streaming.LongBlocks;

/// <summary>
/// Moves the finished lines of the last block into the gaps of a <see cref="LongBlock"/>. It knows no construct: it
/// reads the block without the lines, and leaves them out only if all the rest then parses and renders as it did.
/// </summary>
internal sealed class GapMaker(
    ArrivingText text,
    StretchParser parser,
    StretchRenderer renderer,
    AwaitedClosers closers)
{
    // Most blocks end before gaps would repay what it costs to make them.
    private const int ShortestLongBlock = 512;

    // A try costs as much as a piece, so it waits for this much more text, and for more if the outline has stayed long.
    private const int Interval = 96;
    private const int OutlinePerInterval = 4;

    private readonly GapFinder _finder = new(text);
    private (int StretchStart, int TextLength) _nextTry;

    /// <summary>The long block with a shorter outline if it is time for that, and otherwise as it was.</summary>
    /// <param name="current">The long block so far, if there is one.</param>
    /// <param name="open">The open stretch, rendered and published.</param>
    public LongBlock? Advance(LongBlock? current, Stretch open)
    {
        if (!IsDue(current, open))
        {
            return current;
        }

        Block outline = open.Blocks[^1];
        LongBlock block = current ?? new(open.Blocks.Length - 1);
        Finished[] candidates = [.. _finder.In(outline, block.Gaps)];
        foreach (Finished lines in candidates.Where(lines => MayLeaveOut(outline, lines)))
        {
            bool isLeftOut = TryLeaveOut(block, open, lines);
            if (isLeftOut)
            {
                // Text that came in one piece, or was read whole again, may have much more to leave out.
                bool hasMore =
                    candidates.Any(other => other.End - Math.Max(other.Start, lines.End) >= ShortestLongBlock);
                Wait(open, hasMore ? 0 : block.OutlineLength);
                return block;
            }
        }

        Wait(open, outline.Source!.Text.Length);
        return current;
    }

    /// <summary>
    /// The outline without a range of the children, or of the code, of the node at the end of a path.
    /// </summary>
    private static Block Without(Block outline, int[] path, int from, Index to)
    {
        Node owner = Spine.EndOf(outline, path);
        Node shorter = owner is CodeBlock block
            ? block with { Code = block.Code[..from] + block.Code[to..] }
            : owner.WithChildren([.. owner.Children[..from], .. owner.Children[to..]]);
        return Spine.Replace(outline, path, shorter);
    }

    /// <summary>The gap with its content, which includes that of the earlier gaps that lie in it.</summary>
    private static Gap Filled(Gap gap, Block outline, Finished lines, Gap[] inside)
    {
        Node owner = Spine.EndOf(outline, lines.Path);
        if (owner is CodeBlock block)
        {
            return gap with { Code = gap.Code.With(block.Code.AsSpan(lines.From..lines.To)) };
        }

        int childrenAfter = owner.Children.Length - lines.To;
        Node whole = Spine.EndOf(Gap.RestoreAll(outline, inside), lines.Path);
        return gap with { Children = gap.Children.With(whole.Children[lines.From..^childrenAfter]) };
    }

    private bool IsDue(LongBlock? current, Stretch open)
    {
        // Without HTML of its own, the block lies in an element that an earlier one has opened.
        bool isCandidate =
            open.Html is [.., { Length: > 0 }] && (current is null || current.Index == open.Blocks.Length - 1);
        bool isWaiting = open.Start.Offset == _nextTry.StretchStart && text.Length < _nextTry.TextLength;
        return isCandidate && !isWaiting && text.Length - open.Start.Offset >= ShortestLongBlock;
    }

    private void Wait(Stretch open, int outlineLength) =>
        _nextTry = (open.Start.Offset, text.Length + Math.Max(Interval, outlineLength / OutlinePerInterval));

    /// <summary>What a trial cannot show: whether text that is yet to come depends on the lines.</summary>
    private bool MayLeaveOut(Block outline, Finished lines)
    {
        if (closers.Enclose(lines.Start) || closers.Enclose(lines.End))
        {
            return false;
        }

        Node owner = Spine.EndOf(outline, lines.Path);
        if (owner is CodeBlock)
        {
            // A highlighter can go on after lines that are left out only if they are the first.
            CodePlace place = renderer.Code.PlaceOf(owner);
            return !place.NeedsAllLines && (lines.From == 0 || place.Above is null);
        }

        Node[] children = owner.Children[lines.From..lines.To].ToArray();
        return owner is Paragraph
            ? !OpenInlines.MayBeIn(children, text.Options)
            : !children.Any(child => DefinitionIndex.AllIn(child).Any() || RuleDefinitions.In(child).Any());
    }

    private bool TryLeaveOut(LongBlock block, Stretch open, Finished lines)
    {
        Block outline = open.Blocks[^1];
        Node owner = Spine.EndOf(outline, lines.Path);
        Gap[] before = Array.FindAll(block.Gaps, gap => gap.End.Offset < lines.Start);
        Gap[] inside = Array.FindAll(block.Gaps, gap => gap.End.Offset > lines.Start);
        Gap gap = GapFor(lines, block.Gaps, open.Start);
        if (owner is CodeBlock code && lines.From == 0)
        {
            gap = gap with { CodePlace = renderer.Code.PlaceOf(code).After(code.Code.AsSpan(0, lines.To)) };
        }

        Document shorter = parser.Parse(open.Start, text.Length, [.. before, gap], text.OptionsForEnd);
        bool parsesAlike = shorter.Blocks.Count == open.Blocks.Length
            && shorter.Blocks[^1] == Without(outline, lines.Path, lines.From, lines.To);
        if (!parsesAlike)
        {
            return false;
        }

        // All after the lines must come out the same without them, which it does not if a renderer numbers rows.
        string whole = open.Html[^1];
        string upToEnd = Render(open, Without(outline, lines.Path, lines.To, ^0), block.Gaps, out _);
        string html = Render(open, shorter.Blocks[^1], [.. before, gap], out bool numbersAlike);
        int lengthAfter = whole.Length - whole.AsSpan().CommonPrefixLength(upToEnd);
        bool endsAlike = TextChange.CommonSuffixLength(whole.AsSpan(), html.AsSpan()) >= lengthAfter;
        if (!numbersAlike || !endsAlike)
        {
            return false;
        }

        long expansion = outline.Source!.Expansion - shorter.Source!.Expansion;
        Gap[] gaps = [.. before, Filled(gap, outline, lines, inside)];
        block.Shorten(whole, (shorter.Blocks[^1], html), gaps, expansion);
        return true;
    }

    /// <summary>The HTML of another outline in place of the stretch's last block.</summary>
    private string Render(Stretch open, Block outline, Gap[] gaps, out bool numbersAlike)
    {
        ReadOnlySpan<Block> earlier = open.Blocks.AsSpan(0, open.Blocks.Length - 1);
        Stretch trial = new(open.Start, open.End, open.FirstKey) { Blocks = [.. earlier, outline] };
        LongBlock.PlaceCode(outline, gaps, renderer.Code);
        renderer.RewindTo(open);
        renderer.Render(trial);
        numbersAlike = trial.Numbering == open.Numbering;
        return trial.Html[^1];
    }

    /// <summary>The gap that ends where the lines start, made wider, or else a new one.</summary>
    private Gap GapFor(Finished lines, Gap[] gaps, LineStart stretchStart)
    {
        Gap gap = Array.Find(gaps, gap => gap.End.Offset == lines.Start)
            ?? new(LineAt(lines.Start), End: default, lines.Path, lines.From);
        return gap with { End = LineAt(lines.End) };

        // Counting lines from the nearest gap passes over no more than the outline.
        LineStart LineAt(int offset) =>
            text.LineAt(offset, Array.FindLast(gaps, gap => gap.End.Offset <= offset)?.End ?? stretchStart);
    }
}
