using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Markwright.Syntax.Building;

namespace Markwright.Syntax;

/// <summary>
/// An HTML element whose names are checked and whose values and text are escaped. It reads back as
/// <see cref="HtmlInline"/> tags.
/// </summary>
public sealed record HtmlElement : Inline
{
    /// <summary>Creates an element.</summary>
    public HtmlElement(string tag, params NodeList<Inline> inlines)
    {
        Tag = tag;
        Inlines = inlines;
    }

    /// <summary>Creates one from strings, nodes and interpolated strings, as <see cref="NodeContent"/> describes.</summary>
    [OverloadResolutionPriority(1)]
    public HtmlElement(string tag, in NodeContent? content, params NodeContent?[] more)
        : this(tag, Content.ToInlines(content, more))
    {
    }

    /// <summary>Creates one from sequences and other values too, as <see cref="NodeContent"/> describes.</summary>
    public HtmlElement(string tag, object? content = null, params object?[] more)
        : this(tag, Content.ToInlines(content, more))
    {
    }

    /// <summary>The tag name.</summary>
    public string Tag { get; init => field = Require.NotNull(value); }

    /// <summary>The attributes, in order.</summary>
    public IReadOnlyList<HtmlAttribute> Attributes
    {
        get;
        init => field = new ValueList<HtmlAttribute>([.. Require.NotNull(value)]);
    } = ValueList<HtmlAttribute>.Empty;

    /// <summary>Whether it is written as <c>&lt;tag /&gt;</c> when it has no content.</summary>
    public bool IsSelfClosing { get; init; }

    /// <summary>The content.</summary>
    public NodeList<Inline> Inlines { get; init; }

    internal override NodeKind NodeKind => NodeKind.HtmlElement;

    internal override ReadOnlySpan<Node> Children => Inlines.NodeSpan;

    internal override Node WithChildren(ReadOnlySpan<Node> children) =>
        this with { Inlines = NodeList<Inline>.Cast(children) };
}

/// <summary>An attribute of a heading or an HTML element.</summary>
/// <param name="Name">The name.</param>
/// <param name="Value">The value as plain text, or null for an attribute that has none.</param>
[SuppressMessage("Naming", "CA1711", Justification = "It is what HTML calls it.")]
public readonly record struct HtmlAttribute(string Name, string? Value = null);
