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
