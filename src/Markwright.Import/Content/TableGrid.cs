using Markwright.Extensions;
using Markwright.Import.Pages;
using Markwright.Syntax;

namespace Markwright.Import.Content;

/// <summary>A cell as the page has it.</summary>
internal sealed record PageCell(NodeList<Block> Blocks)
{
    public bool IsHeader { get; init; }

    public ColumnAlignment Alignment { get; init; }

    public int Columns { get; init; } = 1;

    public int Rows { get; init; } = 1;
}

/// <summary>
/// Puts cells in their columns. Markdown has no spans, so a spanning cell stands in its first place, and the others are
/// empty.
/// </summary>
internal sealed class TableGrid(PageLimits limits)
{
    /// <summary>What an added cell costs of the expansion limit: the length of <c>|     </c>.</summary>
    private const int CellLength = 6;

    private static readonly TableCell EmptyCell = new(default(NodeList<Inline>));

    /// <summary>A place under a span is null.</summary>
    private readonly List<List<PageCell?>> _rows = [];

    /// <summary>For each column, the first row that no cell from above reaches.</summary>
    private readonly List<long> _freeFrom = [];

    public IEnumerable<Block> Blocks => Cells.SelectMany(cell => cell.Blocks);

    /// <summary>The cells that the page has, without the places under spans.</summary>
    public IEnumerable<List<PageCell>> Rows => _rows.Select(row => row.OfType<PageCell>().ToList());

    /// <summary>Whether a cell holds more than a line of a pipe table can.</summary>
    public bool HoldsBlocks => !Blocks.All(FitsOnLine);

    /// <summary>Whether a <see cref="Table"/> says it all: a header above, none at the side, and no span.</summary>
    public bool IsRegular =>
        _rows is [var first, ..]
        && IsHeader(first)
        && !_rows.Skip(1).SelectMany(row => row).Any(cell => cell is { IsHeader: true })
        && Cells.All(cell => cell is { Columns: 1, Rows: 1 });

    /// <summary>Whether it has no header, and has a single column or holds more than lines of text.</summary>
    public bool IsLayout
    {
        get
        {
            if (Cells.Any(cell => cell.IsHeader))
            {
                return false;
            }

            bool isOneColumn = _rows.TrueForAll(row => row.Count(cell => cell is not null) <= 1);
            bool holdsSections =
                Blocks.Any(block => block is Heading or Table or HtmlTable or GridTable or ThematicBreak);
            return isOneColumn || holdsSections || !Blocks.Any() || (_rows.Count == 1 && !IsRowOfData());
        }
    }

    private IEnumerable<PageCell> Cells => _rows.SelectMany(row => row).OfType<PageCell>();

    public void AddRow(List<PageCell> cells)
    {
        List<PageCell?> row = new(cells.Count);
        foreach (PageCell cell in cells)
        {
            while (row.Count < _freeFrom.Count && _freeFrom[row.Count] > _rows.Count)
            {
                limits.Expand(CellLength);
                row.Add(null);
            }

            limits.Expand(CellLength * (cell.Columns - 1));
            for (int offset = 0; offset < cell.Columns; offset++)
            {
                Occupy(row.Count, cell.Rows);
                row.Add(offset == 0 ? cell : null);
            }
        }

        _rows.Add(row);
    }

    /// <summary>No cell reaches from the head into the body.</summary>
    public void EndSection() => _freeFrom.Clear();

    public Table ToTable()
    {
        List<List<PageCell?>> rows = _rows.FindAll(row => row.Count > 0);

        // A span such as colspan="100" only means "to the end".
        int width = rows.Max(row => row.FindLastIndex(cell => cell is not null) + 1);
        if (!IsHeader(rows[0]))
        {
            rows.Insert(0, []);
        }

        limits.Expand(rows.Sum(row => CellLength * (long)Math.Max(width - row.Count, 0)));
        NodeList<TableRow> tableRows = [.. rows.Select(row => ToRow(row, width))];
        ColumnAlignment[] alignments = [.. Enumerable.Range(0, width).Select(column => AlignmentOf(column, rows))];
        return new(tableRows) { Alignments = alignments };
    }

    /// <summary>Unlike a <see cref="Table"/> it needs no header, so it gains no empty one.</summary>
    public GridTable ToGridTable()
    {
        Table table = ToTable();
        bool hasHeader = IsHeader(_rows.First(row => row.Count > 0));
        IEnumerable<GridRow> rows =
            table.Rows.Skip(hasHeader ? 0 : 1).Select(row => new GridRow(row.Cells.Select(ToGridCell)));
        return new(rows) { HeaderRows = hasHeader ? 1 : 0, Alignments = table.Alignments };
    }

    public static NodeList<Block> BlocksOf(TableCell cell) =>
        cell.Inlines.Count > 0 ? [new Paragraph(cell.Inlines)] : cell.Blocks;

    private static GridCell ToGridCell(TableCell cell) => new(BlocksOf(cell));

    private static bool IsBold(Block block) =>
        block is Paragraph { Inlines: [.. var before, Strong] } && before.All(Anchors.IsAnchor);

    /// <summary>Word processors have no header cells, so authors make the first row bold.</summary>
    private static bool IsHeader(List<PageCell?> row)
    {
        List<PageCell> cells = [.. row.OfType<PageCell>()];
        List<PageCell> filled = cells.FindAll(cell => cell.Blocks.Count > 0);
        return filled.Count == 0
            || filled.TrueForAll(cell => cell.IsHeader || (cell.Blocks is [var only] && IsBold(only)));
    }

    /// <summary>
    /// That of the body if its cells agree, since a header is often centred by itself. Otherwise the header's.
    /// </summary>
    private static ColumnAlignment AlignmentOf(int column, List<List<PageCell?>> rows)
    {
        ColumnAlignment[] body =
            [.. rows.Skip(1).Select(OwnCell).OfType<PageCell>().Select(cell => cell.Alignment).Distinct()];
        return body is [not ColumnAlignment.None and var agreed]
            ? agreed
            : OwnCell(rows[0])?.Alignment ?? ColumnAlignment.None;

        PageCell? OwnCell(List<PageCell?> row) => row.ElementAtOrDefault(column) is { Columns: 1 } cell ? cell : null;
    }

    private static TableRow ToRow(List<PageCell?> row, int width)
    {
        NodeList<TableCell> cells =
            [.. Enumerable.Range(0, width).Select(column => ToCell(row.ElementAtOrDefault(column)))];
        return new(cells);
    }

    /// <summary>
    /// Paragraphs become lines, which a pipe table can hold. Other blocks stay, and the table is written as HTML.
    /// </summary>
    private static TableCell ToCell(PageCell? cell)
    {
        if (cell is null)
        {
            return EmptyCell;
        }

        return cell.Blocks.All(FitsOnLine) ? new(Phrasing.Of(cell.Blocks, new HardBreak())) : new(cell.Blocks);
    }

    private static bool FitsOnLine(Block block) =>
        block is Paragraph or Heading or MathBlock || (block is CodeBlock code && code.Code.AsSpan().Count('\n') <= 1);

    /// <summary>A row that lays out a page holds columns of text, a picture beside its text, or only links.</summary>
    private bool IsRowOfData()
    {
        List<PageCell> filled = [.. Cells.Where(cell => cell.Blocks.Count > 0)];
        List<Paragraph> lines = [.. Blocks.OfType<Paragraph>()];
        return filled.Count > 1
            && filled.TrueForAll(cell => cell.Blocks is [Paragraph])
            && !lines.Exists(line => line.Descendants<Image>().Any())
            && !lines.TrueForAll(line => line.Inlines is [.., Link]);
    }

    private void Occupy(int column, int rows)
    {
        if (column == _freeFrom.Count)
        {
            _freeFrom.Add(0);
        }

        _freeFrom[column] = Math.Max(_freeFrom[column], (long)_rows.Count + rows);
    }
}
