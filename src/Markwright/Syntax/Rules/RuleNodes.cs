using Markwright.Grammar;

namespace Markwright.Syntax;

/// <summary>What a <see cref="RuleBlock"/> and a <see cref="RuleInline"/> have in common.</summary>
internal static class RuleNodes
{
    /// <summary>The node's rule, or null for any other node.</summary>
    public static SyntaxRule? RuleOf(Node? node) => node switch
    {
        RuleInline inline => inline.Rule,
        RuleBlock block => block.Rule,
        _ => null,
    };

    /// <summary>The text of a rule's node that has one in place of children, or null for any other node.</summary>
    public static string? TextOf(Node node) => node.Children.IsEmpty ? RuleOf(node)?.TextOf(node) : null;

    /// <summary>Whether this is a rule's node that is a single event.</summary>
    public static bool IsLeaf(Node node) => TextOf(node) is not null;

    /// <summary>
    /// Whether this is a rule's node that the rule spells and renders in one piece, with any children.
    /// </summary>
    public static bool IsWhole(Node node) => RuleOf(node) is { RendersChildren: true } || IsLeaf(node);

    /// <summary>
    /// Whether a marker of a parsed container stands on a line of its content, as in <c>&lt;think&gt;Hm.</c>
    /// </summary>
    public static bool SharesLinesWithContent(RuleBlock parsed)
    {
        MarkerLayout layout = parsed.Layout.Value;
        bool isClosed = layout.ClosingStart < parsed.SourceEnd;
        int contentEnd = parsed.Blocks is [.., Block last] ? last.SourceEnd : layout.OpeningEnd;
        return (parsed.Blocks is [Block first, ..] && OnOneLine(layout.OpeningEnd, first.SourceStart))
            || (isClosed && OnOneLine(contentEnd, layout.ClosingStart));

        bool OnOneLine(int start, int end) =>
            Characters.LineEnd(parsed.Source!.Text.AsSpan(0, Math.Max(start, end)), start) >= end;
    }
}
