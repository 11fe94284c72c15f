using Markwright.Parsing;
using Markwright.Syntax;

namespace Extensions;

/// <summary>Markdig's <c>""title of a work""</c>.</summary>
public sealed record Citation : RuleInline
{
    public static DelimiterSyntax Syntax { get; } = new("\"\"", new Citation(), tag: "cite");

    public override SyntaxRule Rule => Syntax;
}
