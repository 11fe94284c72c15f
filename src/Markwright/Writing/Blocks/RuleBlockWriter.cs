using Markwright.Buffers;
using Markwright.Grammar;
using Markwright.Html;
using Markwright.Parsing;
using Markwright.Syntax;
using Markwright.Writing.Inlines;

namespace Markwright.Writing.Blocks;

/// <summary>A block that a rule spells: a fenced container, an indented container or a verbatim leaf, or else its HTML.</summary>
internal static class RuleBlockWriter
{
    public static void Write(BlockWriter writer, Flow flow, RuleBlock block)
    {
        WriteContext context = writer.Context;
        if (block.Rule is BlockSyntax rule && context.Options.RuleTable?.Reads(rule) == true && TryWrite(writer, flow, block, rule))
        {
            return;
        }

        // A rule that has no syntax is HTML by nature, not for want of something better.
        if (block.Rule is BlockSyntax)
        {
            context.FallBackToHtml(block, $"This {block.GetType().Name}");
        }

        WriteAsHtml(writer, flow, block);
    }

    /// <summary>Writes a block in a rule's syntax, unless that cannot hold it.</summary>
    public static bool TryWrite(BlockWriter writer, Flow flow, Block block, BlockSyntax rule)
    {
        if (rule.Shape == BlockShape.Divided)
        {
            return new DividedBlockWriter(writer, rule).TryWrite(flow, (RuleBlock)block);
        }

        Frame? frame = writer.Context.RunExtension(
            block, () => AuthoredFrame(block, rule) ?? SpellFrame(writer, block, rule), ifFailed: null);
        if (frame is null)
        {
            return false;
        }

        bool interrupts = Scan(writer.Context, frame, inParagraph: true).Rule is not null;
        writer.Separator.Begin(flow, block, interrupts ? Opening.Interrupting : Opening.Text);
        writer.Lines.WriteLine(frame.Opening);
        flow.Ending = rule.Shape switch
        {
            BlockShape.FencedContainer => WriteFenced(writer, (RuleBlock)block, rule, frame),
            BlockShape.IndentedContainer => WriteIndented(writer, (RuleBlock)block, rule),
            _ => WriteVerbatim(writer.Lines, frame),
        };
        return true;
    }

    /// <summary>Whether a parsed block will be written between the very lines that its author wrote.</summary>
    public static bool KeepsAuthoredLines(RuleBlock block) => block.Rule is BlockSyntax rule && AuthoredFrame(block, rule) is not null;

    private static Frame? AuthoredFrame(Block block, BlockSyntax rule)
    {
        if (block is not RuleBlock { Original: RuleBlock original } edited || original.Rule != rule)
        {
            return null;
        }

        bool hasSameHead = edited.IsPristine
            || (edited.Title == original.Title && rule.Spell(edited) is { } markers && markers == rule.Spell(original));
        string text = original.Source!.Text;
        MarkerLayout layout = original.Layout.Value;
        string opening = text[original.SourceStart..layout.OpeningEnd];
        string closing = text[layout.ClosingStart..original.SourceEnd];

        // The indentation of "  a{% endraw %}" belongs to the node, so its rule spells it.
        if (rule.Shape == BlockShape.VerbatimLeaf && rule.Spell(block) is { } own && own.Closing.TrimStart(' ', '\t') == closing)
        {
            closing = own.Closing;
        }

        Frame frame = new(opening, rule.TextOf(block) ?? "", closing);
        bool isUnclosed = frame.Closing is "" && rule.Shape != BlockShape.IndentedContainer && rule.Spell(block) is not { Closing: "" };
        return hasSameHead && !isUnclosed && !ClosesEarly(block, rule, frame) ? frame : null;
    }

    private static Frame? SpellFrame(BlockWriter writer, Block block, BlockSyntax rule)
    {
        if (rule.Spell(block) is not { } markers)
        {
            return null;
        }

        BlockTitle? title = (block as RuleBlock)?.Title;
        if (title is not null)
        {
            writer.Inlines.Prepare(title, title.Inlines.Span, Place.Title);
        }

        Frame? frame = FrameIfRead(writer, block, rule, markers);
        if (frame is null && title is not null)
        {
            // The title may hold what would end it, or what may follow it.
            writer.Inlines.Escape($"{markers.Opening}{markers.AfterTitle}{{}}");
            frame = FrameIfRead(writer, block, rule, markers);
        }

        return frame is null || ClosesEarly(block, rule, frame) ? null : frame;
    }

    /// <summary>The lines around the block, with the title that was prepared, if the rule takes them as they are meant.</summary>
    private static Frame? FrameIfRead(BlockWriter writer, Block block, BlockSyntax rule, Markers markers)
    {
        string title = block is RuleBlock { Title: not null } ? PrintTitle(writer.Inlines) : "";
        Frame frame = new($"{markers.Opening}{title}{markers.AfterTitle}".TrimEnd(' ', '\t'), rule.TextOf(block) ?? "", markers.Closing);
        if (frame.Opening is "" || $"{frame.Opening}{frame.Closing}".AsSpan().ContainsAny('\n', '\r'))
        {
            return null;
        }

        (BlockSyntax? taker, string takenTitle, bool isOneLine) = Scan(writer.Context, frame, inParagraph: false);
        bool needsClosing = !isOneLine && rule.Shape != BlockShape.IndentedContainer;
        bool endsAsMeant = needsClosing
            ? frame.Closing.Trim(' ', '\t') is { Length: > 0 } closing && rule.Closes(frame.Opening, closing)
            : frame is { Closing: "" };
        return taker == rule && takenTitle == title && endsAsMeant ? frame with { Body = isOneLine ? "" : frame.Body } : null;
    }

    private static string PrintTitle(InlineWriter inlines)
    {
        CharBuffer buffer = new();
        inlines.Print(buffer);
        return buffer.Take();
    }

    /// <summary>Offers the first line to the rules. They see the other lines too, since some look ahead for their end.</summary>
    private static (BlockSyntax? Rule, string Title, bool IsOneLine) Scan(WriteContext context, Frame frame, bool inParagraph)
    {
        BlockCursor cursor = new($"{frame.Opening}\n{frame.Body}{frame.Closing}\n", 0, frame.Opening.Length, inParagraph, new());
        BlockSyntax? rule = context.Options.RuleTable!.Scan(ref cursor);
        return (rule, cursor.Title is { } title ? frame.Opening[title].Trim(' ', '\t') : "", cursor.IsComplete);
    }

    /// <summary>Whether a line that can take no escape would close the block. Paragraphs guard their own lines.</summary>
    private static bool ClosesEarly(Block block, BlockSyntax rule, Frame frame)
    {
        if (rule.Shape != BlockShape.FencedContainer)
        {
            return rule.Shape == BlockShape.VerbatimLeaf && HasClosingLine(frame.Body, rule, frame);
        }

        bool closesWithinLines =
            ClosingMarkers.Find(rule, frame.Opening, frame.Closing.AsSpan().Trim(" \t")) is not null;
        IEnumerable<string?> blocks =
            FencedContent.Of((RuleBlock)block).Select(inner => FencedContent.VerbatimLinesOf(inner.Block));
        IEnumerable<string?> inlines = closesWithinLines ? FencedContent.VerbatimInlinesOf(block) : [];
        return blocks.Concat(inlines).Any(lines => HasClosingLine(lines, rule, frame));
    }

    private static bool HasClosingLine(ReadOnlySpan<char> lines, BlockSyntax rule, Frame frame)
    {
        foreach (Range range in lines.Split('\n'))
        {
            ReadOnlySpan<char> line = lines[range].Trim(" \t");
            bool isClosingLine = !line.IsEmpty && !lines[range].StartsWith("    ") && rule.Closes(frame.Opening, line);
            if (isClosingLine || ClosingMarkers.Find(rule, frame.Opening, line) is not null)
            {
                return true;
            }
        }

        return false;
    }

    private static Ending WriteFenced(BlockWriter writer, RuleBlock block, BlockSyntax rule, Frame frame)
    {
        if (frame.Closing is "")
        {
            return default;
        }

        WriteGapAbove(writer.Lines, block);
        Flow content = new(NodeKind.CustomBlock);
        writer.Context.Enter(block);
        writer.Context.OpenFence(rule, frame.Opening);
        try
        {
            writer.Write(content, block.Blocks.Span);
        }
        finally
        {
            writer.Context.CloseFence();
        }

        writer.Context.Leave();
        bool takesBlankLines = content.Ending.Open is Open.Unended or Open.NestedUnended;
        if (!takesBlankLines && HadGapBelow(block))
        {
            writer.Lines.WriteBlankLine();
        }

        writer.Lines.WriteLine(frame.Closing);
        return default;
    }

    private static Ending WriteIndented(BlockWriter writer, RuleBlock block, BlockSyntax rule)
    {
        WriteGapAbove(writer.Lines, block);
        writer.Lines.Push(LineWriter.Spaces(rule.Margin));
        Ending ending = writer.WriteContent(block, new(NodeKind.CustomBlock), block.Blocks).OutsideIndent(rule.Margin);

        // No line continues a paragraph lazily from outside a rule's container.
        return ending.Open == Open.LazyParagraph ? new(Open.Nothing, Width: rule.Margin) : ending;
    }

    private static Ending WriteVerbatim(LineWriter lines, Frame frame)
    {
        if (frame.Closing is "")
        {
            return default;
        }

        if (frame.Body is not "")
        {
            lines.WriteLines(frame.Body.AsSpan(0, frame.Body.Length - (frame.Body.EndsWith('\n') ? 1 : 0)));
        }

        lines.WriteLine(frame.Closing);
        return default;
    }

    /// <summary>An author's blank line after the opening line stays: an engine that does not know the block may need it.</summary>
    private static void WriteGapAbove(LineWriter lines, RuleBlock block)
    {
        if (block.Blocks.Count > 0 && block.Original is RuleBlock { Blocks: [var first, ..] } original
            && HasBlankLine(original, original.Layout.Value.OpeningEnd, first.SourceStart))
        {
            lines.WriteBlankLine();
        }
    }

    private static bool HadGapBelow(RuleBlock block) =>
        block is { Blocks.Count: > 0, Original: RuleBlock { Blocks: [.., var last] } original }
        && HasBlankLine(original, last.SourceEnd, original.Layout.Value.ClosingStart);

    private static bool HasBlankLine(Node parsed, int start, int end) =>
        start < end && Separator.HasBlankLine(parsed.Source!.Text.AsSpan(start..end));

    private static void WriteAsHtml(BlockWriter writer, Flow flow, RuleBlock block)
    {
        TagPair tags = HtmlSpelling.TagsOfRule(block, writer.Context);
        if (RuleNodes.IsWhole(block))
        {
            HtmlBlockWriter.Write(writer, flow, block, tags.Start + tags.End);
        }
        else if (Characters.IsBlank(tags.Start))
        {
            writer.Context.Enter(block);
            writer.Write(flow, block.Blocks.Span);
            writer.Context.Leave();
        }
        else
        {
            FallbackWriter.WriteBlock(writer, flow, block, tags, block.Blocks);
        }
    }

    /// <summary>The lines of a block that are not its children's.</summary>
    /// <param name="Opening">The first line.</param>
    /// <param name="Body">The lines of a verbatim leaf, each ending in <c>\n</c>.</param>
    /// <param name="Closing">The closing line, or nothing if the block has none.</param>
    private sealed record Frame(string Opening, string Body, string Closing);
}
