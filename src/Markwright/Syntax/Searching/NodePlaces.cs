using System.Runtime.CompilerServices;

namespace Markwright.Syntax;

/// <summary>Where each instance lies in a tree. One that lies in several places counts at the first.</summary>
internal sealed class NodePlaces
{
    private static readonly ConditionalWeakTable<Node, NodePlaces> Known = new();

    private readonly Dictionary<Node, Place> _places = new(ReferenceEqualityComparer.Instance);

    public NodePlaces(Node root)
    {
        // For each open level, the last heading among the nodes of that level or else of those around it.
        List<Heading?> headings = [root as Heading];
        for (TreeCursor cursor = new(root); cursor.MoveNext();)
        {
            int depth = cursor.Depth;
            if (cursor.Index == 0)
            {
                headings.RemoveRange(depth, headings.Count - depth);
                headings.Add(headings[depth - 1]);
            }

            Heading? above = headings[depth];
            if (cursor.Current is Heading heading)
            {
                above = Outranking(heading, above);
                headings[depth] = heading;
            }

            bool isFirstPlace = _places.TryAdd(cursor.Current, new(cursor.Parent, cursor.Index, above));
            if (!isFirstPlace)
            {
                cursor.SkipChildren();
            }
        }
    }

    /// <summary>Kept for as long as the tree lives, so that asking about each of its nodes takes linear time.</summary>
    public static NodePlaces Of(Node root) => Known.GetValue(root, tree => new(tree));

    /// <summary>False for the root, and for a node that is not in the tree.</summary>
    public bool TryFind(Node node, out Place place) => _places.TryGetValue(node, out place);

    private Heading? Outranking(Heading heading, Heading? candidate)
    {
        while (candidate is not null && candidate.Level >= heading.Level)
        {
            candidate = _places.GetValueOrDefault(candidate).Heading;
        }

        return candidate;
    }

    /// <param name="Parent">The node that holds it.</param>
    /// <param name="Index">Its index among that node's children.</param>
    /// <param name="Heading">The heading that it lies under.</param>
    internal readonly record struct Place(Node Parent, int Index, Heading? Heading);
}
