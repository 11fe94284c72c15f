using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Markwright.Syntax.Building;

namespace Markwright.Syntax;

/// <summary>One cell. It holds inlines or blocks, and setting either clears the other.</summary>
/// <remarks>An interpolated string converts to a cell, with the nodes in its holes.</remarks>
[InterpolatedStringHandler]
public sealed record TableCell : Node
{
    /// <summary>All inlines or all blocks, in an array of that type.</summary>
    private NodeList<Node> _children;

    /// <summary>
    /// In place of those, the one inline of a cell that was built from one value. A big table saves an array in each.
    /// </summary>
    private Inline? _only;
    private Interpolation? _pending;

    /// <summary>Creates a cell of these inlines.</summary>
    [OverloadResolutionPriority(1)]
    public TableCell(params NodeList<Inline> inlines) => _children = inlines.AsNodes();

    /// <summary>
    /// Creates a cell of blocks. Markdown has no syntax for more than one paragraph, so its table is then written as
    /// HTML.
    /// </summary>
    public TableCell(params NodeList<Block> blocks) => _children = blocks.AsNodes();

    /// <summary>Creates one from strings, nodes and interpolated strings, as <see cref="NodeContent"/> describes.</summary>
    [OverloadResolutionPriority(2)]
    public TableCell(in NodeContent? content, params NodeContent?[] more) => SetContent(content?.Value, more);

    /// <summary>Creates one from sequences and other values too, as <see cref="NodeContent"/> describes.</summary>
    public TableCell(object? content = null, params object?[] more) => SetContent(content, more);

    /// <summary>For the compiler, while it builds an interpolated string.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public TableCell(int literalLength, int formattedCount) => Continue(Interpolation.Begin(literalLength, formattedCount));

    /// <summary>The content of an ordinary cell.</summary>
    public NodeList<Inline> Inlines
    {
        get => _only is null ? _children.AsListOf<Inline>() : new([_only]);
        init => SetChildren(value.AsNodes());
    }

    /// <summary>The content of a cell that holds blocks.</summary>
    public NodeList<Block> Blocks { get => _children.AsListOf<Block>(); init => SetChildren(value.AsNodes()); }

    internal override NodeKind NodeKind => NodeKind.TableCell;

    internal override ReadOnlySpan<Node> Children =>
        _only is null ? _children.Span : ReadOnlySpan<Node>.CastUp(InlineSpan);

    /// <summary>The <see cref="Inlines"/>, without making an array of a single one.</summary>
    internal ReadOnlySpan<Inline> InlineSpan =>
        _only is null ? Inlines.Span : MemoryMarshal.CreateReadOnlySpan(in _only, 1);

    /// <summary>A cell of plain text, or an empty one for null.</summary>
    public static implicit operator TableCell([AllowNull] string text) => Holding(text is null ? null : new Text(text));

    /// <summary>A cell of one inline, or an empty one for null.</summary>
    public static implicit operator TableCell([AllowNull] Inline inline) => Holding(inline);

    /// <summary>
    /// A cell with the text of a number, a date or another value in the invariant culture, or an empty one for null.
    /// </summary>
    public static implicit operator TableCell(ValueType? value) => Parts.ToCell(value);

    /// <summary>Whether both hold equal nodes.</summary>
    public bool Equals(TableCell? other) => other is not null && Inlines == other.Inlines && Blocks == other.Blocks;

    /// <inheritdoc/>
    public override int GetHashCode() => DeepTrees.Hash(Children);

    /// <summary>For the compiler, while it builds an interpolated string.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AppendLiteral(string value) => Continue(Interpolation.Pending(_pending).AddLiteral(value));

    /// <summary>For the compiler, while it builds an interpolated string.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AppendFormatted<T>(T value, int alignment = 0, string? format = null) =>
        Continue(Interpolation.Pending(_pending).AddHole(value, alignment, format));

    /// <summary>For the compiler, while it builds an interpolated string.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AppendFormatted(ReadOnlySpan<char> value, int alignment = 0, string? format = null) =>
        Continue(Interpolation.Pending(_pending).AddHole(value, alignment));

    /// <summary>For the compiler, while it builds an interpolated string.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AppendFormatted(string? value, int alignment = 0, string? format = null) =>
        AppendFormatted<string?>(value, alignment, format);

    /// <summary>For the compiler, while it builds an interpolated string.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AppendFormatted(object? value, int alignment = 0, string? format = null) =>
        AppendFormatted<object?>(value, alignment, format);

    /// <summary>A cell of inlines, or of blocks, that are in an array of that type.</summary>
    internal static TableCell Of(NodeList<Node> children) => new(default(NodeList<Inline>)) { _children = children };

    internal override Node WithChildren(ReadOnlySpan<Node> children) => children is [Block, ..]
        ? this with { Blocks = NodeList<Block>.Cast(children) }
        : this with { Inlines = NodeList<Inline>.Cast(children) };

    private static TableCell Holding(Inline? inline) => new(default(NodeList<Inline>)) { _only = inline };

    private void SetContent(object? first, object?[]? more)
    {
        if (more is [] && first is string or Inline)
        {
            _only = first as Inline ?? new Text((string)first);
        }
        else
        {
            _children = Content.ToInlinesOrBlocks(first, more);
        }
    }

    private void SetChildren(NodeList<Node> children)
    {
        _children = children;
        _only = null;
    }

    private void Continue(Interpolation interpolation)
    {
        _pending = interpolation.IsComplete ? null : interpolation;
        if (_pending is null)
        {
            SetContent(interpolation.Finish(), []);
        }
    }
}
