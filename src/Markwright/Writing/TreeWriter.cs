using Markwright.Buffers;
using Markwright.Syntax;
using Markwright.Writing.Blocks;
using Markwright.Writing.Inlines;

namespace Markwright.Writing;

/// <summary>Writes a whole tree, whose definitions are therefore known.</summary>
internal static class TreeWriter
{
    /// <param name="root">A document, or any other node, which then stands for a document of its own.</param>
    /// <param name="context">Its context.</param>
    /// <param name="output">Where the text goes.</param>
    public static void Write(Node root, WriteContext context, CharBuffer output)
    {
        BlockWriter writer = CreateWriter(root.Source, context, output);
        if (root is Document document)
        {
            Flow flow = StartDocument(writer, document.Source, document.Blocks is [var first, ..] ? first : null);
            writer.Write(flow, document.Blocks.Span);
        }
        else if (root is Inline inline)
        {
            writer.Inlines.Prepare(null, [inline], Place.Paragraph);
            writer.Inlines.Print(writer.Lines);
        }
        else
        {
            writer.Write(new(NodeKind.Document, Lead.DocumentStart), BlocksFor(root));
        }

        writer.Inlines.Release();
    }

    public static BlockWriter CreateWriter(SourceText? source, WriteContext context, CharBuffer output) =>
        new(context, new(output, LineWriter.LineEndingFor(context.Style, source)));

    /// <summary>Writes any byte-order mark, and returns the flow of the top level.</summary>
    public static Flow StartDocument(BlockWriter writer, SourceText? source, Block? first)
    {
        // An author's U+FEFF that moves to the very top stays text after a byte-order mark.
        // Writing it as "&#65279;" would let an underscore after it open emphasis.
        bool startsLikeMark = first is { Raw: ['\uFEFF', ..] } && writer.Context.Trusts(first);
        if (startsLikeMark || source is { Text: ['\uFEFF', ..] })
        {
            writer.Lines.Output.Append('\uFEFF');
        }

        return new(NodeKind.Document, startsLikeMark ? Lead.None : Lead.DocumentStart);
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
        _ => throw new MarkdownWriteException(ErrorCodes.UnknownNode, $"{node.GetType().Name} is no known node.")
        {
            Path = node.GetType().Name,
        },
    };
}
