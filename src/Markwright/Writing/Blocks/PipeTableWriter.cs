using Markwright.Buffers;
using Markwright.Grammar;
using Markwright.Syntax;
using Markwright.Writing.Inlines;

namespace Markwright.Writing.Blocks;

/// <summary>A GFM table. The rows that it starts with decide the widths of its columns.</summary>
internal sealed class PipeTableWriter : TableWriter
{
    /// <summary>A column with a wider cell is not padded: nobody can read across it, and every row would pay for it.</summary>
    private const int WidestPadded = 160;
    private const int NarrowestDelimiter = 3;

    private readonly CharBuffer _text = new();
    private readonly Table _table;
    private readonly int[] _widths;
    private PooledList<(int End, int Width)> _cells = new();

    public PipeTableWriter(BlockWriter writer, Flow flow, Table table, int columns)
        : base(writer, columns)
    {
        _table = table;
        _widths = new int[columns];
        _cells.WithSlack(AtMostAnArray((long)table.Rows.Count * columns));
        foreach (TableRow row in table.Rows.Span)
        {
            Spell(row);
        }

        if (writer.Context.Style.PadTables)
        {
            Measure();
        }

        // Below a paragraph, a header of dashes would make that paragraph the header.
        bool looksLikeDelimiters = !_text.Span[.._cells[columns - 1].End].ContainsAnyExcept('-', ':');
        writer.Separator.Begin(flow, table, looksLikeDelimiters ? Opening.Text : Opening.Table);
        ReserveOutput();
        for (int index = 0; index < table.Rows.Count; index++)
        {
            Print(table.Rows[index], index * columns, columns);
            if (index == 0)
            {
                PrintDelimiters();
            }
        }

        flow.Ending = new(Open.Table);
    }

    public override void End()
    {
        _text.Release();
        _cells.Release();
    }

    protected override void WriteRow(TableRow row)
    {
        _text.Length = 0;
        _cells.Count = 0;
        Spell(row);
        Print(row, 0, _cells.Count);
    }

    /// <summary>Cells past the header's count are no part of the tree, but they are the author's text.</summary>
    private static ReadOnlySpan<char> ExcessOf(TableRow row)
    {
        if (row.Original is not TableRow parsed)
        {
            return "";
        }

        ReadOnlySpan<char> rest = parsed.Source!.Text.AsSpan(parsed.Cells[^1].SourceEnd..parsed.SourceEnd);
        return rest[TableSyntax.NextCellStart(rest, TableSyntax.CellEnd(rest, 0))..];
    }

    /// <summary>What is too large for one array is left to fail where it is added.</summary>
    private static int AtMostAnArray(long count) => count < int.MaxValue / 4 ? (int)count : 0;

    private void Spell(TableRow row)
    {
        for (int column = 0; column < Math.Max(Columns, row.Cells.Count); column++)
        {
            int start = _text.Length;
            if (column < row.Cells.Count && row.Cells[column] is { Children.IsEmpty: false } cell)
            {
                Prepare(cell);
                Writer.Inlines.Print(_text);
            }

            _cells.Add((_text.Length, DisplayWidth.Of(_text.Span[start..])));
        }
    }

    private void Prepare(TableCell cell)
    {
        switch (cell.Blocks)
        {
            case []:
                Writer.Inlines.Prepare(cell, cell.InlineSpan, Place.Cell);
                break;
            case [Paragraph paragraph]:
                Writer.Inlines.Prepare(null, paragraph.Inlines.Span, Place.Cell);
                break;
            default:
                Writer.Context.Report(ErrorCodes.InvalidStructure, "A cell cannot hold blocks once its table has begun with pipes.", cell);
                Writer.Inlines.Prepare(cell, [cell.ToPlainText()], Place.Cell);
                break;
        }
    }

    private void Measure()
    {
        Array.Fill(_widths, NarrowestDelimiter);
        for (int firstCell = 0; firstCell < _cells.Count; firstCell += Columns)
        {
            for (int column = 0; column < Columns; column++)
            {
                _widths[column] = Math.Max(_widths[column], _cells[firstCell + column].Width);
            }
        }

        long padded = 0;
        foreach (ref int width in _widths.AsSpan())
        {
            width = width > WidestPadded ? 0 : width;
            padded += (long)width * _table.Rows.Count;
        }

        // Many wide columns over many empty rows would multiply the text.
        if (padded > Writer.Context.Options.Limits.ExpansionBudget(_text.Length))
        {
            Array.Clear(_widths);
        }
    }

    /// <summary>
    /// A buffer that doubles its way up to a million rows leaves large arrays behind, and each makes the collector walk
    /// the whole tree.
    /// </summary>
    private void ReserveOutput()
    {
        LineWriter lines = Writer.Lines;
        if (lines.Output.Sink is not null)
        {
            return;
        }

        long lineCount = _table.Rows.Count + 1;
        long frame = lines.PrefixWidth + "|".Length + ((long)Columns * "  |".Length) + lines.LineEnding.Length;
        long content = Math.Max(_text.Length, lineCount * _widths.Sum());
        lines.Output.Reserve(AtMostAnArray((lineCount * frame) + content));
    }

    private void Print(TableRow row, int firstCell, int count)
    {
        CharBuffer output = Writer.Lines.Output;
        Writer.Lines.StartLine();
        output.Append('|');
        int start = firstCell == 0 ? 0 : _cells[firstCell - 1].End;
        for (int column = 0; column < count; column++)
        {
            (int end, int width) = _cells[firstCell + column];
            int padding = column < Columns ? Math.Max(0, _widths[column] - width) : 0;
            int before = _table.AlignmentOf(column) switch
            {
                ColumnAlignment.Right => padding,
                ColumnAlignment.Center => padding / 2,
                _ => 0,
            };

            // An empty cell that is not padded has one space, not two.
            int after = start == end && padding == 0 ? 0 : padding - before + 1;
            output.Append(' ', before + 1);
            output.Append(_text.Span[start..end]);
            output.Append(' ', after);
            output.Append('|');
            start = end;
        }

        if (ExcessOf(row) is { IsEmpty: false } excess)
        {
            output.Append(' ');
            output.Append(excess);
        }

        Writer.Lines.EndLine();
    }

    private void PrintDelimiters()
    {
        CharBuffer output = Writer.Lines.Output;
        Writer.Lines.StartLine();
        output.Append('|');
        for (int column = 0; column < Columns; column++)
        {
            ColumnAlignment alignment = _table.AlignmentOf(column);
            output.Append(alignment is ColumnAlignment.Left or ColumnAlignment.Center ? " :" : " -");
            output.Append('-', Math.Max(NarrowestDelimiter, _widths[column]) - 2);
            output.Append(alignment is ColumnAlignment.Right or ColumnAlignment.Center ? ": |" : "- |");
        }

        Writer.Lines.EndLine();
    }
}
