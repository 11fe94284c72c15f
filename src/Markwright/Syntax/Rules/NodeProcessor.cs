namespace Markwright.Syntax;

/// <summary>
/// Replaces how the blocks and inlines of a tree are written. Override either method or both, and return false,
/// having written nothing, to leave a node to the next processor. It may be asked about a node more than once.
/// With a processor in the options, text and events are made into a tree before they are rendered.
/// </summary>
public abstract class NodeProcessor
{
    /// <summary>Processors with a higher priority are asked first. The default is 0.</summary>
    public virtual int Priority => 0;

    /// <summary>Writes the node as Markdown, or declines.</summary>
    public virtual bool TryWriteMarkdown(Node node, MarkdownOutput output) => false;

    /// <summary>Writes the node as HTML, or declines.</summary>
    public virtual bool TryWriteHtml(Node node, HtmlOutput output) => false;
}
