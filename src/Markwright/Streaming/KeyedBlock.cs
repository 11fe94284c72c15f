using Markwright.Streaming.Incremental;
using Markwright.Syntax;

namespace Markwright.Streaming;

/// <summary>A top-level block of an <see cref="IncrementalDocument"/>, as it reads for now.</summary>
/// <remarks>
/// While a long block is arriving, its <see cref="Node"/> and <see cref="Html"/> are put together when they are first
/// asked for, which copies all of them. <see cref="DocumentUpdate.Patches"/> does not.
/// </remarks>
public sealed record KeyedBlock
{
    internal KeyedBlock(int key, BlockContent content)
    {
        Key = key;
        Content = content;
    }

    /// <summary>
    /// Its index in <see cref="IncrementalDocument.Blocks"/>. Blocks come and go at the end only, so it never changes.
    /// </summary>
    public int Key { get; }

    /// <summary>
    /// The block, with its position in the whole text. Look its references up with
    /// <see cref="IncrementalDocument.FindDefinition"/>.
    /// </summary>
    public Block Node => Content.Node;

    /// <summary>
    /// Its part of the document's HTML, which is empty for a definition. When sanitized HTML holds an element open
    /// across several blocks, the first has the HTML of them all.
    /// </summary>
    public string Html => Content.Html;

    internal BlockContent Content { get; }

    /// <summary>Whether both have the same key, node and HTML.</summary>
    public bool Equals(KeyedBlock? other) =>
        other is not null && Key == other.Key && Html == other.Html && Node == other.Node;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Key, Node, Html);
}
