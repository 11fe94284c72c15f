using Markwright.Events;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing.Blocks;

/// <summary>GFM tables. Only the rows are recorded; they are split into cells when their events are read.</summary>
internal static class TableParser
{
    /// <summary>What a cell that fills a short row adds to the output: <c>&lt;td&gt;&lt;/td&gt;</c> and a line feed.</summary>
    private const int FillerCellLength = 10;

    /// <summary>Whether the last line of the open paragraph has as many cells as this delimiter row.</summary>
    public static bool HasHeaderFor(BlockTree tree, in Line delimiterRow, out Slice header)
    {
        if (tree.SegmentsOf(tree.Leaf).IsEmpty)
        {
            header = default;
            return false;
        }

        header = ParagraphParser.LastLine(tree);
        ReadOnlySpan<char> cells = delimiterRow.Text.Slice(header.Start, header.Length);
        return TableSyntax.CountCells(cells, tree.Context.Flavor) == TableSyntax.CountCells(delimiterRow.Content);
    }

    /// <summary>Makes the last line of the open paragraph a header, if it suits the delimiter row on the current line.</summary>
    public static bool TryOpen(BlockTree tree, in Line line)
    {
        if (!HasHeaderFor(tree, line, out Slice header))
        {
            return false;
        }

        int columns = TableSyntax.CountCells(line.Content);
        Open(tree, header, columns);
        if (line.Content.Contains(':'))
        {
            tree.SetDetail(ref tree.Leaf, new Table { Alignments = ReadAlignments(line.Content, columns) });
        }

        tree.Leaf.End = line.ContentEnd;
        return true;
    }

    /// <summary>Starts a table whose header is the last line of the open paragraph.</summary>
    public static void Open(BlockTree tree, Slice header, int columns)
    {
        ParagraphParser.DropLastLine(tree);
        tree.CloseUnmatched();
        tree.Append(NodeKind.Table, header.Start, header.End).Columns = columns;
        tree.OpenLeaf();
        tree.AppendRow(header.Start, header.End);
    }

    public static bool TryAddRow(BlockTree tree, in Line line)
    {
        int cells = tree.AllMatched ? TableSyntax.CountCells(line.Content, tree.Context.Flavor) : 0;
        if (cells == 0)
        {
            return false;
        }

        long missingCells = Math.Max(tree.Leaf.Columns - cells, 0);
        tree.Context.Expand(missingCells * FillerCellLength, line.ContentStart);
        tree.AppendRow(line.ContentStart, line.ContentEnd);
        return true;
    }

    private static ColumnAlignment[] ReadAlignments(ReadOnlySpan<char> row, int columns)
    {
        var alignments = new ColumnAlignment[columns];
        int start = TableSyntax.FirstCellStart(row);
        for (int column = 0; column < columns; column++)
        {
            int end = TableSyntax.CellEnd(row, start);
            alignments[column] = row[start..Characters.SkipSpacesBack(row, start, end)] switch
            {
                [':', .., ':'] => ColumnAlignment.Center,
                [':', ..] => ColumnAlignment.Left,
                [.., ':'] => ColumnAlignment.Right,
                _ => ColumnAlignment.None,
            };
            start = TableSyntax.NextCellStart(row, end);
        }

        return alignments;
    }
}
