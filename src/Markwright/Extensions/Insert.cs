using Markwright.Parsing;
using Markwright.Syntax;

namespace Markwright.Extensions;

/// <summary><c>++inserted text++</c>.</summary>
public sealed record Insert : RuleInline
{
    internal static readonly DelimiterSyntax Syntax = new("++", new Insert(), "ins") { Flanking = DelimiterFlanking.WholeWords };

    /// <summary>Creates one around its content.</summary>
    public Insert(params NodeList<Inline> inlines) => Inlines = inlines;

    /// <inheritdoc/>
    public override SyntaxRule Rule => Syntax;
}
