using Markwright.Parsing;
using Markwright.Syntax;

namespace Markwright.Extensions;

/// <summary><c>==marked text==</c>.</summary>
public sealed record Mark : RuleInline
{
    internal static readonly DelimiterSyntax Syntax = new("==", new Mark(), "mark");

    /// <summary>Creates one around its content.</summary>
    public Mark(params NodeList<Inline> inlines) => Inlines = inlines;

    /// <inheritdoc/>
    public override SyntaxRule Rule => Syntax;
}
