namespace Markwright.Syntax;

/// <summary>A document's index, made on first use. It takes no part in the document's equality.</summary>
internal record struct DefinitionCache
{
    private DefinitionIndex? _index;

    public DefinitionIndex For(Document document)
    {
        // "with" copies this field, so it may hold the index of another document.
        DefinitionIndex? index = _index;
        if (index is null || !ReferenceEquals(index.Root, document))
        {
            index = new(document);
            _index = index;
        }

        return index;
    }

    public readonly bool Equals(DefinitionCache other) => true;

    public override readonly int GetHashCode() => 0;
}
