namespace Markwright.Syntax;

/// <summary>A document's blocks, or the replacements that give them. Two are equal if the blocks are.</summary>
internal readonly record struct DocumentBlocks
{
    private readonly NodeList<Block> _given;
    private readonly PendingReplacements? _replacements;

    public DocumentBlocks(NodeList<Block> blocks) => _given = blocks;

    public DocumentBlocks(PendingReplacements? replacements) => _replacements = replacements;

    public NodeList<Block> Value => _replacements is null ? _given : _replacements.Blocks;

    /// <summary>The replacements, until the blocks are read.</summary>
    public PendingReplacements? Pending => _replacements is { IsApplied: false } ? _replacements : null;

    public bool Equals(DocumentBlocks other) => Value == other.Value;

    public override int GetHashCode() => Value.GetHashCode();
}
