using System.Runtime.CompilerServices;
using Markwright.Parsing;
using Markwright.Syntax;
using Markwright.Syntax.Building;

namespace Markwright.Extensions;

/// <summary><c>==marked text==</c>.</summary>
public sealed record Mark : RuleInline
{
    internal static readonly DelimiterSyntax Syntax = new("==", new Mark(), "mark");

    /// <summary>Creates one around its content.</summary>
    public Mark(params NodeList<Inline> inlines) => Inlines = inlines;

    /// <summary>Creates one from strings, nodes and interpolated strings, as <see cref="NodeContent"/> describes.</summary>
    [OverloadResolutionPriority(1)]
    public Mark(in NodeContent? content, params NodeContent?[] more)
        : this(Content.ToInlines(content, more))
    {
    }

    /// <summary>Creates one from sequences and other values too, as <see cref="NodeContent"/> describes.</summary>
    public Mark(object? content = null, params object?[] more)
        : this(Content.ToInlines(content, more))
    {
    }

    /// <inheritdoc/>
    public override SyntaxRule Rule => Syntax;
}
