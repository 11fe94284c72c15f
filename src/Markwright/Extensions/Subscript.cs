using Markwright.Parsing;
using Markwright.Syntax;

namespace Markwright.Extensions;

/// <summary>Lowered text, as in <c>H~2~O</c>.</summary>
public sealed record Subscript : RuleInline
{
    internal static readonly DelimiterSyntax Syntax = new("~", new Subscript(), "sub") { Flanking = DelimiterFlanking.Attached };

    /// <summary>Creates one around its content.</summary>
    public Subscript(params NodeList<Inline> inlines) => Inlines = inlines;

    /// <inheritdoc/>
    public override SyntaxRule Rule => Syntax;
}
