using Markwright.Editing.Blocks;
using Markwright.Grammar;
using Markwright.Syntax;
using Markwright.Writing;
using Markwright.Writing.Blocks;

namespace Markwright.Editing;

/// <summary>
/// A block writer that copies each parsed block from its source, out of its old containers and into its new ones.
/// </summary>
internal sealed class EditingWriter(WriteContext context, LineWriter lines, Doubts doubts)
    : BlockWriter(context, lines, new GapKeeper(context, lines))
{
    public Doubts Doubts { get; } = doubts;

    public GapKeeper Gaps => (GapKeeper)Separator;

    /// <summary>How many nodes have been copied so far.</summary>
    public int Copies { get; private set; }

    /// <summary>A list directly below one with its marker takes another, or the two would be one.</summary>
    public static Block ApartFrom(Flow flow, Block block)
    {
        Ending above = flow.Ending;
        if (block is not ListBlock || SourceEdges.MarkerOf(block) != above.Marker
            || ItemMarkers.CountApart(flow.Previous, block))
        {
            return block;
        }

        char other = ListWriter.OtherMarker(above.Marker);
        return block is BulletList list ? list with { Bullet = other } : (OrderedList)block with { Delimiter = other };
    }

    /// <summary>
    /// Runs the writer of a node. Nothing inside a node that is to be rewritten is copied, not even a gap.
    /// </summary>
    public void Within(Node node, Action write)
    {
        bool outer = Gaps.IgnoresSource;
        Gaps.IgnoresSource |= Doubts.IsRewritten(node);
        write();
        Gaps.IgnoresSource = outer;
    }

    /// <summary>
    /// The source of a parsed node with patches in it. Its lines after the first still have their old margin.
    /// </summary>
    public string Copy(Node original, Action<Splice> patch)
    {
        var prefixes = Lines.Prefixes;
        int mark = Lines.Output.Length;
        Splice splice = new(this, original.Source!.Text, original.SourceStart);
        patch(splice);
        splice.CopyTo(original.SourceEnd);
        Lines.Prefixes = prefixes;
        Copies++;
        return splice.Cut(mark);
    }

    /// <summary>Writes the lines of a copy in the current container.</summary>
    /// <param name="copy">The copy.</param>
    /// <param name="margin">The margin that its lines after the first have.</param>
    /// <param name="oldIndent">How many more columns to take from those lines.</param>
    /// <param name="newIndent">How many columns to give them instead.</param>
    public void Paste(ReadOnlySpan<char> copy, Margin margin, int oldIndent, int newIndent = 0)
    {
        int end = Characters.LineEnd(copy, 0);
        Lines.WriteLine(copy[..end]);
        while (end < copy.Length)
        {
            int start = Characters.SkipLineEnding(copy, end);
            end = Characters.LineEnd(copy, start);
            string line = margin.Strip(copy[start..end], oldIndent);
            Lines.WriteLine(line is "" ? "" : LineWriter.Spaces(newIndent) + line);
        }
    }

    public override string RespellPart(string edited, Func<string> parsed, string authored)
    {
        string patched = TextChange.Transfer(parsed(), edited, authored).ApplyTo(authored);
        bool readsAlike =
            Proofreader.TryRead(patched, Context) is { } read && read == Proofreader.TryRead(edited, Context);
        return readsAlike ? patched : edited;
    }

    protected override void WriteBlock(Flow flow, Block block)
    {
        if (Doubts.IsRewritten(block))
        {
            Rewrite(flow, block);
        }
        else if (block.Original is Block original && CanCopy(block, original))
        {
            WriteCopy(flow, ApartFrom(flow, block), original);
        }
        else
        {
            WriteDefault(flow, ItemNumbers.InTheirPlaces(block));
        }
    }

    private void Rewrite(Flow flow, Block block) =>
        Within(block, () => WriteDefault(flow, ItemNumbers.InTheirPlaces(block)));

    private bool CanCopy(Block block, Block original)
    {
        // These have no spelling but their indentation, and the writer knows where that can stay.
        bool isOnlyIndented = block is HtmlBlock or CodeBlock { IsIndented: true };
        return !Gaps.IgnoresSource && !isOnlyIndented && Splicer.CanPatch(this, block, original);
    }

    private void WriteCopy(Flow flow, Block block, Block original)
    {
        Margin margin = Margin.Of(original);
        Separator.Begin(flow, block, SourceEdges.OpeningOf(block), SourceEdges.MarkerOf(block));
        Paste(Copy(original, splice => Splicer.Patch(splice, block, original, margin)), margin, margin.IndentOf(original));
        flow.Ending = SourceEdges.EndingOf(block);
        if (flow.Ending.Open == Open.Unended)
        {
            Lines.WriteLine(flow.Ending.Closer);
            flow.Ending = default;
        }
    }
}
