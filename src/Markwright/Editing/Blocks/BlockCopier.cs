using Markwright.Grammar;
using Markwright.Syntax;
using Markwright.Writing;
using Markwright.Writing.Blocks;

namespace Markwright.Editing.Blocks;

/// <summary>Copies a parsed block that has moved, line by line, out of its old containers and into its new ones.</summary>
internal sealed class BlockCopier(BlockWriter writer, Doubts doubts)
{
    private bool _isRewriting;

    /// <summary>How many blocks have been copied so far.</summary>
    public int Copies { get; private set; }

    /// <summary>A list directly below one with its marker takes another, or the two would be one.</summary>
    public static Block ApartFrom(Ending above, Block block) => block switch
    {
        BulletList list when SourceEdges.MarkerOf(list) == above.Marker => list with { Bullet = Lists.OtherMarker(above.Marker) },
        OrderedList list when SourceEdges.MarkerOf(list) == above.Marker => list with { Delimiter = Lists.OtherMarker(above.Marker) },
        _ => block,
    };

    /// <summary>Runs the writer of a node. Nothing inside a node that is to be rewritten is copied.</summary>
    public void Within(Node node, Action write)
    {
        bool outer = _isRewriting;
        _isRewriting |= doubts.IsRewritten(node);
        write();
        _isRewriting = outer;
    }

    public bool TryCopy(Flow flow, Block block) => !_isRewriting && (doubts.IsRewritten(block) ? Rewrite(flow, block) : block.Original is Block original && TryCopy(flow, block, original));

    private bool Rewrite(Flow flow, Block block)
    {
        Within(block, () => writer.WriteDefault(flow, block));
        return true;
    }

    private bool TryCopy(Flow flow, Block block, Block original)
    {
        // These have no spelling but their indentation, and the writer knows where that can stay.
        Splice splice = new(writer, this, doubts, original.Source!.Text, original.SourceStart);
        if (block is HtmlBlock or CodeBlock { IsIndented: true } || !Splicer.CanPatch(splice, block, original))
        {
            return false;
        }

        (LineWriter lines, Margin margin, Block fitted) = (writer.Lines, Margin.Of(original), ApartFrom(flow.Ending, block));
        ((string, string?) prefixes, int mark) = (lines.Prefixes, lines.Output.Length);
        Splicer.Patch(splice, fitted, original, margin);
        splice.CopyTo(original.SourceEnd);
        ReadOnlySpan<char> text = splice.Cut(mark);
        lines.Prefixes = prefixes;

        writer.Separator.Begin(flow, fitted, SourceEdges.OpeningOf(fitted), SourceEdges.MarkerOf(fitted));
        int end = Characters.LineEnd(text, 0);
        lines.WriteLine(text[..end]);
        for (int indent = margin.IndentOf(original); end < text.Length;)
        {
            int start = Characters.SkipLineEnding(text, end);
            end = Characters.LineEnd(text, start);
            lines.WriteLine(margin.Strip(text[start..end], indent));
        }

        flow.Ending = SourceEdges.EndingOf(fitted);
        if (flow.Ending.Open == Open.Unended && block is CodeBlock)
        {
            lines.WriteLine(flow.Ending.Closer);
            flow.Ending = default;
        }

        Copies++;
        return true;
    }
}
