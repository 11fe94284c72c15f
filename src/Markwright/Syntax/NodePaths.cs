using System.Globalization;

namespace Markwright.Syntax;

/// <summary>Names nodes for error messages. Nothing is tracked while writing: the parents are found when the first path is needed.</summary>
internal sealed class NodePaths(Node root)
{
    /// <summary>A path longer than this many steps loses its middle.</summary>
    private const int MaxSteps = 40;

    private Dictionary<Node, (Node Parent, int Index)>? _parents;

    /// <summary>A path such as <c>Document/BulletList[2]/Item[0]/Heading</c>. An only child has no index.</summary>
    public string Of(Node node)
    {
        _parents ??= FindParents();
        List<string> steps = [];
        for (; _parents.TryGetValue(node, out (Node Parent, int Index) place); node = place.Parent)
        {
            steps.Add(place.Parent.Children.Length == 1 ? NameOf(node) : string.Create(CultureInfo.InvariantCulture, $"{NameOf(node)}[{place.Index}]"));
        }

        steps.Add(NameOf(node));
        steps.Reverse();
        return string.Join('/', steps.Count <= MaxSteps ? steps : [.. steps[..(MaxSteps / 2)], "…", .. steps[^(MaxSteps / 2)..]]);
    }

    /// <summary>Whether the node lies in this tree. One that a custom node makes up while writing does not.</summary>
    public bool Contains(Node node) => ReferenceEquals(node, root) || (_parents ??= FindParents()).ContainsKey(node);

    private static string NameOf(Node node) => node switch
    {
        ListItem => "Item",
        TableRow => "Row",
        TableCell => "Cell",
        _ => node.GetType().Name,
    };

    private Dictionary<Node, (Node Parent, int Index)> FindParents()
    {
        Dictionary<Node, (Node, int)> parents = new(ReferenceEqualityComparer.Instance);
        Stack<Node> pending = new([root]);
        while (pending.TryPop(out Node? parent))
        {
            ReadOnlySpan<Node> children = parent.Children;
            for (int index = 0; index < children.Length; index++)
            {
                if (parents.TryAdd(children[index], (parent, index)))
                {
                    pending.Push(children[index]);
                }
            }
        }

        return parents;
    }
}
