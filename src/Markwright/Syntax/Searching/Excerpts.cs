namespace Markwright.Syntax;

/// <summary>Takes a part out of a document so that its links and footnotes still lead where they did.</summary>
internal static class Excerpts
{
    /// <summary>
    /// A document of these blocks of <paramref name="home"/>, with the definitions that they use and no others.
    /// </summary>
    public static Document Extract(NodeList<Block> blocks, Document home)
    {
        Document part = home with { Blocks = blocks };
        List<Block> inOrderOfUse = DefinitionsUsedBy(part, home.Definitions);
        HashSet<Node> used = new(inOrderOfUse, ReferenceEqualityComparer.Instance);
        Document kept = WithoutUnused(part, used);
        IEnumerable<Block> borrowed = Outside(part, inOrderOfUse).Select(definition => WithoutUnused(definition, used));
        return kept with { Blocks = [.. kept.Blocks, .. borrowed] };
    }

    /// <summary>The definitions of <paramref name="home"/> that a part of it uses and does not hold.</summary>
    public static List<Block> DefinitionsNeededBy(Node part, Document home)
    {
        DefinitionIndex definitions = home.Definitions;

        // A definition that was added or edited in the part takes the place of the document's.
        IEnumerable<Block> changed = DefinitionIndex.AllIn(part).Where(own => !own.IsPristine);
        HashSet<Block?> overridden = new(changed.Select(definitions.Find), ReferenceEqualityComparer.Instance);
        return Outside(part, DefinitionsUsedBy(part, definitions).Where(used => !overridden.Contains(used)));
    }

    /// <summary>In the order of first use. A footnote's own references count, wherever it stands, once it is cited.</summary>
    private static List<Block> DefinitionsUsedBy(Node part, DefinitionIndex definitions)
    {
        List<Block> used = [];
        HashSet<Block> seen = new(ReferenceEqualityComparer.Instance);
        Queue<Node> pending = new([part]);
        Use(part);
        while (pending.TryDequeue(out Node? next))
        {
            for (TreeCursor cursor = new(next); cursor.MoveNext();)
            {
                Use(cursor.Current);
                if (cursor.Current is FootnoteDefinition)
                {
                    cursor.SkipChildren();
                }
            }
        }

        return used;

        void Use(Node node)
        {
            if (node is not Inline || definitions.Find(node) is not { } definition)
            {
                return;
            }

            bool isFirstUse = seen.Add(definition);
            if (isFirstUse)
            {
                used.Add(definition);
                pending.Enqueue(definition);
            }
        }
    }

    /// <summary>Those that come along neither with the part nor inside a footnote among them.</summary>
    private static List<Block> Outside(Node part, IEnumerable<Block> definitions)
    {
        HashSet<Node> held = new(DefinitionIndex.AllIn(part), ReferenceEqualityComparer.Instance);
        List<Block> outside = [.. definitions.Where(definition => !held.Contains(definition))];
        held.UnionWith(outside.SelectMany(definition => DefinitionIndex.AllIn(definition).Skip(1)));
        outside.RemoveAll(held.Contains);
        return outside;
    }

    private static TRoot WithoutUnused<TRoot>(TRoot root, HashSet<Node> used)
        where TRoot : Node
    {
        return (TRoot)Rewriter.Remove(root, IsUnused);

        // A footnote that nobody cites stays if it holds a definition that is used.
        bool IsUnused(Node node) => node is LinkDefinition or FootnoteDefinition && !DefinitionIndex.AllIn(node).Any(used.Contains);
    }
}
