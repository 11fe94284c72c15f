using Markdig.Syntax;
using Markwright.Syntax;

namespace Markwright.Markdig;

/// <summary>Turns Markdig's tree into Markwright's.</summary>
public static class MarkdigAdapter
{
    /// <summary>
    /// Converts a document that Markdig parsed, or that was built by hand. Markdig does not keep link definitions and footnotes
    /// where they stood, so they come last.
    /// </summary>
    /// <param name="document">The document, which is not changed.</param>
    /// <param name="convertUnknown">Gives what stands for a node with no counterpart: none to drop it, or null to fail.</param>
    /// <param name="options">
    /// Their depth limit applies. Containers, attributes, abbreviations, lettered lists, grid tables, and marked,
    /// inserted, raised and lowered text become the nodes for them if the flavor has their syntax.
    /// </param>
    /// <exception cref="MarkdownException">A node has no counterpart. The message names its type and its line.</exception>
    public static Document ToDocument(
        this MarkdownDocument document,
        Func<UnknownNode, IEnumerable<Node>?>? convertUnknown = null,
        MarkdownOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(document);
        return new Conversion(document, convertUnknown, options ?? MarkdownOptions.Default).Run();
    }
}
