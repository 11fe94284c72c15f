using System.Buffers;
using Markwright.Buffers;
using Markwright.Events;
using Markwright.Syntax;
using Markwright.Syntax.Building;

namespace Markwright.Writing;

/// <summary>
/// Writes one document over many calls, as blocks, table rows or events, holding no more than one block at a time. What
/// is still to come is unknown, so text is escaped as if any label may be defined. Dispose it to finish the document.
/// </summary>
/// <remarks>
/// <para>
/// It takes one call at a time. A call made during another, from a second thread or from a custom node, throws
/// <see cref="InvalidOperationException"/> and changes nothing.
/// </para>
/// <para>
/// A block that cannot be written is left out whole, and writing can go on. Once a table or the output itself has
/// failed, text from earlier calls is lost, so every later write throws <see cref="InvalidOperationException"/>.
/// </para>
/// </remarks>
public sealed class MarkdownWriter : IDisposable, IAsyncDisposable
{
    /// <summary>How many characters gather before they are passed on.</summary>
    private const int ChunkLength = 16 * 1024;

    private readonly CharBuffer _buffer = new();
    private readonly CallGuard _guard =
        new("This writer is in the middle of another call. It takes only one at a time.");
    private readonly BlockStream _blocks;
    private readonly TextSink _sink;
    private readonly bool _autoFlush;
    private readonly Stream? _stream;
    private readonly TextWriter? _textWriter;
    private bool _isDisposed;
    private bool _outputFailed;

    /// <summary>Whether the last write threw. Disposing then must not hide that failure behind another.</summary>
    private bool _lastWriteFailed;

    /// <summary>Writes to a text writer, which is left open.</summary>
    public MarkdownWriter(TextWriter output, MarkdownOptions? options = null)
        : this(TextSink.For(output), options, autoFlush: true) => _textWriter = output;

    /// <summary>Writes UTF-8 to a buffer writer.</summary>
    public MarkdownWriter(IBufferWriter<byte> output, MarkdownOptions? options = null)
        : this(TextSink.For(output), options, autoFlush: true)
    {
    }

    /// <summary>Writes UTF-8 to a stream, which is left open.</summary>
    /// <param name="output">The stream.</param>
    /// <param name="options">The options.</param>
    /// <param name="autoFlush">
    /// Whether text is passed on whenever a few kilobytes have gathered. Turn it off for a stream that refuses
    /// synchronous writes, and call <see cref="FlushAsync"/> now and then.
    /// </param>
    public MarkdownWriter(Stream output, MarkdownOptions? options = null, bool autoFlush = true)
        : this(TextSink.For(output), options, autoFlush) => _stream = output;

    private MarkdownWriter(TextSink sink, MarkdownOptions? options, bool autoFlush)
    {
        _sink = sink;
        _autoFlush = autoFlush;
        _blocks = new(options ?? MarkdownOptions.Shared, _buffer);
    }

    private bool IsBroken => _outputFailed || _blocks.HasBrokenTable;

    /// <summary>Writes top-level blocks. If the last is a table, <see cref="WriteRow(NodeList{TableCell})"/> adds to it.</summary>
    /// <exception cref="MarkdownException">A node cannot be written, or events have left a container open.</exception>
    public void Write(params NodeList<Block> blocks)
    {
        using CallGuard.Call call = _guard.Enter();
        BeginWrite();
        foreach (Block block in blocks.Span)
        {
            _blocks.Add(block);
            PassOnFullChunk();
        }

        _lastWriteFailed = false;
    }

    /// <summary>
    /// Adds a row to the table that was written last. The first thousand rows decide the widths of its columns.
    /// </summary>
    /// <exception cref="MarkdownException">The last block is no table, or the row cannot be written.</exception>
    public void WriteRow(params NodeList<TableCell> cells)
    {
        using CallGuard.Call call = _guard.Enter();
        BeginWrite();
        _blocks.Add(new TableRow(cells));
        PassOnFullChunk();
        _lastWriteFailed = false;
    }

    /// <summary>Adds a row whose cells are given as for <see cref="TableRow(object, object[])"/>.</summary>
    public void WriteRow(object? content, params object?[] more) => WriteRow(Parts.ToCells(content, more));

    /// <summary>Adds a row whose cells are given as for <see cref="TableRow(ValueType)"/>.</summary>
    public void WriteRow(ValueType? content) => WriteRow(Parts.ToCells(content, []));

    /// <summary>Writes an event. Where the events are split among calls makes no difference to the text.</summary>
    /// <exception cref="MarkdownException">The event is wrongly nested, or a node cannot be written.</exception>
    public void Write(MarkdownEvent markdownEvent)
    {
        using CallGuard.Call call = _guard.Enter();
        BeginWrite();
        _blocks.Add(markdownEvent);
        PassOnFullChunk();
        _lastWriteFailed = false;
    }

    /// <summary>Writes events.</summary>
    /// <exception cref="MarkdownException">An event is wrongly nested, or a node cannot be written.</exception>
    public void Write(IEnumerable<MarkdownEvent> events)
    {
        foreach (MarkdownEvent e in Require.NotNull(events, nameof(events)))
        {
            Write(e);
        }
    }

    /// <summary>
    /// Passes on the finished blocks. An open block, or a table whose widths are not yet decided, still waits.
    /// </summary>
    public void Flush()
    {
        using CallGuard.Call call = _guard.Enter();
        FlushOutput();
    }

    /// <inheritdoc cref="Flush"/>
    public async ValueTask FlushAsync(CancellationToken cancellationToken = default)
    {
        using CallGuard.Call call = _guard.Enter();
        await FlushOutputAsync(cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Finishes the document and flushes it.</summary>
    /// <exception cref="MarkdownException">
    /// Events have left a container open, or the last table cannot be written.
    /// </exception>
    public void Dispose()
    {
        using CallGuard.Call call = _guard.Enter();
        if (_isDisposed)
        {
            return;
        }

        try
        {
            FinishBlocks();
        }
        finally
        {
            // The blocks before a table that fails are still passed on.
            FlushOutput();
            _buffer.Release();
        }
    }

    /// <inheritdoc cref="Dispose"/>
    public async ValueTask DisposeAsync()
    {
        using CallGuard.Call call = _guard.Enter();
        if (_isDisposed)
        {
            return;
        }

        try
        {
            FinishBlocks();
        }
        finally
        {
            await FlushOutputAsync(CancellationToken.None).ConfigureAwait(false);
            _buffer.Release();
        }
    }

    private void BeginWrite()
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        if (IsBroken)
        {
            string what = _outputFailed ? "The output" : "A table";
            throw new InvalidOperationException($"{what} failed in an earlier call, so the document cannot go on.");
        }

        _lastWriteFailed = true;
    }

    private void FinishBlocks()
    {
        _isDisposed = true;
        if (IsBroken)
        {
            _blocks.Release();
            return;
        }

        _blocks.Finish();
        if (!_lastWriteFailed)
        {
            _blocks.CheckEnd();
        }
    }

    private void PassOnFullChunk()
    {
        if (_autoFlush && _buffer.Length >= ChunkLength)
        {
            PassOn();
        }
    }

    private void PassOn()
    {
        if (_buffer.Length == 0)
        {
            return;
        }

        ReadOnlySpan<char> text = _buffer.Span;
        _buffer.Length = 0;
        _outputFailed = true;
        _sink.Write(text);
        _outputFailed = false;
    }

    private void FlushOutput()
    {
        PassOn();
        _textWriter?.Flush();
        _stream?.Flush();
    }

    private async ValueTask FlushOutputAsync(CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        if (_stream is null)
        {
            PassOn();
            await (_textWriter?.FlushAsync(cancellationToken) ?? Task.CompletedTask).ConfigureAwait(false);
            return;
        }

        if (_buffer.Length > 0)
        {
            ArrayBufferWriter<byte> bytes = new();
            TextSink.For(bytes).Write(_buffer.Span);
            _buffer.Length = 0;
            _outputFailed = true;
            await _stream.WriteAsync(bytes.WrittenMemory, cancellationToken).ConfigureAwait(false);
            _outputFailed = false;
        }

        await _stream.FlushAsync(cancellationToken).ConfigureAwait(false);
    }
}
