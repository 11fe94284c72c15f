using System.Runtime.CompilerServices;
using Markwright.Syntax.Building;

namespace Markwright.Syntax;

/// <summary><c>*emphasis*</c>.</summary>
public sealed record Emphasis : Inline
{
    /// <summary>Creates one around its content.</summary>
    public Emphasis(params NodeList<Inline> inlines) => Inlines = inlines;

    /// <summary>Creates one from strings, nodes and interpolated strings, as <see cref="NodeContent"/> describes.</summary>
    [OverloadResolutionPriority(1)]
    public Emphasis(in NodeContent? content, params NodeContent?[] more)
        : this(Content.ToInlines(content, more))
    {
    }

    /// <summary>Creates one from sequences and other values too, as <see cref="NodeContent"/> describes.</summary>
    public Emphasis(object? content = null, params object?[] more)
        : this(Content.ToInlines(content, more))
    {
    }

    /// <summary>The content.</summary>
    public NodeList<Inline> Inlines { get; init; }

    internal override NodeKind NodeKind => NodeKind.Emphasis;

    internal override ReadOnlySpan<Node> Children => Inlines.NodeSpan;

    internal override Node WithChildren(ReadOnlySpan<Node> children) =>
        this with { Inlines = NodeList<Inline>.Cast(children) };
}

/// <summary><c>**strong emphasis**</c>.</summary>
public sealed record Strong : Inline
{
    /// <summary>Creates one around its content.</summary>
    public Strong(params NodeList<Inline> inlines) => Inlines = inlines;

    /// <summary>Creates one from strings, nodes and interpolated strings, as <see cref="NodeContent"/> describes.</summary>
    [OverloadResolutionPriority(1)]
    public Strong(in NodeContent? content, params NodeContent?[] more)
        : this(Content.ToInlines(content, more))
    {
    }

    /// <summary>Creates one from sequences and other values too, as <see cref="NodeContent"/> describes.</summary>
    public Strong(object? content = null, params object?[] more)
        : this(Content.ToInlines(content, more))
    {
    }

    /// <summary>The content.</summary>
    public NodeList<Inline> Inlines { get; init; }

    internal override NodeKind NodeKind => NodeKind.Strong;

    internal override ReadOnlySpan<Node> Children => Inlines.NodeSpan;

    internal override Node WithChildren(ReadOnlySpan<Node> children) =>
        this with { Inlines = NodeList<Inline>.Cast(children) };
}

/// <summary><c>~~struck text~~</c>.</summary>
public sealed record Strikethrough : Inline
{
    /// <summary>Creates one around its content.</summary>
    public Strikethrough(params NodeList<Inline> inlines) => Inlines = inlines;

    /// <summary>Creates one from strings, nodes and interpolated strings, as <see cref="NodeContent"/> describes.</summary>
    [OverloadResolutionPriority(1)]
    public Strikethrough(in NodeContent? content, params NodeContent?[] more)
        : this(Content.ToInlines(content, more))
    {
    }

    /// <summary>Creates one from sequences and other values too, as <see cref="NodeContent"/> describes.</summary>
    public Strikethrough(object? content = null, params object?[] more)
        : this(Content.ToInlines(content, more))
    {
    }

    /// <summary>The content.</summary>
    public NodeList<Inline> Inlines { get; init; }

    internal override NodeKind NodeKind => NodeKind.Strikethrough;

    internal override ReadOnlySpan<Node> Children => Inlines.NodeSpan;

    internal override Node WithChildren(ReadOnlySpan<Node> children) =>
        this with { Inlines = NodeList<Inline>.Cast(children) };
}
