using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Writing.Blocks;

/// <summary>
/// Leaves what stands between <c>&lt;!-- markwright off --&gt;</c> and <c>&lt;!-- markwright on --&gt;</c> as it is while the rest is restyled.
/// A marker inside a block keeps that whole top-level block, since its lines share their indentation.
/// </summary>
internal static class KeptRegions
{
    public static bool MayOccurIn(SourceText? source) => source is not null && source.Text.Contains("markwright off", StringComparison.Ordinal);

    public static void Write(BlockWriter writer, Flow flow, ReadOnlySpan<Block> blocks)
    {
        (bool off, Block? kept) = (false, null);
        for (int index = 0; index < blocks.Length; index++)
        {
            Block block = blocks[index];
            bool keeps = off;
            foreach (Node node in block.Descendants().Prepend(block))
            {
                off = SwitchOf(node) ?? off;
                keeps |= off;
            }

            if (keeps && writer.Context.Trusts(block))
            {
                Copy(writer, flow, block, kept);
                kept = block;
            }
            else
            {
                (flow.Next, kept) = (index + 1 < blocks.Length ? blocks[index + 1] : null, null);
                writer.Write(flow, blocks.Slice(index, 1));
            }
        }
    }

    private static bool? SwitchOf(Node node) =>
        ((node as HtmlBlock)?.Html ?? (node as HtmlInline)?.Html).AsSpan().Trim() is ['<', '!', '-', '-', .. var text, '-', '-', '>']
            ? text.Trim() switch { "markwright off" => true, "markwright on" => false, _ => null }
            : null;

    private static void Copy(BlockWriter writer, Flow flow, Block block, Block? kept)
    {
        ReadOnlySpan<char> text = block.Source!.Text;
        int start = Characters.SkipSpacesBack(text, 0, block.SourceStart);
        Ending ending = SourceEdges.EndingOf(block);
        if (kept is not null && kept.SourceEnd <= start && Characters.SkipSeparators(text, kept.SourceEnd) >= start)
        {
            start = Characters.SkipLineEnding(text, Characters.LineEnd(text, kept.SourceEnd));
        }
        else
        {
            writer.Separator.Begin(flow, block, Opening.Text, ending.Marker, Characters.SkipSpaces(text, start) - start);
        }

        string lines = text[start..Characters.LineEnd(text, block.SourceEnd)].ToString();
        writer.Lines.WriteLines(Lines.Normalize(lines));
        (flow.Previous, flow.Ending) = (block, ending);
    }
}
