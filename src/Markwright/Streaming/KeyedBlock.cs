using Markwright.Syntax;

namespace Markwright.Streaming;

/// <summary>A top-level block of an <see cref="IncrementalDocument"/>, as it reads for now.</summary>
public sealed record KeyedBlock
{
    internal KeyedBlock(int key, Block node, string html)
    {
        Key = key;
        Node = node;
        Html = html;
    }

    /// <summary>
    /// Its index in <see cref="IncrementalDocument.Blocks"/>. Blocks come and go at the end only, so it never changes.
    /// </summary>
    public int Key { get; }

    /// <summary>
    /// The block, with its position in the whole text. Look its references up with
    /// <see cref="IncrementalDocument.FindDefinition"/>.
    /// </summary>
    public Block Node { get; }

    /// <summary>
    /// Its part of the document's HTML, which is empty for a definition. When sanitized HTML holds an element open
    /// across several blocks, the first has the HTML of them all.
    /// </summary>
    public string Html { get; }
}
