using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Markwright.Buffers;
using Markwright.Events;
using Markwright.Html.Flow;
using Markwright.Html.Typography;
using Markwright.Syntax;

namespace Markwright.Html;

/// <summary>
/// What <see cref="HtmlRenderer"/> and <see cref="PlainTextRenderer"/> share: any input to any output, a piece at a time.
/// A renderer can be used again, even after an exception, but for one document at a time: a call while another is running
/// throws an <see cref="InvalidOperationException"/>, and does that one no harm. Share the options, not the renderer.
/// </summary>
public abstract class MarkdownRenderer
{
    /// <summary>
    /// Lower than that of the other overloads, which an empty collection expression could also be meant for.
    /// </summary>
    private const int BytesPriority = -1;

    private readonly CallGuard _guard = new("This renderer is in the middle of a document. "
        + "Use one renderer for each document that is rendered at the same time.");

    private protected MarkdownRenderer(MarkdownOptions? options, bool typesets = false)
    {
        Options = options ?? MarkdownOptions.Default;
        Session = new(this, typesets ? Typographer.For(Options.Html) : null);
    }

    /// <summary>The options in force.</summary>
    public MarkdownOptions Options { get; }

    internal RenderState RenderState { get; } = new();

    internal Session Session { get; }

    internal CharBuffer Buffer { get; } = new();

    /// <summary>Whether a custom node's start writes all of it. Otherwise its children follow as events.</summary>
    internal virtual bool WritesCustomNodes => false;

    /// <summary>Whether a soft break may come as a line feed in text, because nobody could tell the difference.</summary>
    internal virtual bool JoinsLines => false;

    /// <summary>Renders text, without building a tree, to a string.</summary>
    /// <exception cref="MarkdownLimitException">The text is past a limit.</exception>
    public string Render(string markdown) => RenderToString(Require.NotNull(markdown, nameof(markdown)));

    /// <summary>Renders text, without building a tree, to a writer, which is not flushed.</summary>
    /// <exception cref="MarkdownLimitException">The text is past a limit.</exception>
    public void Render(string markdown, TextWriter output) =>
        RenderTo(Require.NotNull(markdown, nameof(markdown)), TextSink.For(output));

    /// <summary>Renders text, without building a tree, to a stream as UTF-8. The stream is not flushed.</summary>
    /// <exception cref="MarkdownLimitException">The text is past a limit.</exception>
    public void Render(string markdown, Stream output) =>
        RenderTo(Require.NotNull(markdown, nameof(markdown)), TextSink.For(output));

    /// <summary>Renders text, without building a tree, to a buffer as UTF-8.</summary>
    /// <exception cref="MarkdownLimitException">The text is past a limit.</exception>
    public void Render(string markdown, IBufferWriter<byte> output) =>
        RenderTo(Require.NotNull(markdown, nameof(markdown)), TextSink.For(output));

    /// <summary>Renders UTF-8 text to a string. A byte-order mark is dropped, and invalid bytes become U+FFFD.</summary>
    /// <exception cref="MarkdownLimitException">The text is past a limit.</exception>
    [OverloadResolutionPriority(BytesPriority)]
    public string Render(ReadOnlySpan<byte> markdown) => RenderToString(Decode(markdown));

    /// <summary>Renders UTF-8 text to a writer, which is not flushed.</summary>
    /// <exception cref="MarkdownLimitException">The text is past a limit.</exception>
    [OverloadResolutionPriority(BytesPriority)]
    public void Render(ReadOnlySpan<byte> markdown, TextWriter output) =>
        RenderTo(Decode(markdown), TextSink.For(output));

    /// <summary>Renders UTF-8 text to a stream as UTF-8. The output is not flushed.</summary>
    /// <exception cref="MarkdownLimitException">The text is past a limit.</exception>
    [OverloadResolutionPriority(BytesPriority)]
    public void Render(ReadOnlySpan<byte> markdown, Stream output) => RenderTo(Decode(markdown), TextSink.For(output));

    /// <summary>Renders UTF-8 text to a buffer as UTF-8.</summary>
    /// <exception cref="MarkdownLimitException">The text is past a limit.</exception>
    [OverloadResolutionPriority(BytesPriority)]
    public void Render(ReadOnlySpan<byte> markdown, IBufferWriter<byte> output) =>
        RenderTo(Decode(markdown), TextSink.For(output));

    /// <summary>Renders the rest of a stream of UTF-8 text to a string. Reading stops as soon as it is too long.</summary>
    /// <exception cref="MarkdownLimitException">The text is past a limit.</exception>
    public string Render(Stream markdown) => RenderToString(Read(markdown));

    /// <summary>Renders the rest of a stream of UTF-8 text to a writer, which is not flushed.</summary>
    /// <exception cref="MarkdownLimitException">The text is past a limit.</exception>
    public void Render(Stream markdown, TextWriter output) => RenderTo(Read(markdown), TextSink.For(output));

    /// <summary>Renders the rest of a stream of UTF-8 text to a stream as UTF-8. The output is not flushed.</summary>
    /// <exception cref="MarkdownLimitException">The text is past a limit.</exception>
    public void Render(Stream markdown, Stream output) => RenderTo(Read(markdown), TextSink.For(output));

    /// <summary>Renders the rest of a stream of UTF-8 text to a buffer as UTF-8.</summary>
    /// <exception cref="MarkdownLimitException">The text is past a limit.</exception>
    public void Render(Stream markdown, IBufferWriter<byte> output) => RenderTo(Read(markdown), TextSink.For(output));

    /// <summary>Renders a tree to a string.</summary>
    /// <exception cref="MarkdownException">A node cannot be rendered, or the tree is past a limit.</exception>
    public string Render(Node node) => RenderToString(Require.NotNull(node, nameof(node)));

    /// <summary>Renders a tree to a writer, which is not flushed.</summary>
    /// <exception cref="MarkdownException">A node cannot be rendered, or the tree is past a limit.</exception>
    public void Render(Node node, TextWriter output) =>
        RenderTo(Require.NotNull(node, nameof(node)), TextSink.For(output));

    /// <summary>Renders a tree to a stream as UTF-8. The stream is not flushed.</summary>
    /// <exception cref="MarkdownException">A node cannot be rendered, or the tree is past a limit.</exception>
    public void Render(Node node, Stream output) =>
        RenderTo(Require.NotNull(node, nameof(node)), TextSink.For(output));

    /// <summary>Renders a tree to a buffer as UTF-8.</summary>
    /// <exception cref="MarkdownException">A node cannot be rendered, or the tree is past a limit.</exception>
    public void Render(Node node, IBufferWriter<byte> output) =>
        RenderTo(Require.NotNull(node, nameof(node)), TextSink.For(output));

    /// <summary>Renders events to a string.</summary>
    /// <exception cref="MarkdownException">The events are unbalanced, wrongly nested or past a limit.</exception>
    public string Render(IEnumerable<MarkdownEvent> events) => RenderToString(Require.NotNull(events, nameof(events)));

    /// <summary>Renders events to a writer, which is not flushed.</summary>
    /// <exception cref="MarkdownException">The events are unbalanced, wrongly nested or past a limit.</exception>
    public void Render(IEnumerable<MarkdownEvent> events, TextWriter output) =>
        RenderTo(Require.NotNull(events, nameof(events)), TextSink.For(output));

    /// <summary>Renders events to a stream as UTF-8. The stream is not flushed.</summary>
    /// <exception cref="MarkdownException">The events are unbalanced, wrongly nested or past a limit.</exception>
    public void Render(IEnumerable<MarkdownEvent> events, Stream output) =>
        RenderTo(Require.NotNull(events, nameof(events)), TextSink.For(output));

    /// <summary>Renders events to a buffer as UTF-8.</summary>
    /// <exception cref="MarkdownException">The events are unbalanced, wrongly nested or past a limit.</exception>
    public void Render(IEnumerable<MarkdownEvent> events, IBufferWriter<byte> output) =>
        RenderTo(Require.NotNull(events, nameof(events)), TextSink.For(output));

    /// <summary>Renders text to a stream as UTF-8, with asynchronous writes only. The stream is not flushed.</summary>
    /// <exception cref="MarkdownLimitException">The text is past a limit.</exception>
    public Task RenderAsync(string markdown, Stream output, CancellationToken cancellationToken = default) =>
        RenderToAsync(Require.NotNull(markdown, nameof(markdown)), Require.NotNull(output, nameof(output)), cancellationToken);

    /// <summary>Renders the rest of a stream of UTF-8 text to another, with asynchronous reads and writes only.</summary>
    /// <exception cref="MarkdownLimitException">The text is past a limit.</exception>
    [SuppressMessage("ApiDesign", "RS0026", Justification = "The first argument tells the overloads apart.")]
    public Task RenderAsync(Stream markdown, Stream output, CancellationToken cancellationToken = default) =>
        ReadAndRenderAsync(Require.NotNull(markdown, nameof(markdown)), Require.NotNull(output, nameof(output)), cancellationToken);

    /// <summary>Renders a tree to a stream as UTF-8, with asynchronous writes only. The stream is not flushed.</summary>
    /// <exception cref="MarkdownException">A node cannot be rendered, or the tree is past a limit.</exception>
    public Task RenderAsync(Node node, Stream output, CancellationToken cancellationToken = default) =>
        RenderToAsync(Require.NotNull(node, nameof(node)), Require.NotNull(output, nameof(output)), cancellationToken);

    /// <summary>Renders events to a stream as UTF-8, with asynchronous writes only. The stream is not flushed.</summary>
    /// <exception cref="MarkdownException">The events are unbalanced, wrongly nested or past a limit.</exception>
    public Task RenderAsync(IEnumerable<MarkdownEvent> events, Stream output, CancellationToken cancellationToken = default) =>
        RenderToAsync(Require.NotNull(events, nameof(events)), Require.NotNull(output, nameof(output)), cancellationToken);

    internal abstract void Start(in MarkdownEvent e);

    internal abstract void End(in MarkdownEvent e);

    internal abstract void Leaf(in MarkdownEvent e);

    internal abstract void Text(ReadOnlySpan<char> text);

    internal virtual void Text(in MarkdownEvent e) => Text(e.Content);

    /// <summary>Offers a node of a tree to the processors, and tells whether one wrote it.</summary>
    internal virtual bool TryProcess(in MarkdownEvent e) => false;

    /// <summary>Forgets a container whose start has failed, and which gets no end.</summary>
    internal virtual void Abandon(in MarkdownEvent start)
    {
    }

    /// <summary>Lets one caller in, until <see cref="Finish"/>.</summary>
    internal void Acquire() => _guard.Enter();

    /// <summary>Forgets the document, and lets the next caller in.</summary>
    internal void Finish()
    {
        try
        {
            Reset();
            RenderState.Reset();
            Buffer.Release();

            // This disposes the caller's enumerator, which may throw.
            Session.Reset();
        }
        finally
        {
            _guard.Leave();
        }
    }

    /// <summary>Forgets the document, which may have been cut short.</summary>
    private protected abstract void Reset();

    /// <summary>The source in a form that the renderer can work with.</summary>
    private protected virtual object Prepare(object source) => source;

    private string RenderToString(object source)
    {
        Acquire();
        try
        {
            if (source is string text && text.Length <= Options.Limits.MaxInputLength)
            {
                // HTML is seldom more than a quarter longer than its Markdown.
                Buffer.Reserve(text.Length + (text.Length / 4) + 64);
            }

            RenderAll(source);
            return Buffer.ToString();
        }
        finally
        {
            Finish();
        }
    }

    private void RenderTo(object source, TextSink sink)
    {
        Acquire();
        try
        {
            Buffer.Sink = sink;
            RenderAll(source);
            Buffer.Flush();
        }
        finally
        {
            Finish();
        }
    }

    private async Task RenderToAsync(object source, Stream output, CancellationToken cancellationToken)
    {
        Acquire();
        try
        {
            ArrayBufferWriter<byte> pending = new();
            Buffer.Sink = TextSink.For(pending);
            Session.Begin(Prepare(source));
            bool hasMore = true;
            while (hasMore)
            {
                cancellationToken.ThrowIfCancellationRequested();
                hasMore = Session.Step();
                if (!hasMore)
                {
                    Buffer.Flush();
                }

                if (pending.WrittenCount > 0)
                {
                    await output.WriteAsync(pending.WrittenMemory, cancellationToken).ConfigureAwait(false);
                    pending.ResetWrittenCount();
                }
            }
        }
        finally
        {
            Finish();
        }
    }

    private void RenderAll(object source)
    {
        Session.Begin(Prepare(source));
        while (Session.Step())
        {
        }
    }

    private string Decode(ReadOnlySpan<byte> markdown) => Utf8Input.Decode(markdown, Options.Limits);

    private string Read(Stream markdown) => Utf8Input.Read(Require.NotNull(markdown, nameof(markdown)), Options.Limits);

    private async Task ReadAndRenderAsync(Stream markdown, Stream output, CancellationToken cancellationToken)
    {
        string text = await Utf8Input.ReadAsync(markdown, Options.Limits, cancellationToken).ConfigureAwait(false);
        await RenderToAsync(text, output, cancellationToken).ConfigureAwait(false);
    }
}
