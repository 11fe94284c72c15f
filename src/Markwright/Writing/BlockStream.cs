using System.Globalization;
using Markwright.Buffers;
using Markwright.Events;
using Markwright.Syntax;
using Markwright.Writing.Blocks;
using Markwright.Writing.Inlines;

namespace Markwright.Writing;

/// <summary>Gathers events into top-level blocks, or into the rows of a top-level table, and writes each as it is finished.</summary>
internal sealed class BlockStream(MarkdownOptions options, CharBuffer output)
{
    /// <summary>How many rows of a table are held back to measure its columns.</summary>
    private const int SampledRows = 1000;

    private readonly WriteContext _context = new(options);
    private readonly Flow _flow = new(NodeKind.Document, Lead.DocumentStart);
    private readonly EventChecker _checker = new(options.Limits);
    private readonly TreeBuilder _builder = new();
    private readonly List<TableRow> _sample = [];
    private BlockWriter? _writer;
    private Table? _table;
    private TableWriter? _rows;
    private long _blockCount;
    private long _rowCount;

    /// <summary>Set while a call runs, so that disposing after a failure does not hide that failure behind another.</summary>
    private bool _failed;

    private BlockWriter Writer => WriterFor(null);

    public void Add(Block block)
    {
        _checker.CheckEnd();
        _failed = true;
        AddBlock(block);
        _failed = false;
    }

    public void Add(TableRow row)
    {
        _checker.CheckEnd();
        if (_table is null)
        {
            throw new MarkdownWriteException(ErrorCodes.InvalidStructure, "A row needs a table before it. Write a Table with the header first.") { Path = "Document" };
        }

        _failed = true;
        AddRow(row);
        _failed = false;
    }

    public void Add(in MarkdownEvent e)
    {
        _failed = true;
        _checker.Check(e);
        WriterFor(e.Source);
        if (e.Kind == NodeKind.Table && _checker.Depth == (e.Type == EventType.Start ? 1 : 0))
        {
            FinishTable();
            if (e.Type == EventType.Start)
            {
                AddBlock((Table)e.ToNode() with { Rows = [] });
            }
        }
        else
        {
            _builder.Add(e);
            if (_checker.Depth == 0)
            {
                AddBlock(_builder.Take<Block>()[0]);
            }
            else if (_checker.Depth == 1 && e.Kind == NodeKind.TableRow)
            {
                AddRow(_builder.Take<TableRow>()[0]);
            }
        }

        _failed = false;
    }

    public void Finish()
    {
        if (!_failed)
        {
            FinishTable();
        }

        _writer?.Inlines.Release();
        _builder.Release();
    }

    public void CheckEnd()
    {
        if (!_failed)
        {
            _checker.CheckEnd();
        }
    }

    private BlockWriter WriterFor(string? source) =>
        _writer ??= new(_context, new(output, LineWriter.LineEndingFor(options.Writer, source is null ? null : new(source))));

    private void AddBlock(Block block)
    {
        FinishTable();
        _blockCount++;
        if (block is Table table)
        {
            (_table, _rowCount) = (table, table.Rows.Count);
            _sample.AddRange(table.Rows.Span);
            return;
        }

        WriteBlock(block);
    }

    private void WriteBlock(Block block)
    {
        SetRoot(block);
        Writer.Write(_flow, [block]);
    }

    private void AddRow(TableRow row)
    {
        if (_rows is null && _sample.Count >= SampledRows)
        {
            Table head = _table! with { Rows = [.. _sample] };
            _sample.Clear();
            SetRoot(head);
            _rows = TableWriter.Start(Writer, _flow, head);
        }

        if (_rows is null)
        {
            _sample.Add(row);
        }
        else
        {
            long index = _rowCount;
            _context.SetRoot(row, () => string.Create(CultureInfo.InvariantCulture, $"Document/Table[{_blockCount - 1}]/Row[{index}]"));
            _rows.Add(row);
        }

        _rowCount++;
    }

    private void FinishTable()
    {
        (Table? table, TableWriter? rows, TableRow[] sample) = (_table, _rows, _table is null ? [] : [.. _sample]);
        (_table, _rows) = (null, null);
        _sample.Clear();
        rows?.End();
        if (table is not null && rows is null)
        {
            WriteBlock(table.Rows.Count == sample.Length ? table : table with { Rows = new(sample) });
        }
    }

    private void SetRoot(Block block) => _context.SetRoot(block, () => string.Create(CultureInfo.InvariantCulture, $"Document/{block.GetType().Name}[{_blockCount - 1}]"));
}
