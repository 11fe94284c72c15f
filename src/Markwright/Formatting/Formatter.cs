using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Markwright.Buffers;
using Markwright.Grammar;
using Markwright.Parsing;
using Markwright.Syntax;
using Markwright.Writing;
using Markwright.Writing.Blocks;

namespace Markwright.Formatting;

/// <summary>
/// Restyles a text or a tree. What belongs to another tool, or is read otherwise by the site's engine, is copied.
/// </summary>
internal static class Formatter
{
    /// <summary>
    /// A longer text is read twice, a block at a time, since its tree would take many times its memory.
    /// </summary>
    private const int LongestAsTree = 4_000_000;

    /// <summary>
    /// A source is trusted only under the syntax that it was parsed with, so one scan serves all the parts that are
    /// written.
    /// </summary>
    private static readonly ConditionalWeakTable<SourceText, Scan> Scans = new();

    public static string Format(string text, MarkdownOptions options)
    {
        options = options with { Writer = options.Writer with { Restyle = true, ExactWhitespace = true } };

        // Padded tables and fences make most texts a little longer, and growing the buffer would hold it twice.
        CharBuffer output = new();
        output.Reserve(text.Length + (text.Length / 8));
        if (options.Processors.Count == 0)
        {
            WriteBlocks(text, options, output);
        }
        else
        {
            Write(DocumentParser.Parse(text, options), options, output);
        }

        string formatted = output.Span.SequenceEqual(text) ? text : output.ToString();
        output.Release();
        return formatted;
    }

    /// <param name="root">A document, or any other node, which then stands for a document of its own.</param>
    /// <param name="options">The options.</param>
    /// <param name="output">An empty buffer without a sink.</param>
    /// <param name="problems">If given, problems are collected here and not thrown.</param>
    public static void Write(Node root, MarkdownOptions options, CharBuffer output,
        List<MarkdownProblem>? problems = null)
    {
        WriteContext context = WriteContext.ForTree(root, options, problems);
        if (root is Document document && context.TrustedSource is { Root: { } parsed } source)
        {
            Scan scan = ScanOf(source, parsed, options);
            Page page = new(source.Text) { Caution = scan.Caution, BodyStart = scan.BodyStart };
            KeptParts kept = scan.Kept;
            context.Dialect = page.Dialect;
            context.Kept = kept.Text;
            if (!kept.Layout.IsEmpty)
            {
                Write(TreeWriter.CreateWriter(source, context, output), document.Blocks, page, kept);
                return;
            }
        }

        TreeWriter.Write(root, context, output);
    }

    private static Scan ScanOf(SourceText source, Document parsed, MarkdownOptions options)
    {
        if (Scans.TryGetValue(source, out Scan? known) && known.Guesses == options.GuessEngine)
        {
            return known;
        }

        Page page = Page.Of(source.Text, options);
        KeptParts kept = PageScanner.Scan(page, parsed.Blocks, options);
        Scan scan = new(kept, page.BodyStart, page.Caution, options.GuessEngine);

        // Only the first scan is remembered.
        Scans.GetValue(source, _ => scan);
        return scan;
    }

    /// <summary>The first pass finds the definitions and what is to be kept, and the second writes.</summary>
    private static void WriteBlocks(string text, MarkdownOptions options, CharBuffer output)
    {
        SourceText source = new(text) { Options = options };
        (Page page, KeptParts kept, Document definitions, List<Block>? tree) = ReadFirst(source, options);

        WriteContext context = WriteContext.ForTree(definitions, options);
        context.TrustedSource = source;
        context.Dialect = page.Dialect;
        context.Kept = kept.Text;
        BlockWriter writer = TreeWriter.CreateWriter(source, context, output);
        if (tree is null)
        {
            using EventParser parser = EventParser.Rent(text, options);
            Write(writer, TopLevelBlocks.Read(parser, source, page), page, kept);
        }
        else if (kept.Layout.IsEmpty)
        {
            Flow flow = TreeWriter.StartDocument(writer, source, tree.FirstOrDefault());
            writer.Write(flow, CollectionsMarshal.AsSpan(tree));
            writer.Inlines.Release();
        }
        else
        {
            Write(writer, tree, page, kept);
        }
    }

    private static FirstPass ReadFirst(SourceText source, MarkdownOptions options)
    {
        using EventParser parser = EventParser.Rent(source.Text, options);
        Page page = Page.Of(source.Text, options, parser.LineEnds);
        Document definitions = new() { Blocks = [.. parser.FindDefinitions()] };
        IEnumerable<Block> blocks = TopLevelBlocks.Read(parser, source, page);
        List<Block>? tree = source.Text.Length <= LongestAsTree ? [.. blocks] : null;
        return new(page, PageScanner.Scan(page, tree ?? blocks, options), definitions, tree);
    }

    /// <summary>Writes the blocks in groups, each of which keeps its layout or is laid out afresh as a whole.</summary>
    private static void Write(BlockWriter writer, IEnumerable<Block> blocks, Page page, KeptParts kept)
    {
        WriteContext context = writer.Context;
        LayoutKeeper keeper = new(writer, page, kept);
        List<Block> group = [];
        Flow? flow = null;
        foreach (Block? block in blocks.Append(null))
        {
            flow ??= TreeWriter.StartDocument(writer, context.TrustedSource, block);
            if (group is [.., var above] && !StaysInGroup(above, block))
            {
                flow.Next = block;
                WriteGroup(flow, CollectionsMarshal.AsSpan(group));
                group.Clear();
            }

            if (block is not null)
            {
                group.Add(block);
            }
        }

        writer.Inlines.Release();

        bool StaysInGroup(Block above, Block? below) =>
            below is not null && !kept.Layout.IsEmpty
            && AreNeighbours(above, below, context, page) && BelongTogether(above, below, page, kept);

        void WriteGroup(Flow into, ReadOnlySpan<Block> members)
        {
            if (!kept.Layout.IsEmpty && context.Trusts(members[0]) && KeepsLayout(members, page, kept))
            {
                keeper.Write(into, members);
            }
            else
            {
                writer.Write(into, members);
            }
        }
    }

    /// <summary>Whether both are unedited, and followed each other in the source too.</summary>
    private static bool AreNeighbours(Block above, Block below, WriteContext context, Page page) =>
        context.Trusts(above) && context.Trusts(below) && above.SourceEnd <= below.SourceStart
        && Characters.SkipSeparators(page.Text, above.SourceEnd) >= below.SourceStart;

    /// <summary>Whether neither block can keep its layout unless the other does.</summary>
    private static bool BelongTogether(Block above, Block below, Page page, KeptParts kept)
    {
        if (kept.Layout.Covers(above.SourceEnd - 1, below.SourceStart + 1))
        {
            return true;
        }

        bool endsByIndentation = above is ListBlock or FootnoteDefinition or DefinitionList
            or CodeBlock { IsIndented: true }
            or RuleBlock { Rule: BlockSyntax { Shape: BlockShape.IndentedContainer } };
        if ((above is ListBlock && below is ListBlock) || (endsByIndentation && page.ColumnOf(below.SourceStart) > 0))
        {
            return true;
        }

        if (!page.Touch(above.SourceEnd, below.SourceStart))
        {
            return false;
        }

        // Below a blank line, the header "1." of a copied table would start a list.
        return endsByIndentation || above is LinkDefinition
            || (KeepsLayout([below], page, kept) && (below is Table || KeepsLayout([above], page, kept)));
    }

    private static bool KeepsLayout(ReadOnlySpan<Block> blocks, Page page, KeptParts kept) =>
        kept.Layout.Overlaps(page.LineStart(blocks[0].SourceStart), page.LineEnd(blocks[^1].SourceEnd));

    /// <summary>What is known of a text before it is written. A long text has no tree.</summary>
    private readonly record struct FirstPass(Page Page, KeptParts Kept, Document Definitions, List<Block>? Tree);

    private sealed record Scan(KeptParts Kept, int BodyStart, Caution Caution, bool Guesses);
}
