using System.Text.Json.Nodes;
using Markwright.Parsing;
using Markwright.Syntax;

namespace Markwright.Extensions;

/// <summary>
/// A table that is drawn with <c>+---+</c> and <c>|</c>. Its blocks are <see cref="GridRow"/>s, whose cells hold blocks
/// and may span columns and rows. A <see cref="Table"/> that pipes cannot hold is written as one too.
/// </summary>
public sealed record GridTable : RuleBlock
{
    internal static readonly BlockSyntax Syntax = new GridTableRule();

    /// <summary>Creates a table of these rows.</summary>
    public GridTable(params IEnumerable<GridRow> rows) => Blocks = [.. Require.Copy(rows, nameof(rows))];

    /// <summary>How many of the rows are its head, above <c>+===+</c>. The default is none.</summary>
    public int HeaderRows { get; init => field = Require.AtLeast(value, 0); }

    /// <summary>The alignment of each column, up to the last one that has any.</summary>
    public IReadOnlyList<ColumnAlignment> Alignments
    {
        get;
        init => field = ColumnAlignments.Trim(Require.NotNull(value));
    } = ValueList<ColumnAlignment>.Empty;

    /// <summary>
    /// How many characters lie between the borders of each column, from 1 to a million. The HTML gives each column that
    /// share. A column is written wider if its text needs it, so this takes no part in equality.
    /// </summary>
    public IReadOnlyList<int> Widths
    {
        get;
        init => field = Require.List(Require.NotNull(value).Select(CheckWidth));
    } = ValueList<int>.Empty;

    /// <inheritdoc/>
    public override SyntaxRule Rule => Syntax;

    /// <summary>Whether both have the same rows, head and alignments.</summary>
    public bool Equals(GridTable? other) =>
        base.Equals(other) && HeaderRows == other.HeaderRows && Alignments.SequenceEqual(other.Alignments);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(base.GetHashCode(), HeaderRows);

    internal ColumnAlignment AlignmentOf(int column) =>
        column < Alignments.Count ? Alignments[column] : ColumnAlignment.None;

    private static int CheckWidth(int width) => Require.Between(width, 1, GridReader.WidestColumn, nameof(Widths));

    private sealed class GridTableRule() : BlockSyntax(typeof(GridTable), "+", BlockShape.Divided)
    {
        public override void Scan(ref BlockCursor cursor)
        {
            if (GridReader.ReadTopBorder(cursor.Line) is { } table)
            {
                cursor.Open(table);
            }
        }

        public override bool Continues(ReadOnlySpan<char> opening, ReadOnlySpan<char> line) =>
            GridReader.MayBeRow(line);

        public override BlockPart? Divide(RuleBlock node, IReadOnlyList<string> lines) =>
            GridReader.Read((GridTable)node, lines)?.ToPart();

        public override IReadOnlyList<string>? Compose(
            RuleBlock node, Func<RuleBlock, int, IReadOnlyList<string>> write) =>
            GridDrawing.Draw((GridTable)node, write);

        public override RuleBlock? Adopt(Block block) => block is Table table
            ? new GridTable(table.Rows.Select(RowFor)) { HeaderRows = 1, Alignments = table.Alignments }
            : null;

        public override void WriteHtml(Node node, HtmlOutput output) => GridMarkup.Write((GridTable)node, output);

        public override void WriteMdast(Node node, JsonObject fields)
        {
            var table = (GridTable)node;
            fields["headerRows"] = table.HeaderRows;
            fields["align"] = new JsonArray([.. table.Alignments.Select(WriteAlignment)]);
            fields["widths"] = new JsonArray([.. table.Widths.Select(width => (JsonNode)width)]);
        }

        public override Node ReadMdast(JsonObject fields) => new GridTable
        {
            HeaderRows = (int?)fields["headerRows"] ?? 0,
            Alignments = [.. (fields["align"]?.AsArray() ?? []).Select(ReadAlignment)],
            Widths = [.. (fields["widths"]?.AsArray() ?? []).Select(width => (int?)width ?? 1)],
        };

        private static GridRow RowFor(TableRow row) => new(row.Cells.Select(CellFor));

        private static GridCell CellFor(TableCell cell) =>
            new() { Blocks = cell.Inlines.Count > 0 ? [new Paragraph(cell.Inlines)] : cell.Blocks };

        private static JsonNode? WriteAlignment(ColumnAlignment alignment) => ColumnAlignments.NameOf(alignment);

        private static ColumnAlignment ReadAlignment(JsonNode? name) =>
            ColumnAlignments.Read((string?)name) ?? ColumnAlignment.None;
    }
}
