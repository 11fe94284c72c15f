namespace Markwright.Syntax;

/// <summary>A run of inlines.</summary>
public sealed record Paragraph : Block
{
    /// <summary>Creates one around its content.</summary>
    public Paragraph(params NodeList<Inline> inlines) => Inlines = inlines;

    /// <summary>The content.</summary>
    public NodeList<Inline> Inlines { get; init; }

    internal override NodeKind NodeKind => NodeKind.Paragraph;

    internal override ReadOnlySpan<Node> Children => Inlines.Span;

    internal override Node WithChildren(ReadOnlySpan<Node> children) => this with { Inlines = NodeList<Inline>.Cast(children) };
}
