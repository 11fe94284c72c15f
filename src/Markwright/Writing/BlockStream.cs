using System.Globalization;
using Markwright.Buffers;
using Markwright.Events;
using Markwright.Syntax;
using Markwright.Writing.Blocks;
using Markwright.Writing.Inlines;

namespace Markwright.Writing;

/// <summary>
/// Gathers events into top-level blocks, or into the rows of a top-level table, and writes each as it is finished.
/// A block that fails is taken back out of the output, which therefore must have no sink.
/// </summary>
internal sealed class BlockStream(MarkdownOptions options, CharBuffer output)
{
    /// <summary>How many rows of a table are held back to measure its columns.</summary>
    private const int SampledRows = 1000;

    private readonly EventChecker _checker = new(options.Limits);
    private readonly TreeBuilder _builder = new();
    private readonly List<TableRow> _sample = [];
    private Flow _flow = new(NodeKind.Document, Lead.DocumentStart);
    private BlockWriter? _writer;
    private string? _lineEnding;
    private long _blockCount;

    /// <summary>The last block, if it is a table, to which rows may still be added.</summary>
    private Table? _table;

    /// <summary>Writes the rows of <see cref="_table"/> once its sample is full.</summary>
    private TableWriter? _rows;
    private long _rowCount;

    /// <summary>Whether a table failed. It cannot be taken back, since it holds rows that earlier calls gave.</summary>
    public bool HasBrokenTable { get; private set; }

    private BlockWriter Writer => _writer ??= new(new(options), new(output, _lineEnding ??= LineEndingFor(null)));

    public void Add(Block block)
    {
        _checker.CheckEnd();
        AddBlock(block);
    }

    public void Add(TableRow row)
    {
        _checker.CheckEnd();
        if (_table is null)
        {
            const string Reason = "A row needs a table before it. Write a Table with the header first.";
            throw new MarkdownWriteException(ErrorCodes.InvalidStructure, Reason) { Path = "Document" };
        }

        AddRow(row);
    }

    public void Add(in MarkdownEvent e)
    {
        _checker.Check(e);
        _lineEnding ??= LineEndingFor(e.Source);
        bool isTable = e.Kind == NodeKind.Table;
        if (isTable && e.Type == EventType.Start && _checker.Depth == 1)
        {
            AddBlock((Table)e.ToNode() with { Rows = [] });
        }
        else if (isTable && _checker.Depth == 0)
        {
            FinishTable();
        }
        else
        {
            Gather(e);
        }
    }

    /// <summary>Writes what was held back, and gives the pooled arrays back.</summary>
    public void Finish()
    {
        try
        {
            FinishTable();
        }
        finally
        {
            Release();
        }
    }

    /// <summary>Gives the pooled arrays back.</summary>
    public void Release()
    {
        _writer?.Inlines.Release();
        _builder.Release();
    }

    /// <summary>Throws if events have left a container open.</summary>
    public void CheckEnd() => _checker.CheckEnd();

    private string LineEndingFor(string? source) =>
        LineWriter.LineEndingFor(options.Writer, source is null ? null : new SourceText(source));

    private void Gather(in MarkdownEvent e)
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

    private void AddBlock(Block block)
    {
        FinishTable();
        _blockCount++;
        if (block is Table table)
        {
            _table = table;
            _rowCount = table.Rows.Count;
            _sample.AddRange(table.Rows.Span);
        }
        else
        {
            WriteWholeOrNothing(block);
        }
    }

    private void WriteWholeOrNothing(Block block)
    {
        int length = output.Length;
        Block? previous = _flow.Previous;
        Ending ending = _flow.Ending;
        bool isGlued = _flow.IsGlued;
        try
        {
            SetRoot(block);
            Writer.Write(_flow, [block]);
        }
        catch
        {
            // The writer is still inside the containers around the node that failed, so the next block gets a new one.
            _writer?.Inlines.Release();
            _writer = null;
            _flow = new(NodeKind.Document, Lead.DocumentStart)
            {
                Previous = previous,
                Ending = ending,
                IsGlued = isGlued,
            };
            output.Length = length;
            throw;
        }
    }

    private void AddRow(TableRow row)
    {
        HasBrokenTable = true;
        if (_rows is null && _sample.Count >= SampledRows)
        {
            Table head = TakeSample();
            SetRoot(head);
            _rows = TableWriter.Start(Writer, _flow, head);
        }

        if (_rows is null)
        {
            _sample.Add(row);
        }
        else
        {
            WriteRow(_rows, row);
        }

        _rowCount++;
        HasBrokenTable = false;
    }

    private void WriteRow(TableWriter rows, TableRow row)
    {
        Writer.Context.SetRoot(row, PathOfRow);
        rows.Add(row);
    }

    private void FinishTable()
    {
        if (_table is null)
        {
            return;
        }

        HasBrokenTable = true;
        if (_rows is null)
        {
            WriteWholeOrNothing(TakeSample());
        }
        else
        {
            _rows.End();
        }

        _table = null;
        _rows = null;
        HasBrokenTable = false;
    }

    /// <summary>The open table with the rows that were held back.</summary>
    private Table TakeSample()
    {
        Table table = _table!.Rows.Count == _sample.Count ? _table : _table with { Rows = [.. _sample] };
        _sample.Clear();
        return table;
    }

    private void SetRoot(Block block) => Writer.Context.SetRoot(block, () => PathOfBlock(block));

    private string PathOfBlock(Block block) =>
        string.Create(CultureInfo.InvariantCulture, $"Document/{block.GetType().Name}[{_blockCount - 1}]");

    private string PathOfRow() =>
        string.Create(CultureInfo.InvariantCulture, $"{PathOfBlock(_table!)}/Row[{_rowCount}]");
}
