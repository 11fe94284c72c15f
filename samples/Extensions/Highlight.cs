using Markwright.Parsing;
using Markwright.Syntax;

namespace Extensions;

/// <summary><c>==marked text==</c>. Its rule is all that it takes to read, write, edit, render and serialize it.</summary>
public sealed record Highlight : RuleInline
{
    public Highlight(params NodeList<Inline> inlines) => Inlines = inlines;

    public static DelimiterSyntax Syntax { get; } = new("==", new Highlight(), tag: "mark");

    public override SyntaxRule Rule => Syntax;
}
