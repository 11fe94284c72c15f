using Markwright.Buffers;
using Markwright.Syntax;
using Markwright.Writing.Blocks;
using Markwright.Writing.Inlines;

namespace Markwright.Writing;

/// <summary>Writes a whole tree, whose definitions are therefore known.</summary>
internal static class TreeWriter
{
    /// <param name="root">A document, or any other node, which then stands for a document of its own.</param>
    /// <param name="options">The options.</param>
    /// <param name="output">Where the text goes.</param>
    /// <param name="problems">If given, problems are collected here and not thrown.</param>
    public static void Write(Node root, MarkdownOptions options, CharBuffer output, List<MarkdownProblem>? problems = null)
    {
        WriteContext context = WriteContext.ForTree(root, options, problems);
        BlockWriter writer = new(context, new(output, LineWriter.LineEndingFor(options.Writer, root.Source)));

        // An author's U+FEFF that moves to the very top stays text after a byte-order mark. A reference could bring a delimiter beside it to life.
        bool startsLikeMark = root is Document { Blocks: [{ Raw: ['\uFEFF', ..] } first, ..] } && context.Trusts(first);
        Flow flow = new(NodeKind.Document, startsLikeMark ? Lead.None : Lead.DocumentStart);
        if (root is Document document)
        {
            output.Append(startsLikeMark || root.Source is { Text: ['\uFEFF', ..] } ? "\uFEFF" : "");
            if (options.Writer.Restyle && KeptRegions.MayOccurIn(context.TrustedSource))
            {
                KeptRegions.Write(writer, flow, document.Blocks.Span);
            }
            else
            {
                writer.Write(flow, document.Blocks.Span);
            }
        }
        else if (root is Inline inline)
        {
            writer.Inlines.Prepare(null, [inline], Place.Paragraph);
            writer.Inlines.Print(writer.Lines);
        }
        else
        {
            writer.Write(flow, BlocksFor(root));
        }

        writer.Inlines.Release();
    }

    /// <summary>A part that cannot stand alone gets the least container that holds it.</summary>
    public static ReadOnlySpan<Block> BlocksFor(Node node) => node switch
    {
        Block block => new[] { block },
        ListItem item => new[] { new BulletList(item) },
        TableRow row => new[] { new Table(row) },
        TableCell { Blocks.Count: > 0 } cell => cell.Blocks.Span,
        DefinitionDescription description => description.Blocks.Span,
        TableCell or DefinitionTerm => new[] { new Paragraph(NodeList<Inline>.Cast(node.Children)) },
        _ => throw new MarkdownWriteException(ErrorCodes.UnknownNode, $"{node.GetType().Name} is no known node.") { Path = node.GetType().Name },
    };
}
