namespace Markwright.Syntax;

/// <summary>
/// Replacements in one document, in the order of the calls, none of which touches another. It only grows, so each
/// document of a loop can share it and know its own entries by their number.
/// </summary>
internal sealed class ReplacementLog(Document start)
{
    private readonly Dictionary<Node, Entry> _entries = new(ReferenceEqualityComparer.Instance);

    /// <summary>
    /// The nodes that the entries so far have rebuilt or put in. The index of the start does not know their place.
    /// </summary>
    private readonly HashSet<Node> _touched = new(ReferenceEqualityComparer.Instance);

    private Node? _last;
    private NodePlaces? _places;

    /// <summary>
    /// False if another caller has gone on from the same document, or the node is not plainly where it was at the
    /// start.
    /// </summary>
    /// <param name="count">How many entries the caller's document has.</param>
    /// <param name="node">The instance to replace.</param>
    /// <param name="replacements">What takes its place.</param>
    public bool TryAppend(int count, Node node, NodeList<Node> replacements)
    {
        lock (_entries)
        {
            if (count != _entries.Count || !IsInItsPlace(node))
            {
                return false;
            }

            _entries.Add(node, new(count, replacements));
            _last = node;
            return true;
        }
    }

    /// <summary>The blocks after the first <paramref name="count"/> entries.</summary>
    public NodeList<Block> Apply(int count)
    {
        lock (_entries)
        {
            return ((Document)Rewriter.Run<Node>(start, Put)).Blocks;
        }

        void Put(Node node, Rewriter rewriter)
        {
            if (_entries.TryGetValue(rewriter.Original, out Entry entry) && entry.Order < count)
            {
                rewriter.PutAll(entry.Replacements);
            }
            else
            {
                rewriter.Put(node);
            }
        }
    }

    private bool IsInItsPlace(Node node)
    {
        // Most replacements stay alone, and a search costs less than an index.
        if (_last is null)
        {
            return start.Descendants().Contains(node, ReferenceEqualityComparer.Instance);
        }

        _places ??= new(start);
        _touched.UnionWith(AncestorsOf(_last, _places));
        _touched.UnionWith(_entries[_last].Replacements.SelectMany(added => added.SelfAndDescendants()));
        return _places.TryFind(node, out _)
            && !_touched.Contains(node)
            && !AncestorsOf(node, _places).Prepend(node).Any(_entries.ContainsKey);
    }

    private static IEnumerable<Node> AncestorsOf(Node node, NodePlaces places)
    {
        while (places.TryFind(node, out NodePlaces.Place place))
        {
            node = place.Parent;
            yield return node;
        }
    }

    private readonly record struct Entry(int Order, NodeList<Node> Replacements);
}
