using System.Runtime.CompilerServices;

namespace Markwright.Syntax;

/// <summary>One cell. It holds inlines or blocks, and setting either clears the other.</summary>
public sealed record TableCell : Node
{
    private readonly NodeList<Inline> _inlines;
    private readonly NodeList<Block> _blocks;

    /// <summary>Creates a cell of these inlines.</summary>
    [OverloadResolutionPriority(1)]
    public TableCell(params NodeList<Inline> inlines) => _inlines = inlines;

    /// <summary>Creates a cell of blocks. Markdown has no syntax for it, so its table is written as HTML.</summary>
    public TableCell(params NodeList<Block> blocks) => _blocks = blocks;

    /// <summary>The content of an ordinary cell.</summary>
    public NodeList<Inline> Inlines { get => _inlines; init => (_inlines, _blocks) = (value, default); }

    /// <summary>The content of a cell that holds blocks.</summary>
    public NodeList<Block> Blocks { get => _blocks; init => (_inlines, _blocks) = (default, value); }

    internal override NodeKind NodeKind => NodeKind.TableCell;

    internal override ReadOnlySpan<Node> Children => _blocks.Count > 0 ? _blocks.Span : (ReadOnlySpan<Node>)_inlines.Span;

    /// <summary>A cell of plain text.</summary>
    public static implicit operator TableCell(string text) => new(new Text(text));

    /// <summary>A cell of one inline.</summary>
    public static implicit operator TableCell(Inline inline) => new(inline);

    internal override Node WithChildren(ReadOnlySpan<Node> children) =>
        children is [Block, ..] ? this with { Blocks = NodeList<Block>.Cast(children) } : this with { Inlines = NodeList<Inline>.Cast(children) };
}
