using Markwright.Syntax;

namespace Markwright.Parsing;

/// <summary>The typed errors for a rule that misbehaves while text is read.</summary>
internal static class RuleFailure
{
    public static bool IsTheRulesFault(Exception exception) =>
        exception is not (OperationCanceledException or OutOfMemoryException or MarkdownLimitException);

    public static MarkdownException Of(SyntaxRule rule, Exception exception) => exception is MarkdownException coded
        ? new(coded.Code, coded.Reason, coded)
        : new(ErrorCodes.ExtensionFailed, $"{rule.Description} failed: {exception.Message}", exception);

    /// <summary>
    /// Only a container has content after its marker, and a divided block is more than its first line.
    /// </summary>
    public static void CheckShape(BlockSyntax rule, in BlockCursor cursor)
    {
        bool fits = rule.Shape switch
        {
            BlockShape.VerbatimLeaf => cursor.MarkerLength == 0,
            BlockShape.Divided => cursor is { MarkerLength: 0, Title: null, IsComplete: false },
            _ => true,
        };
        if (!fits)
        {
            string reason = $"{rule.Description} started a block in a way that the shape {rule.Shape} does not allow.";
            throw new MarkdownException(ErrorCodes.ExtensionFailed, reason);
        }
    }

    /// <summary>Every other method of the rule will cast the node.</summary>
    public static void CheckType(SyntaxRule rule, Node? node)
    {
        if (!rule.NodeType.IsInstanceOfType(node))
        {
            string given = node?.GetType().Name ?? "null";
            throw new MarkdownException(ErrorCodes.ExtensionFailed, $"{rule.Description} gave {given} as its node.");
        }
    }
}
