using Markwright.Syntax.Building;

namespace Markwright.Syntax;

/// <summary>A table. <see cref="TableBuilder"/> makes one from data.</summary>
public sealed record Table : Block
{
    /// <summary>Creates a table. The first row is the header.</summary>
    public Table(params NodeList<TableRow> rows) => Rows = rows;

    /// <summary>Creates one of those rows that are not null.</summary>
    public Table(in TableRow? row, params TableRow?[] more)
        : this(Parts.WithoutNulls(row, more))
    {
    }

    /// <summary>
    /// Creates a table from rows, tuples, sequences of cells, or sequences of these. The first row is the header.
    /// </summary>
    public Table(object? content = null, params object?[] more)
        : this(Parts.ToRows(content, more))
    {
    }

    /// <summary>The alignment of each column, up to the last one that has any.</summary>
    public IReadOnlyList<ColumnAlignment> Alignments
    {
        get;
        init => field = ColumnAlignments.Trim(Require.NotNull(value));
    } = ValueList<ColumnAlignment>.Empty;

    /// <summary>The header row, then the body. All must have the same number of cells.</summary>
    public NodeList<TableRow> Rows { get; init; }

    internal override NodeKind NodeKind => NodeKind.Table;

    internal override ReadOnlySpan<Node> Children => Rows.NodeSpan;

    internal ColumnAlignment AlignmentOf(int column) => column < Alignments.Count ? Alignments[column] : ColumnAlignment.None;

    internal override Node WithChildren(ReadOnlySpan<Node> children) =>
        this with { Rows = NodeList<TableRow>.Cast(children) };
}

/// <summary>One row of a table.</summary>
public sealed record TableRow : Node
{
    /// <summary>Creates a row of these cells.</summary>
    public TableRow(params NodeList<TableCell> cells) => Cells = cells;

    /// <summary>
    /// Creates a row with a cell for each value, or for each element of a sequence. Null is an empty cell, and a value
    /// that is no node becomes text in the invariant culture. Beside other arguments, a sequence of inlines is one
    /// cell.
    /// </summary>
    public TableRow(object? content, params object?[] more)
        : this(Parts.ToCells(content, more))
    {
    }

    /// <summary>
    /// Creates a row from a tuple, a sequence that is a struct, such as an <c>ImmutableArray</c>, or one value.
    /// </summary>
    public TableRow(ValueType? content)
        : this(Parts.ToCells(content, []))
    {
    }

    /// <summary>The cells.</summary>
    public NodeList<TableCell> Cells { get; init; }

    internal override NodeKind NodeKind => NodeKind.TableRow;

    internal override ReadOnlySpan<Node> Children => Cells.NodeSpan;

    internal override Node WithChildren(ReadOnlySpan<Node> children) =>
        this with { Cells = NodeList<TableCell>.Cast(children) };
}

/// <summary>How the cells of a column are aligned.</summary>
public enum ColumnAlignment
{
    /// <summary>As the reader likes.</summary>
    None,

    /// <summary><c>:--</c>.</summary>
    Left,

    /// <summary><c>:-:</c>.</summary>
    Center,

    /// <summary><c>--:</c>.</summary>
    Right,
}
