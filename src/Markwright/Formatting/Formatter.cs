using Markwright.Buffers;
using Markwright.Parsing;
using Markwright.Syntax;
using Markwright.Writing;
using Markwright.Writing.Blocks;

namespace Markwright.Formatting;

/// <summary>Restyles a tree. What belongs to another tool, or is read otherwise by the site's engine, is copied from the source.</summary>
internal static class Formatter
{
    /// <param name="root">A document, or any other node, which then stands for a document of its own.</param>
    /// <param name="options">The options.</param>
    /// <param name="output">An empty buffer without a sink.</param>
    /// <param name="problems">If given, problems are collected here and not thrown.</param>
    public static void Write(Node root, MarkdownOptions options, CharBuffer output, List<MarkdownProblem>? problems = null)
    {
        WriteContext context = WriteContext.ForTree(root, options, problems);
        if (root is not Document document || context.TrustedSource is not { Root: { } parsed } source)
        {
            TreeWriter.Write(root, context, output);
            return;
        }

        Page page = new(source.Text, options.Flavor.Engine);
        if (PageScanner.Scan(page, parsed.Blocks, options) is not { } kept)
        {
            TreeWriter.Write(root, context, output);
            return;
        }

        context.Kept = kept.Text;
        BlockWriter writer = TreeWriter.CreateWriter(root, context, output);
        Flow flow = TreeWriter.StartDocument(writer, document.Source, document.Blocks is [var first, ..] ? first : null);
        Write(writer, flow, document.Blocks.Span, page, kept);
        writer.Inlines.Release();
    }

    private static void Write(BlockWriter writer, Flow flow, ReadOnlySpan<Block> blocks, Page page, KeptParts kept)
    {
        LayoutKeeper keeper = new(writer, page, kept);
        while (!blocks.IsEmpty)
        {
            int count = 1;
            while (count < blocks.Length && AreNeighbours(blocks[count - 1], blocks[count], writer.Context, page)
                && BelongTogether(blocks[count - 1], blocks[count], page, kept))
            {
                count++;
            }

            ReadOnlySpan<Block> group = blocks[..count];
            blocks = blocks[count..];
            flow.Next = blocks.IsEmpty ? null : blocks[0];
            if (writer.Context.Trusts(group[0]) && KeepsLayout(group, page, kept))
            {
                keeper.Write(flow, group);
            }
            else
            {
                writer.Write(flow, group);
            }
        }
    }

    /// <summary>Whether both are unedited, and followed each other in the source too.</summary>
    private static bool AreNeighbours(Block above, Block below, WriteContext context, Page page) =>
        context.Trusts(above) && context.Trusts(below) && above.SourceEnd <= below.SourceStart
        && Grammar.Characters.SkipSeparators(page.Text, above.SourceEnd) >= below.SourceStart;

    /// <summary>Whether neither block can keep its layout unless the other does.</summary>
    private static bool BelongTogether(Block above, Block below, Page page, KeptParts kept)
    {
        if (kept.Layout.Covers(above.SourceEnd - 1, below.SourceStart + 1))
        {
            return true;
        }

        bool endsByIndentation = above is ListBlock or FootnoteDefinition or DefinitionList or CodeBlock { IsIndented: true }
            or RuleBlock { Rule: BlockSyntax { Shape: BlockShape.IndentedContainer } };
        if ((above is ListBlock && below is ListBlock) || (endsByIndentation && page.ColumnOf(below.SourceStart) > 0))
        {
            return true;
        }

        return page.Touch(above.SourceEnd, below.SourceStart)
            && (endsByIndentation || above is LinkDefinition || (KeepsLayout([above], page, kept) && KeepsLayout([below], page, kept)));
    }

    private static bool KeepsLayout(ReadOnlySpan<Block> blocks, Page page, KeptParts kept) =>
        kept.Layout.Overlaps(page.LineStart(blocks[0].SourceStart), page.LineEnd(blocks[^1].SourceEnd));
}
