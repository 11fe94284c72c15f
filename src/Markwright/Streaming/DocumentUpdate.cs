namespace Markwright.Streaming;

/// <summary>What has to be repainted after more text has arrived in an <see cref="IncrementalDocument"/>.</summary>
public sealed class DocumentUpdate
{
    internal DocumentUpdate(
        IReadOnlyList<KeyedBlock> changed,
        IReadOnlyList<HtmlPatch> patches,
        IReadOnlyList<int> removed,
        string? footnotesHtml)
    {
        Changed = changed;
        Patches = patches;
        Removed = removed;
        FootnotesHtml = footnotesHtml;
    }

    /// <summary>
    /// The blocks whose node or HTML has changed, then the new ones, in the order of their keys. A new block goes at
    /// the end.
    /// </summary>
    public IReadOnlyList<KeyedBlock> Changed { get; }

    /// <summary>
    /// For each of <see cref="Changed"/>, what makes its HTML of the HTML that it had. A patch is about as long as the
    /// piece that caused it, however long the block is.
    /// </summary>
    public IReadOnlyList<HtmlPatch> Patches { get; }

    /// <summary>The keys of the blocks that are gone, which were the last ones.</summary>
    public IReadOnlyList<int> Removed { get; }

    /// <summary>The new <see cref="IncrementalDocument.FootnotesHtml"/>, or null if it has not changed.</summary>
    public string? FootnotesHtml { get; }

    /// <summary>Whether there is nothing to repaint.</summary>
    public bool IsEmpty => Changed.Count == 0 && Removed.Count == 0 && FootnotesHtml is null;
}
