using System.Text;
using Markwright.Events;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing.Blocks;

/// <summary>
/// What a <see cref="BlockSyntax"/> made of a block's first line, and what has become known of the block since. It
/// asks the rule about later lines, and gives whatever that throws its place.
/// </summary>
/// <param name="Rule">The rule.</param>
/// <param name="Node">The node that it opened.</param>
/// <param name="Opening">The first line without the spaces around it, or the marker that content follows.</param>
/// <param name="Indent">The indentation of that line.</param>
internal sealed record RuleOpening(BlockSyntax Rule, Block Node, Slice Opening, int Indent)
{
    /// <summary>
    /// Whether the node has all that it will have, as it does if the first line was all of the block.
    /// </summary>
    public bool IsComplete { get; init; }

    /// <summary>
    /// The closing line or marker, once there is one. In a leaf it keeps any indentation beyond that of the first line.
    /// </summary>
    public Slice? Closing { get; set; }

    /// <summary>Whether the whole of a line closes the block.</summary>
    public bool IsClosedBy(in Line line, ParseContext context)
    {
        try
        {
            return !line.IsBlank && Rule.Closes(OpeningIn(context), line.TrimmedContent);
        }
        catch (Exception exception) when (RuleFailure.IsTheRulesFault(exception))
        {
            throw Failure(exception, context, line.ContentStart);
        }
    }

    /// <summary>Whether a line is one more of a divided block.</summary>
    public bool IsContinuedBy(in Line line, ParseContext context)
    {
        try
        {
            return Rule.Continues(OpeningIn(context), line.Text[line.Position..line.End]);
        }
        catch (Exception exception) when (RuleFailure.IsTheRulesFault(exception))
        {
            throw Failure(exception, context, line.ContentStart);
        }
    }

    /// <summary>Where in the source a line has a marker that closes the block, or null.</summary>
    public Slice? FindClosingMarker(in Line line, ParseContext context)
    {
        try
        {
            return ClosingMarkers.Find(Rule, OpeningIn(context), line.TrimmedContent) is { } marker
                ? marker with { Start = line.ContentStart + marker.Start }
                : null;
        }
        catch (Exception exception) when (RuleFailure.IsTheRulesFault(exception))
        {
            throw Failure(exception, context, line.ContentStart);
        }
    }

    /// <summary>Where a line ends without the start of such a marker, as in <c>a&lt;/thi</c>.</summary>
    public int EndBeforeUnfinishedMarker(in Line line, ParseContext context)
    {
        try
        {
            return line.End - ClosingMarkers.UnfinishedLength(Rule, Node, OpeningIn(context), line.Content);
        }
        catch (Exception exception) when (RuleFailure.IsTheRulesFault(exception))
        {
            throw Failure(exception, context, line.ContentStart);
        }
    }

    /// <summary>The event for the finished block.</summary>
    public MarkdownEvent EventFor(BlockTree tree, in BlockRecord block)
    {
        ParseContext context = tree.Context;
        try
        {
            bool hasLines = Rule.Shape == BlockShape.VerbatimLeaf && !IsComplete;
            Block node = hasLines ? Complete(LinesOf(tree, block), context.Text) : Node;
            bool hasChildren = !hasLines && !IsComplete;
            int closingStart = Closing is { } closing ? Characters.SkipSpaces(context.Text, closing.Start) : block.End;
            EventType type = hasChildren || Nesting.IsContainer(node) ? EventType.Start : EventType.Leaf;
            return NodeEvents.Create(node, type) with
            {
                Source = context.Source,
                SourceStart = block.Start,
                SourceEnd = block.End,
                Markers = new(Opening.End, closingStart),
            };
        }
        catch (Exception exception) when (RuleFailure.IsTheRulesFault(exception))
        {
            throw Failure(exception, context, block.Start);
        }
    }

    /// <summary>What the rule has thrown, with its place.</summary>
    public MarkdownException Failure(Exception exception, ParseContext context, int offset) =>
        context.Placed(RuleFailure.Of(Rule, exception), offset);

    private static string LinesOf(BlockTree tree, in BlockRecord block)
    {
        StringBuilder lines = new();
        foreach (Segment segment in tree.SegmentsOf(block))
        {
            lines.Append(' ', segment.Padding).Append(tree.Context.Text, segment.Start, segment.End - segment.Start)
                .Append('\n');
        }

        return lines.ToString();
    }

    private ReadOnlySpan<char> OpeningIn(ParseContext context) => context.Text.AsSpan(Opening.Start, Opening.Length);

    private Block Complete(string lines, string text)
    {
        string? closing = Closing is { } line ? text.Substring(line.Start, line.Length) : null;
        Block node = Rule.Complete(Node, lines, closing);
        RuleFailure.CheckType(Rule, node);
        return node;
    }
}
