using System.Text;
using Markwright.Events;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing.Blocks;

/// <summary>What a <see cref="BlockSyntax"/> made of a block's first line, and what has become known of the block since.</summary>
/// <param name="Rule">The rule.</param>
/// <param name="Node">The node that it opened.</param>
/// <param name="Opening">The first line, without the spaces around it.</param>
/// <param name="Indent">The indentation of that line.</param>
internal sealed record RuleOpening(BlockSyntax Rule, Block Node, Slice Opening, int Indent)
{
    /// <summary>Whether the first line was all of the block.</summary>
    public bool IsOneLine { get; init; }

    /// <summary>The closing line, once there is one. In a leaf it keeps any indentation beyond that of the first line.</summary>
    public Slice? Closing { get; set; }
}

/// <summary>Reads the blocks of rules in one document.</summary>
internal sealed class RuleBlockParser(BlockTree tree, RuleTable rules)
{
    private readonly RuleMemory _memory = new();

    /// <summary>The innermost container that the current line closes, with the line as that container sees it.</summary>
    private (int Depth, Slice Line)? _closing;

    /// <summary>The event for a finished block.</summary>
    public static MarkdownEvent EventFor(BlockTree tree, in BlockRecord block)
    {
        var opening = (RuleOpening)tree.DetailOf(block)!;
        ParseContext context = tree.Context;
        try
        {
            bool hasLines = opening.Rule.Shape == BlockShape.VerbatimLeaf && !opening.IsOneLine;
            Block node = hasLines ? Complete(opening, LinesOf(tree, block), context.Text) : opening.Node;
            bool hasChildren = !hasLines && !opening.IsOneLine;
            int closingStart = opening.Closing is { } closing ? Characters.SkipSpaces(context.Text, closing.Start) : block.End;
            return NodeEvents.Create(node, hasChildren || Nesting.IsContainer(node) ? EventType.Start : EventType.Leaf) with
            {
                Source = context.Source,
                SourceStart = block.Start,
                SourceEnd = block.End,
                Markers = new(opening.Opening.End, closingStart),
            };
        }
        catch (Exception exception) when (RuleFailure.IsTheRulesFault(exception))
        {
            throw context.Placed(RuleFailure.Of(opening.Rule, exception), block.Start);
        }
    }

    public Started Start(ref Line line)
    {
        if (rules.BlocksAt(line.First).IsEmpty)
        {
            return Started.Nothing;
        }

        BlockCursor cursor = new(line.Text, line.ContentStart, line.ContentEnd, tree.LeafKind == NodeKind.Paragraph, _memory);
        if (Scan(ref cursor) is not { } rule)
        {
            return Started.Nothing;
        }

        RuleOpening opening = new(rule, cursor.Node!, new(line.ContentStart, cursor.Line.Length), line.Indent)
        {
            IsOneLine = cursor.IsComplete,
        };
        ref BlockRecord block = ref tree.Add(NodeKind.CustomBlock, line.ContentStart, line.End);
        tree.SetDetail(ref block, opening);
        if (opening.IsOneLine)
        {
            return Started.Leaf;
        }

        if (rule.Shape == BlockShape.VerbatimLeaf)
        {
            tree.OpenLeaf();
            return Started.Leaf;
        }

        tree.EnterLastChild();
        if (cursor.Title is { } title)
        {
            AddTitle(line.ContentStart + title.Start.Value, line.ContentStart + title.End.Value);
        }

        return Started.Leaf;
    }

    /// <summary>Takes the container's margin off the line, and tells whether the line had it. A closing line is only noted.</summary>
    public bool ContinueContainer(in OpenContainer container, int depth, ref Line line)
    {
        RuleOpening opening = OpeningOf(container.Block);
        if (opening.Rule.Shape == BlockShape.IndentedContainer)
        {
            return line.TrySkipMargin(opening.Rule.Margin);
        }

        if (line.Indent < Line.CodeIndent && Closes(opening, line))
        {
            _closing = (depth, new(line.ContentStart, line.End - line.ContentStart));
        }

        return true;
    }

    /// <summary>Closes the containers that the line has closed or left, and tells whether that was all there is to the line.</summary>
    public bool CloseContainers(in Line line)
    {
        if (_closing is not (int depth, Slice closing))
        {
            // No paragraph goes on lazily once the line has left a rule's container.
            if (tree.Containers[^1].InnermostRule >= tree.Matched)
            {
                tree.CloseUnmatched();
            }

            return false;
        }

        _closing = null;
        int block = tree.Containers[depth].Block;
        OpeningOf(block).Closing = closing;
        tree.Blocks[block].End = line.End;
        tree.Matched = depth;
        tree.CloseUnmatched();
        tree.EndLine(wasBlank: false);
        return true;
    }

    /// <summary>Adds the line to the open verbatim leaf, or closes that with it. Either way the line is taken.</summary>
    public bool ContinueLeaf(ref Line line)
    {
        var opening = (RuleOpening)tree.DetailOf(tree.Leaf)!;
        tree.Leaf.End = line.End;
        line.SkipColumns(opening.Indent);
        if (Closes(opening, line))
        {
            opening.Closing = new(line.Position, line.End - line.Position);
            tree.CloseUnmatched();
        }
        else
        {
            tree.AddLine(line.Rest);
        }

        return true;
    }

    private static Block Complete(RuleOpening opening, string lines, string text)
    {
        string? closing = opening.Closing is { } line ? text.Substring(line.Start, line.Length) : null;
        Block node = opening.Rule.Complete(opening.Node, lines, closing);
        RuleFailure.CheckType(opening.Rule, node);
        return node;
    }

    private static string LinesOf(BlockTree tree, in BlockRecord block)
    {
        StringBuilder lines = new();
        foreach (Segment segment in tree.SegmentsOf(block))
        {
            lines.Append(' ', segment.Padding).Append(tree.Context.Text, segment.Start, segment.End - segment.Start).Append('\n');
        }

        return lines.ToString();
    }

    private RuleOpening OpeningOf(int block) => (RuleOpening)tree.DetailOf(tree.Blocks[block])!;

    private void AddTitle(int start, int end)
    {
        string text = tree.Context.Text;
        start = Math.Min(end, Characters.SkipSpaces(text, start));
        end = Characters.SkipSpacesBack(text, start, end);
        tree.Append(NodeKind.BlockTitle, start, end);
        tree.OpenLeaf();
        tree.AddLine(new(start, end));
        tree.CloseUnmatched();
    }

    private BlockSyntax? Scan(ref BlockCursor cursor)
    {
        try
        {
            return rules.Scan(ref cursor);
        }
        catch (MarkdownException failure) when (RuleFailure.IsTheRulesFault(failure))
        {
            throw tree.Context.Placed(failure, cursor.Offset);
        }
    }

    private bool Closes(RuleOpening opening, in Line line)
    {
        try
        {
            ReadOnlySpan<char> first = line.Text.Slice(opening.Opening.Start, opening.Opening.Length);
            return !line.IsBlank && opening.Rule.Closes(first, line.TrimmedContent);
        }
        catch (Exception exception) when (RuleFailure.IsTheRulesFault(exception))
        {
            throw tree.Context.Placed(RuleFailure.Of(opening.Rule, exception), line.ContentStart);
        }
    }
}
