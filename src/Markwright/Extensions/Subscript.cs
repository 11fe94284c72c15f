using System.Runtime.CompilerServices;
using Markwright.Parsing;
using Markwright.Syntax;
using Markwright.Syntax.Building;

namespace Markwright.Extensions;

/// <summary>Lowered text, as in <c>H~2~O</c>.</summary>
public sealed record Subscript : RuleInline
{
    internal static readonly DelimiterSyntax Syntax = new("~", new Subscript(), "sub") { Flanking = DelimiterFlanking.Attached };

    /// <summary>Creates one around its content.</summary>
    public Subscript(params NodeList<Inline> inlines) => Inlines = inlines;

    /// <summary>Creates one from strings, nodes and interpolated strings, as <see cref="NodeContent"/> describes.</summary>
    [OverloadResolutionPriority(1)]
    public Subscript(in NodeContent? content, params NodeContent?[] more)
        : this(Content.ToInlines(content, more))
    {
    }

    /// <summary>Creates one from sequences and other values too, as <see cref="NodeContent"/> describes.</summary>
    public Subscript(object? content = null, params object?[] more)
        : this(Content.ToInlines(content, more))
    {
    }

    /// <inheritdoc/>
    public override SyntaxRule Rule => Syntax;
}
