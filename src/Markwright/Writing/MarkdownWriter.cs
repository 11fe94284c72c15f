using System.Buffers;
using Markwright.Buffers;
using Markwright.Events;
using Markwright.Syntax;

namespace Markwright.Writing;

/// <summary>
/// Writes one document over many calls, as blocks, table rows or events, holding no more than one block at a time.
/// What is still to come is unknown, so text is escaped as if any label may be defined. Dispose it to finish the document.
/// </summary>
public sealed class MarkdownWriter : IDisposable, IAsyncDisposable
{
    private readonly CharBuffer _buffer = new();
    private readonly BlockStream _stream;
    private readonly Stream? _output;
    private readonly TextWriter? _text;
    private bool _disposed;

    /// <summary>Writes to a text writer, which is left open.</summary>
    public MarkdownWriter(TextWriter output, MarkdownOptions? options = null)
        : this(TextSink.For(output), options) => _text = output;

    /// <summary>Writes UTF-8 to a buffer writer.</summary>
    public MarkdownWriter(IBufferWriter<byte> output, MarkdownOptions? options = null)
        : this(TextSink.For(output), options)
    {
    }

    /// <summary>Writes UTF-8 to a stream, which is left open.</summary>
    /// <param name="output">The stream.</param>
    /// <param name="options">The options.</param>
    /// <param name="autoFlush">
    /// Whether text is passed on whenever a few kilobytes have gathered. Turn it off for a stream that refuses synchronous writes,
    /// and call <see cref="FlushAsync"/> now and then.
    /// </param>
    public MarkdownWriter(Stream output, MarkdownOptions? options = null, bool autoFlush = true)
        : this(autoFlush ? TextSink.For(output) : null, options) => _output = Require.NotNull(output, nameof(output));

    private MarkdownWriter(TextSink? sink, MarkdownOptions? options)
    {
        _buffer.Sink = sink;
        _stream = new(options ?? MarkdownOptions.Default, _buffer);
    }

    /// <summary>Writes top-level blocks. If the last is a table, <see cref="WriteRow"/> adds to it.</summary>
    /// <exception cref="MarkdownException">A node cannot be written, or events have left a container open.</exception>
    public void Write(params NodeList<Block> blocks)
    {
        ObjectDisposedException.ThrowIf(_disposed, this);
        foreach (Block block in blocks.Span)
        {
            _stream.Add(block);
        }
    }

    /// <summary>Adds a row to the table that was written last. A table's first thousand rows decide the widths of its columns.</summary>
    /// <exception cref="MarkdownException">The last block is no table, or the row cannot be written.</exception>
    public void WriteRow(params NodeList<TableCell> cells)
    {
        ObjectDisposedException.ThrowIf(_disposed, this);
        _stream.Add(new TableRow(cells));
    }

    /// <summary>Writes an event. Where the events are split among calls makes no difference to the text.</summary>
    /// <exception cref="MarkdownException">The event is wrongly nested, or a node cannot be written.</exception>
    public void Write(MarkdownEvent markdownEvent)
    {
        ObjectDisposedException.ThrowIf(_disposed, this);
        _stream.Add(markdownEvent);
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

    /// <summary>Passes on the finished blocks. An open block, or a table whose widths are not yet decided, still waits.</summary>
    public void Flush()
    {
        if (_buffer.Sink is null && _output is not null)
        {
            TextSink.For(_output).Write(_buffer.Span);
        }

        _buffer.Flush();
        _text?.Flush();
        _output?.Flush();
    }

    /// <inheritdoc cref="Flush"/>
    public async ValueTask FlushAsync(CancellationToken cancellationToken = default)
    {
        if (_output is null)
        {
            _buffer.Flush();
            await (_text?.FlushAsync(cancellationToken) ?? Task.CompletedTask).ConfigureAwait(false);
            return;
        }

        ArrayBufferWriter<byte> bytes = new();
        TextSink.For(bytes).Write(_buffer.Span);
        _buffer.Length = 0;
        await _output.WriteAsync(bytes.WrittenMemory, cancellationToken).ConfigureAwait(false);
        await _output.FlushAsync(cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Finishes the document and flushes it.</summary>
    /// <exception cref="MarkdownException">Events have left a container open, or the last table cannot be written.</exception>
    public void Dispose()
    {
        if (TryFinish())
        {
            Flush();
            _buffer.Release();
            _stream.CheckEnd();
        }
    }

    /// <inheritdoc cref="Dispose"/>
    public async ValueTask DisposeAsync()
    {
        if (TryFinish())
        {
            await FlushAsync().ConfigureAwait(false);
            _buffer.Release();
            _stream.CheckEnd();
        }
    }

    private bool TryFinish()
    {
        if (_disposed)
        {
            return false;
        }

        _disposed = true;
        _stream.Finish();
        return true;
    }
}
