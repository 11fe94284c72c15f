namespace Markwright.Syntax.Building;

/// <summary>
/// Labels belong to a whole document, so parts that each bring their own definitions would take over each other's
/// links. This finds such parts among what a caller puts together, and has a <see cref="Relabeller"/> keep them apart.
/// </summary>
internal static class LabelScopes
{
    /// <summary>The key of what was built to stand right here. Its definitions keep their labels.</summary>
    private static readonly object Loose = new();

    public static bool HasDefinition(Node node) => DefinitionIndex.AllIn(node).Any();

    /// <summary>The nodes, with the labels of siblings kept apart at every depth at which they were built.</summary>
    public static NodeList<T> KeepApartWithin<T>(NodeList<T> nodes)
        where T : Node
    {
        if (!DefinesALabelTwice(nodes))
        {
            return nodes;
        }

        Node[] inner = [.. nodes.Select(node => WithChildrenApart(node.Rewrite<Node>(WithChildrenApart)))];
        return NodeList<T>.Cast([.. KeepApart(inner).OfType<Node>()]);
    }

    /// <summary>
    /// Each of the siblings with labels that clash with none of the others. Null takes the place of a link's definition
    /// that is there already.
    /// </summary>
    public static Node?[] KeepApart(Node[] siblings)
    {
        Relabeller labels = new(siblings);
        Node?[] admitted = new Node?[siblings.Length];
        IEnumerable<IGrouping<object, int>> scopes = Enumerable.Range(0, siblings.Length)
            .GroupBy(index => ScopeOf(siblings[index], index))
            .OrderBy(scope => scope.Key != Loose);
        foreach (int[] indices in scopes.Select(scope => scope.ToArray()))
        {
            Node?[] nodes = labels.Admit(Array.ConvertAll(indices, index => siblings[index]));
            for (int place = 0; place < indices.Length; place++)
            {
                admitted[indices[place]] = nodes[place];
            }
        }

        return admitted;
    }

    /// <summary>
    /// A document or a built container is a scope by itself, and the blocks of one parsed text are one together.
    /// </summary>
    private static object ScopeOf(Node node, int index) => node switch
    {
        Document => index,
        { Source: { } source } => source,
        LinkDefinition or FootnoteDefinition or Paragraph or Heading or Inline => Loose,
        _ => index,
    };

    private static bool DefinesALabelTwice<T>(NodeList<T> nodes)
        where T : Node
    {
        HashSet<Label?>? defined = null;
        foreach (T node in nodes.Span)
        {
            bool mayHoldDefinitions = node is not (Paragraph or Heading or Inline);
            foreach (Block definition in mayHoldDefinitions ? DefinitionIndex.AllIn(node) : [])
            {
                defined ??= [];
                bool isFirst = defined.Add(Label.Of(definition));
                if (!isFirst)
                {
                    return true;
                }
            }
        }

        return false;
    }

    private static Node WithChildrenApart(Node node)
    {
        bool hasBuiltSiblings = node.Source is null && node.Children is [not Inline, _, ..];
        if (!hasBuiltSiblings)
        {
            return node;
        }

        Node[] children = node.Children.ToArray();
        return DefinesALabelTwice<Node>(new(children))
            ? node.WithChildren([.. KeepApart(children).OfType<Node>()])
            : node;
    }
}
