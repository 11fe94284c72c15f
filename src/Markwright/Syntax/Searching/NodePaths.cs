using System.Globalization;

namespace Markwright.Syntax;

/// <summary>
/// Names nodes for error messages. Nothing is tracked while writing: places are found when the first path is needed.
/// </summary>
internal sealed class NodePaths(Node root)
{
    /// <summary>A path longer than this many steps loses its middle.</summary>
    private const int MaxSteps = 40;

    private NodePlaces Places => field ??= new(root);

    /// <summary>A path such as <c>Document/BulletList[2]/Item[0]/Heading</c>. An only child has no index.</summary>
    public string Of(Node node)
    {
        List<string> steps = [];
        while (Places.TryFind(node, out NodePlaces.Place place))
        {
            bool isOnlyChild = place.Parent.Children.Length == 1;
            steps.Add(isOnlyChild ? NameOf(node) : string.Create(CultureInfo.InvariantCulture, $"{NameOf(node)}[{place.Index}]"));
            node = place.Parent;
        }

        steps.Add(NameOf(node));
        steps.Reverse();
        if (steps.Count > MaxSteps)
        {
            steps = [.. steps.Take(MaxSteps / 2), "…", .. steps.TakeLast(MaxSteps / 2)];
        }

        return string.Join('/', steps);
    }

    /// <summary>Whether the node lies in this tree. One that a custom node makes up while writing does not.</summary>
    public bool Contains(Node node) => ReferenceEquals(node, root) || Places.TryFind(node, out _);

    private static string NameOf(Node node) => node switch
    {
        ListItem => "Item",
        TableRow => "Row",
        TableCell => "Cell",
        _ => node.GetType().Name,
    };
}
