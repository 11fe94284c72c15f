using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing.Blocks;

/// <summary>Block quotes, and the admonitions that a marker on the first line makes of them.</summary>
internal static class BlockQuotes
{
    /// <summary>Opens a quote or an admonition, and tells which. An admonition takes the whole line.</summary>
    public static NodeKind Open(BlockTree tree, ref Line line)
    {
        ref BlockRecord quote = ref tree.Add(NodeKind.BlockQuote, line.ContentStart, line.ContentStart + 1);
        SkipMarker(ref line);
        if (ReadAdmonition(tree, line) is not { } admonition)
        {
            tree.OpenContainer();
            return NodeKind.BlockQuote;
        }

        quote.Kind = NodeKind.Admonition;
        quote.End = line.ContentEnd;
        tree.SetDetail(ref quote, admonition);
        tree.OpenContainer();

        // On GitHub the marker is the first line of a paragraph, so "> [!NOTE]\ntext" continues lazily.
        Paragraphs.Open(tree, line.End);
        return NodeKind.Admonition;
    }

    public static bool Continues(BlockTree tree, in OpenContainer quote, ref Line line)
    {
        if (line.First != '>' || line.Indent >= Line.CodeIndent)
        {
            return false;
        }

        tree.Blocks[quote.Block].End = line.ContentStart + 1;
        SkipMarker(ref line);
        return true;
    }

    private static void SkipMarker(ref Line line)
    {
        line.SkipMarker(1);
        line.SkipColumns(1);
    }

    private static Admonition? ReadAdmonition(BlockTree tree, in Line line)
    {
        int length = tree.Context.Flavor.Admonitions && line.Indent < Line.CodeIndent ? AdmonitionSyntax.ScanMarker(line.Content) : 0;
        return length == 0
            ? null
            : tree.Context.Options.Callbacks.ReadAdmonition(line.Content[2..(length - 1)], line.Text[(line.ContentStart + length)..line.ContentEnd], isNested: tree.Matched > 1);
    }
}
