using System.Runtime.CompilerServices;
using Markwright.Syntax.Building;

namespace Markwright.Syntax;

/// <summary>Terms, each followed by one or more descriptions.</summary>
public sealed record DefinitionList : Block
{
    /// <summary>Creates a list of terms and descriptions.</summary>
    public DefinitionList(params NodeList<DefinitionListItem> items) => Items = items;

    /// <summary>Creates one of those items that are not null.</summary>
    public DefinitionList(in DefinitionListItem? item, params DefinitionListItem?[] more)
        : this(Parts.WithoutNulls(item, more))
    {
    }

    /// <summary>Creates one from terms, descriptions and sequences of them.</summary>
    public DefinitionList(object? content = null, params object?[] more)
        : this(Parts.ToDefinitions(content, more))
    {
    }

    /// <summary>
    /// Whether descriptions follow their terms without a blank line, which is the default. False if a description has
    /// two paragraphs in a row.
    /// </summary>
    public bool IsTight { get => Tightness.Of(Items.NodeSpan, field, holdsOneBlock: false); init; } = true;

    /// <summary>The terms and descriptions, in order.</summary>
    public NodeList<DefinitionListItem> Items { get; init; }

    internal override NodeKind NodeKind => NodeKind.DefinitionList;

    internal override ReadOnlySpan<Node> Children => Items.NodeSpan;

    /// <inheritdoc/>
    public bool Equals(DefinitionList? other) => base.Equals(other) && Items == other.Items && IsTight == other.IsTight;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(base.GetHashCode(), Items);

    internal override Node WithChildren(ReadOnlySpan<Node> children) =>
        this with { Items = NodeList<DefinitionListItem>.Cast(children) };
}

/// <summary>A <see cref="DefinitionTerm"/> or a <see cref="DefinitionDescription"/>.</summary>
public abstract record DefinitionListItem : Node
{
    private protected DefinitionListItem()
    {
    }
}

/// <summary>The term that the next descriptions define.</summary>
public sealed record DefinitionTerm : DefinitionListItem
{
    /// <summary>Creates one around its content.</summary>
    public DefinitionTerm(params NodeList<Inline> inlines) => Inlines = inlines;

    /// <summary>Creates one from strings, nodes and interpolated strings, as <see cref="NodeContent"/> describes.</summary>
    [OverloadResolutionPriority(1)]
    public DefinitionTerm(in NodeContent? content, params NodeContent?[] more)
        : this(Content.ToInlines(content, more))
    {
    }

    /// <summary>Creates one from sequences and other values too, as <see cref="NodeContent"/> describes.</summary>
    public DefinitionTerm(object? content = null, params object?[] more)
        : this(Content.ToInlines(content, more))
    {
    }

    /// <summary>The content.</summary>
    public NodeList<Inline> Inlines { get; init; }

    internal override NodeKind NodeKind => NodeKind.DefinitionTerm;

    internal override ReadOnlySpan<Node> Children => Inlines.NodeSpan;

    internal override Node WithChildren(ReadOnlySpan<Node> children) =>
        this with { Inlines = NodeList<Inline>.Cast(children) };
}

/// <summary>One definition of the term before it.</summary>
public sealed record DefinitionDescription : DefinitionListItem
{
    /// <summary>Creates one around its content.</summary>
    public DefinitionDescription(params NodeList<Block> blocks) => Blocks = blocks;

    /// <summary>Creates one from strings, nodes and interpolated strings, as <see cref="NodeContent"/> describes.</summary>
    [OverloadResolutionPriority(1)]
    public DefinitionDescription(in NodeContent? content, params NodeContent?[] more)
        : this(Content.ToBlocks(content, more))
    {
    }

    /// <summary>Creates one from sequences and other values too, as <see cref="NodeContent"/> describes.</summary>
    public DefinitionDescription(object? content = null, params object?[] more)
        : this(Content.ToBlocks(content, more))
    {
    }

    /// <summary>The content.</summary>
    public NodeList<Block> Blocks { get; init; }

    internal override NodeKind NodeKind => NodeKind.DefinitionDescription;

    internal override ReadOnlySpan<Node> Children => Blocks.NodeSpan;

    internal override Node WithChildren(ReadOnlySpan<Node> children) => this with { Blocks = NodeList<Block>.Cast(children) };
}
