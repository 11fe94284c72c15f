using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing.Blocks;

/// <summary>Block quotes, and the admonitions that a marker on the first line makes of them.</summary>
internal static class QuoteParser
{
    /// <summary>Opens a quote, or an admonition, which takes the whole line.</summary>
    public static Started Open(BlockTree tree, ref Line line)
    {
        ref BlockRecord quote = ref tree.Add(NodeKind.BlockQuote, line.ContentStart, line.ContentStart + 1);
        SkipMarker(ref line);
        if (ReadAdmonition(tree, line) is not { } admonition)
        {
            tree.EnterLastChild();
            return Started.Container;
        }

        quote.Kind = NodeKind.Admonition;
        quote.End = line.ContentEnd;
        tree.SetDetail(ref quote, admonition);
        tree.EnterLastChild();

        // On GitHub the marker is the first line of a paragraph, so "> [!NOTE]\ntext" continues lazily.
        ParagraphParser.Open(tree, line.End);
        return Started.Leaf;
    }

    public static bool Continue(BlockTree tree, in OpenContainer quote, ref Line line)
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
        bool mayHaveMarker = tree.Context.Flavor.Admonitions && line.Indent < Line.CodeIndent;
        int length = mayHaveMarker ? AdmonitionSyntax.ScanMarker(line.Content) : 0;
        if (length == 0)
        {
            return null;
        }

        ReadOnlySpan<char> tag = line.Content["[!".Length..(length - 1)];
        return tree.Context.Options.Callbacks.ReadAdmonition(tag, line.TrimmedContent[length..], isNested: tree.Matched > 1);
    }
}
