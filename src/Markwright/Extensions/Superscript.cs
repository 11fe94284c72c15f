using Markwright.Parsing;
using Markwright.Syntax;

namespace Markwright.Extensions;

/// <summary>Raised text, as in <c>2^10^</c>.</summary>
public sealed record Superscript : RuleInline
{
    internal static readonly DelimiterSyntax Syntax = new("^", new Superscript(), "sup") { Flanking = DelimiterFlanking.Attached };

    /// <summary>Creates one around its content.</summary>
    public Superscript(params NodeList<Inline> inlines) => Inlines = inlines;

    /// <inheritdoc/>
    public override SyntaxRule Rule => Syntax;
}
