namespace Markwright.Syntax;

/// <summary>
/// What a custom node or a <see cref="NodeProcessor"/> writes Markdown with. The prefixes of enclosing lists and quotes are added for it.
/// The methods that write return the output, so calls can be chained.
/// </summary>
public abstract class MarkdownOutput
{
    private protected MarkdownOutput()
    {
    }

    /// <summary>The options in force.</summary>
    public abstract MarkdownOptions Options { get; }

    /// <summary>Writes Markdown syntax as it is. <c>\n</c> starts a new line.</summary>
    public MarkdownOutput WriteRaw(ReadOnlySpan<char> markdown)
    {
        AddRaw(markdown.ToString());
        return this;
    }

    /// <summary>Writes text, escaped wherever it could be read as syntax.</summary>
    public MarkdownOutput WriteText(ReadOnlySpan<char> text) => WriteInlines([new Text(text.ToString())]);

    /// <summary>Writes inlines on the current line.</summary>
    public MarkdownOutput WriteInlines(NodeList<Inline> inlines)
    {
        AddInlines(inlines);
        return this;
    }

    /// <summary>Writes blocks, starting on a new line. What follows them starts on a new line too.</summary>
    /// <exception cref="MarkdownWriteException">The node being written is an inline.</exception>
    public MarkdownOutput WriteBlocks(NodeList<Block> blocks)
    {
        AddBlocks(blocks);
        return this;
    }

    /// <summary>Writes a node the built-in way, without asking the processors about it again. They are still asked about its children.</summary>
    public MarkdownOutput WriteDefault(Node node)
    {
        AddDefault(Require.NotNull(node, nameof(node)));
        return this;
    }

    /// <summary>Puts <paramref name="prefix"/> before every line that starts until the result is disposed.</summary>
    /// <exception cref="MarkdownWriteException">The node being written is an inline.</exception>
    public abstract IDisposable PushPrefix(string prefix);

    private protected abstract void AddRaw(string markdown);

    private protected abstract void AddInlines(NodeList<Inline> inlines);

    private protected abstract void AddBlocks(NodeList<Block> blocks);

    private protected abstract void AddDefault(Node node);
}
