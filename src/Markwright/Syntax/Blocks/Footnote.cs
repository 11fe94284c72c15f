using System.Runtime.CompilerServices;
using Markwright.Syntax.Building;

namespace Markwright.Syntax;

/// <summary><c>[^label]: text</c>.</summary>
public sealed record FootnoteDefinition : Block
{
    private readonly MatchedLabel _label;

    /// <summary>Creates a footnote.</summary>
    public FootnoteDefinition(string label, params NodeList<Block> blocks)
    {
        Label = label;
        Blocks = blocks;
    }

    /// <summary>Creates one from strings, nodes and interpolated strings, as <see cref="NodeContent"/> describes.</summary>
    [OverloadResolutionPriority(1)]
    public FootnoteDefinition(string label, in NodeContent? content, params NodeContent?[] more)
        : this(label, Content.ToBlocks(content, more))
    {
    }

    /// <summary>Creates one from sequences and other values too, as <see cref="NodeContent"/> describes.</summary>
    public FootnoteDefinition(string label, object? content = null, params object?[] more)
        : this(label, Content.ToBlocks(content, more))
    {
    }

    /// <summary>The label as it is written, without the <c>^</c>.</summary>
    public string Label { get => _label.Text; init => _label = new(Require.NotNull(value)); }

    /// <summary>The content.</summary>
    public NodeList<Block> Blocks { get; init; }

    internal override NodeKind NodeKind => NodeKind.FootnoteDefinition;

    internal override ReadOnlySpan<Node> Children => Blocks.NodeSpan;

    internal override Node WithChildren(ReadOnlySpan<Node> children) => this with { Blocks = NodeList<Block>.Cast(children) };
}

/// <summary><c>[^label]</c>. Without a footnote of that label, readers see those characters.</summary>
public sealed record FootnoteReference : Inline
{
    private readonly MatchedLabel _label;

    /// <summary>Creates a reference to a footnote.</summary>
    public FootnoteReference(string label) => Label = label;

    /// <summary>The label as it is written, without the <c>^</c>.</summary>
    public string Label { get => _label.Text; init => _label = new(Require.NotNull(value)); }

    internal override NodeKind NodeKind => NodeKind.FootnoteReference;
}
