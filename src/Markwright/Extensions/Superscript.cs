using System.Runtime.CompilerServices;
using Markwright.Parsing;
using Markwright.Syntax;
using Markwright.Syntax.Building;

namespace Markwright.Extensions;

/// <summary>Raised text, as in <c>2^10^</c>.</summary>
public sealed record Superscript : RuleInline
{
    internal static readonly DelimiterSyntax Syntax = new("^", new Superscript(), "sup") { Flanking = DelimiterFlanking.Attached };

    /// <summary>Creates one around its content.</summary>
    public Superscript(params NodeList<Inline> inlines) => Inlines = inlines;

    /// <summary>Creates one from strings, nodes and interpolated strings, as <see cref="NodeContent"/> describes.</summary>
    [OverloadResolutionPriority(1)]
    public Superscript(in NodeContent? content, params NodeContent?[] more)
        : this(Content.ToInlines(content, more))
    {
    }

    /// <summary>Creates one from sequences and other values too, as <see cref="NodeContent"/> describes.</summary>
    public Superscript(object? content = null, params object?[] more)
        : this(Content.ToInlines(content, more))
    {
    }

    /// <inheritdoc/>
    public override SyntaxRule Rule => Syntax;
}
