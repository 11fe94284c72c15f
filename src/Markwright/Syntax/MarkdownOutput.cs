namespace Markwright.Syntax;

/// <summary>
/// What a custom node or a <see cref="NodeProcessor"/> writes Markdown with. The prefixes of enclosing lists and quotes are added for it.
/// </summary>
public abstract class MarkdownOutput
{
    private protected MarkdownOutput()
    {
    }

    /// <summary>The options in force.</summary>
    public abstract MarkdownOptions Options { get; }

    /// <summary>Writes Markdown syntax as it is. <c>\n</c> starts a new line.</summary>
    public abstract void WriteRaw(string markdown);

    /// <summary>Writes text, escaped wherever it could be read as syntax.</summary>
    public void WriteText(string text) => WriteInlines([new Text(text)]);

    /// <summary>Writes inlines on the current line.</summary>
    public abstract void WriteInlines(NodeList<Inline> inlines);

    /// <summary>Writes blocks, starting on a new line. What follows them starts on a new line too.</summary>
    /// <exception cref="MarkdownWriteException">The node being written is an inline.</exception>
    public abstract void WriteBlocks(NodeList<Block> blocks);

    /// <summary>Puts <paramref name="prefix"/> before every line that starts until the result is disposed.</summary>
    /// <exception cref="MarkdownWriteException">The node being written is an inline.</exception>
    public abstract IDisposable PushPrefix(string prefix);

    /// <summary>Writes a node the built-in way, without asking the processors about it again. They are still asked about its children.</summary>
    public abstract void WriteDefault(Node node);
}
