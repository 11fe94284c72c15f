using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Markwright.Syntax.Building;

namespace Markwright.Syntax;

/// <summary>One item of a list.</summary>
/// <remarks>An interpolated string converts to an item, with the nodes in its holes.</remarks>
[InterpolatedStringHandler]
public sealed record ListItem : Node
{
    private readonly Spelling<int?> _number;
    private NodeList<Block> _blocks;
    private Interpolation? _pending;

    /// <summary>Creates an item of one paragraph, or an empty item.</summary>
    [OverloadResolutionPriority(1)]
    public ListItem(params NodeList<Inline> inlines) => _blocks = AsBlocks(inlines.AsNodes());

    /// <summary>Creates an item of these blocks.</summary>
    public ListItem(params NodeList<Block> blocks) => _blocks = blocks;

    /// <summary>
    /// Creates one from strings, nodes and interpolated strings, as <see cref="NodeContent"/> describes.
    /// Without a block among them, they are one paragraph.
    /// </summary>
    [OverloadResolutionPriority(2)]
    public ListItem(in NodeContent? content, params NodeContent?[] more) =>
        _blocks = AsBlocks(Content.ToInlinesOrBlocks(content, more));

    /// <summary>Creates one from sequences and other values too, as <see cref="NodeContent"/> describes.</summary>
    public ListItem(object? content = null, params object?[] more) =>
        _blocks = AsBlocks(Content.ToInlinesOrBlocks(content, more));

    /// <summary>For the compiler, while it builds an interpolated string.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public ListItem(int literalLength, int formattedCount) => Continue(Interpolation.Begin(literalLength, formattedCount));

    /// <summary>Whether the task is done, or null if the item is no task.</summary>
    public bool? IsChecked { get; init; }

    /// <summary>
    /// The number to write before an ordered item after the first, or null to count. Readers count for themselves.
    /// Spelling: it takes no part in equality.
    /// </summary>
    public int? Number { get => _number.Value; init => _number = new(value); }

    /// <summary>The content.</summary>
    public NodeList<Block> Blocks { get => _blocks; init => _blocks = value; }

    internal override NodeKind NodeKind => NodeKind.ListItem;

    internal override ReadOnlySpan<Node> Children => _blocks.NodeSpan;

    /// <summary>An item of plain text. Null stays null, which a list's constructor leaves out.</summary>
    public static implicit operator ListItem([AllowNull] string text) => text is null ? null! : (ListItem)new Text(text);

    /// <summary>An item of one inline. Null stays null, which a list's constructor leaves out.</summary>
    public static implicit operator ListItem([AllowNull] Inline inline) =>
        inline is null ? null! : new(new NodeList<Inline>([inline]));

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

    internal override Node WithChildren(ReadOnlySpan<Node> children) => this with { Blocks = NodeList<Block>.Cast(children) };

    private static NodeList<Block> AsBlocks(NodeList<Node> inlinesOrBlocks) => inlinesOrBlocks is [Inline, ..]
        ? new([new Paragraph(inlinesOrBlocks.AsListOf<Inline>())])
        : inlinesOrBlocks.AsListOf<Block>();

    private void Continue(Interpolation interpolation)
    {
        _pending = interpolation.IsComplete ? null : interpolation;
        if (_pending is null)
        {
            _blocks = AsBlocks(Content.ToInlinesOrBlocks(interpolation.Finish()));
        }
    }
}
