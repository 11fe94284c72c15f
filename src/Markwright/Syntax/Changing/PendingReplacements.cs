namespace Markwright.Syntax;

/// <summary>
/// The first entries of a <see cref="ReplacementLog"/>, as the blocks of one document. Each replacement by itself would
/// copy the list of all blocks, so those of a loop are made together, when the result is first read.
/// </summary>
internal sealed class PendingReplacements
{
    private readonly int _count;
    private readonly Lazy<NodeList<Block>> _blocks;

    /// <summary>Null once it is applied, so that the document does not keep the one before it alive.</summary>
    private volatile ReplacementLog? _log;

    private PendingReplacements(ReplacementLog log, int count)
    {
        _log = log;
        _count = count;
        _blocks = new(Apply);
    }

    public NodeList<Block> Blocks => _blocks.Value;

    public bool IsApplied => _log is null;

    /// <summary>The document with one more replacement, or null if that must be made, or refused, at once.</summary>
    public static Document? TryDefer(Document document, Node node, NodeList<Node> replacements)
    {
        bool changesNothing = replacements is [Node same] && ReferenceEquals(same, node);
        if (node is null || changesNothing || !replacements.All(replacement => FitsInPlaceOf(node, replacement)))
        {
            return null;
        }

        PendingReplacements? earlier = document.Pending;
        (ReplacementLog log, int count) = earlier?._log is { } open ? (open, earlier._count) : (new(document), 0);
        return log.TryAppend(count, node, replacements) ? document with { Pending = new(log, count + 1) } : null;
    }

    /// <summary>Whether it is sure to fit, whatever the parent. A block has one title at most.</summary>
    private static bool FitsInPlaceOf(Node node, Node replacement) => (node, replacement) is
        (Block, Block) or (Inline, Inline) or (ListItem, ListItem) or (TableRow, TableRow) or (TableCell, TableCell)
        or (DefinitionListItem, DefinitionListItem);

    private NodeList<Block> Apply()
    {
        NodeList<Block> blocks = _log!.Apply(_count);
        _log = null;
        return blocks;
    }
}
