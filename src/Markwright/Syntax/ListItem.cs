using System.Runtime.CompilerServices;

namespace Markwright.Syntax;

/// <summary>One item of a list.</summary>
public sealed record ListItem : Node
{
    private readonly Spelling<int?> _number;

    /// <summary>Creates an item of one paragraph, or an empty item.</summary>
    [OverloadResolutionPriority(1)]
    public ListItem(params NodeList<Inline> inlines) => Blocks = inlines.Count == 0 ? [] : [new Paragraph(inlines)];

    /// <summary>Creates an item of these blocks.</summary>
    public ListItem(params NodeList<Block> blocks) => Blocks = blocks;

    /// <summary>Whether the task is done, or null if the item is no task.</summary>
    public bool? IsChecked { get; init; }

    /// <summary>The number to write before an ordered item after the first, or null to count. Readers count for themselves. Spelling: it takes no part in equality.</summary>
    public int? Number { get => _number.Value; init => _number = new(value); }

    /// <summary>The content.</summary>
    public NodeList<Block> Blocks { get; init; }

    internal override NodeKind NodeKind => NodeKind.ListItem;

    internal override ReadOnlySpan<Node> Children => Blocks.Span;

    /// <summary>An item of plain text.</summary>
    public static implicit operator ListItem(string text) => new(new Text(text));

    /// <summary>An item of one inline.</summary>
    public static implicit operator ListItem(Inline inline) => new(inline);

    internal override Node WithChildren(ReadOnlySpan<Node> children) => this with { Blocks = NodeList<Block>.Cast(children) };
}
