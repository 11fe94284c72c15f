namespace Markwright.Syntax;

/// <summary>
/// What a custom node or a <see cref="NodeProcessor"/> writes Markdown with. The prefixes of enclosing lists and quotes
/// are added for it. The methods that write return the output, so calls can be chained.
/// </summary>
/// <remarks>It is valid only during the call that it was given to.</remarks>
public abstract class MarkdownOutput
{
    private protected MarkdownOutput()
    {
    }

    /// <summary>The options in force.</summary>
    public abstract MarkdownOptions Options { get; }

    private protected bool IsClosed { get; private set; }

    /// <summary>Writes Markdown syntax as it is. <c>\n</c> starts a new line.</summary>
    public MarkdownOutput WriteRaw(ReadOnlySpan<char> markdown)
    {
        ThrowIfClosed();
        AddRaw(markdown.ToString());
        return this;
    }

    /// <summary>
    /// Writes text, escaped for the place that the node's raw Markdown has opened: ordinary text, HTML, an attribute,
    /// code, math, or a link's text, destination or title. A fence or a code span is made longer if the text would
    /// close it.
    /// </summary>
    /// <remarks>
    /// Where nothing can be escaped, as in a tag's name or a script, text with punctuation is an error.
    /// </remarks>
    public MarkdownOutput WriteText(ReadOnlySpan<char> text) => WriteInlines([new Text(text.ToString())]);

    /// <summary>
    /// Writes inlines on the current line. In a block of raw HTML they become HTML, and in code their plain text.
    /// </summary>
    public MarkdownOutput WriteInlines(NodeList<Inline> inlines)
    {
        ThrowIfClosed();
        AddInlines(inlines);
        return this;
    }

    /// <summary>Writes blocks, starting on a new line. What follows them starts on a new line too.</summary>
    /// <exception cref="MarkdownWriteException">The node being written is an inline.</exception>
    public MarkdownOutput WriteBlocks(NodeList<Block> blocks)
    {
        ThrowIfClosed();
        AddBlocks(blocks);
        return this;
    }

    /// <summary>
    /// Writes a node the built-in way, without asking the processors again. They are still asked about its children.
    /// </summary>
    public MarkdownOutput WriteDefault(Node node)
    {
        ThrowIfClosed();
        AddDefault(Require.NotNull(node, nameof(node)));
        return this;
    }

    /// <summary>Puts <paramref name="prefix"/> before every line that starts until the result is disposed.</summary>
    /// <exception cref="MarkdownWriteException">The node being written is an inline.</exception>
    public abstract IDisposable PushPrefix(string prefix);

    /// <summary>
    /// Call when the user's code has returned. The buffers behind this output then go on to other work.
    /// </summary>
    private protected void Close() => IsClosed = true;

    private protected void ThrowIfClosed()
    {
        if (IsClosed)
        {
            throw new InvalidOperationException("This output was given to a call that has returned. Do not keep it.");
        }
    }

    private protected abstract void AddRaw(string markdown);

    private protected abstract void AddInlines(NodeList<Inline> inlines);

    private protected abstract void AddBlocks(NodeList<Block> blocks);

    private protected abstract void AddDefault(Node node);
}
