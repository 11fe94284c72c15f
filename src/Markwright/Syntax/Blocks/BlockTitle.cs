using System.Runtime.CompilerServices;
using Markwright.Syntax.Building;

namespace Markwright.Syntax;

/// <summary>The one line of inlines that heads a <see cref="RuleBlock"/>.</summary>
public sealed record BlockTitle : Node
{
    /// <summary>Creates one around its content.</summary>
    public BlockTitle(params NodeList<Inline> inlines) => Inlines = inlines;

    /// <summary>Creates one from strings, nodes and interpolated strings, as <see cref="NodeContent"/> describes.</summary>
    [OverloadResolutionPriority(1)]
    public BlockTitle(in NodeContent? content, params NodeContent?[] more)
        : this(Content.ToInlines(content, more))
    {
    }

    /// <summary>Creates one from sequences and other values too, as <see cref="NodeContent"/> describes.</summary>
    public BlockTitle(object? content = null, params object?[] more)
        : this(Content.ToInlines(content, more))
    {
    }

    /// <summary>The content.</summary>
    public NodeList<Inline> Inlines { get; init; }

    internal override NodeKind NodeKind => NodeKind.BlockTitle;

    internal override ReadOnlySpan<Node> Children => Inlines.NodeSpan;

    /// <summary>A title of plain text.</summary>
    public static implicit operator BlockTitle(string text) => new(new Text(text));

    /// <summary>A title of one inline.</summary>
    public static implicit operator BlockTitle(Inline inline) => new(inline);

    internal override Node WithChildren(ReadOnlySpan<Node> children) =>
        this with { Inlines = NodeList<Inline>.Cast(children) };
}
