using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing.Blocks;

/// <summary>GFM tables. Only the rows are recorded; they are split into cells when their events are read.</summary>
internal static class Tables
{
    /// <summary>What a cell that fills a short row adds to the output: the length of <c>&lt;td&gt;&lt;/td&gt;</c> and a line feed.</summary>
    private const int FillerCellLength = 10;

    /// <summary>Makes the last line of the open paragraph a header if the current line is a delimiter row with as many cells.</summary>
    public static bool TryOpen(BlockTree tree, in Line line)
    {
        if (!tree.Context.Flavor.Tables || !tree.InParagraph || tree.SegmentsOf(tree.Leaf) is not [.., Segment last] || !TableSyntax.IsDelimiterRow(line.Content))
        {
            return false;
        }

        int start = last.Start + line.Text[last.Start..last.End].LastIndexOfAny('\n', '\r') + 1;
        int end = Characters.SkipSpacesBack(line.Text, start, last.End);
        int columns = TableSyntax.CountCells(line.Content);
        if (TableSyntax.CountCells(line.Text[start..end]) != columns)
        {
            return false;
        }

        tree.Truncate(ref tree.Leaf, last.Start + line.Text[last.Start..start].TrimEnd("\r\n").Length);
        tree.CloseUnmatched();
        ref BlockRecord table = ref tree.Append(NodeKind.Table, start, end);
        table.Value = columns;
        if (line.Content.Contains(':'))
        {
            tree.SetDetail(ref table, new Table { Alignments = ReadAlignments(line.Content, columns) });
        }

        tree.OpenLeaf();
        tree.AppendRow(start, end);
        tree.Leaf.End = line.ContentEnd;
        return true;
    }

    public static bool TryAddRow(BlockTree tree, in Line line)
    {
        int cells = tree.AllMatched ? TableSyntax.CountCells(line.Content) : 0;
        if (cells == 0)
        {
            return false;
        }

        tree.Context.Expand((long)Math.Max(tree.Leaf.Value - cells, 0) * FillerCellLength, line.ContentStart);
        tree.AppendRow(line.ContentStart, line.ContentEnd);
        return true;
    }

    private static ColumnAlignment[] ReadAlignments(ReadOnlySpan<char> row, int columns)
    {
        var alignments = new ColumnAlignment[columns];
        for (int column = 0, start = TableSyntax.FirstCellStart(row); column < columns; column++)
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
