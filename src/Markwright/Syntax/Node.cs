using System.Text;

namespace Markwright.Syntax;

/// <summary>
/// Any part of a document. Nodes are immutable, and equal when they mean the same: position and spelling take no part.
/// </summary>
public abstract record Node
{
    /// <summary>
    /// Null if built, the <see cref="SourceText"/> if parsed, and the parsed node if this is an edited copy of one. It
    /// is a <see cref="Placement"/> if the node has a position, but that range does not spell it.
    /// </summary>
    private object? _origin;

    private protected Node()
    {
    }

    /// <summary>Called by <c>with</c>. The copy counts as edited, and remembers which parsed node it came from.</summary>
    protected Node(Node original)
    {
        ArgumentNullException.ThrowIfNull(original);
        _origin = original.IsPristine ? original : original._origin;
        SourceStart = original.SourceStart;
        SourceEnd = original.SourceEnd;
    }

    /// <summary>
    /// Where the node, or the node that it is an edited copy of, stood in the parsed text. Null for a built node.
    /// </summary>
    public SourcePosition? Position => Source?.PositionOf(SourceStart, SourceEnd);

    internal virtual NodeKind NodeKind => NodeKind.Unknown;

    /// <summary>Whether this very node came from the parser, so that its source still spells it.</summary>
    internal bool IsPristine => _origin is SourceText;

    /// <summary>The parsed node that this is, or is an edited copy of. Null for a built node.</summary>
    internal Node? Original => _origin is SourceText ? this : _origin as Node;

    internal SourceText? Source => _origin switch
    {
        null => null,
        SourceText source => source,
        Placement placement => placement.Source,
        _ => (SourceText?)((Node)_origin)._origin,
    };

    internal int SourceStart { get; private set; }

    internal int SourceEnd { get; private set; }

    /// <summary>The characters that the original was parsed from.</summary>
    internal ReadOnlySpan<char> Raw => Source is { } source ? source.Text.AsSpan(SourceStart, SourceEnd - SourceStart) : default;

    internal virtual ReadOnlySpan<Node> Children => default;

    /// <summary>Whether both mean the same.</summary>
    public virtual bool Equals(Node? other) => other is not null && EqualityContract == other.EqualityContract;

    /// <inheritdoc/>
    public override int GetHashCode() => EqualityContract.GetHashCode();

    /// <summary>A copy with other children, which must be of the type that this node holds.</summary>
    internal virtual Node WithChildren(ReadOnlySpan<Node> children) => this;

    /// <summary>Only for a node that nobody else has seen yet.</summary>
    internal void SetSource(SourceText source, int start, int end)
    {
        _origin = source;
        SourceStart = start;
        SourceEnd = end;
    }

    /// <summary>Likewise, for a node whose range holds other text too, as two lines of a cell in a grid do.</summary>
    internal void SetPosition(SourceText source, int start, int end)
    {
        _origin = new Placement(source);
        SourceStart = start;
        SourceEnd = end;
    }

    /// <summary>Adds nothing, so that <c>ToString</c> shows meaning alone.</summary>
    protected virtual bool PrintMembers(StringBuilder builder) => false;

    private sealed record Placement(SourceText Source);
}
