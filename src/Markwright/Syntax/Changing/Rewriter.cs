using System.Runtime.InteropServices;

namespace Markwright.Syntax;

/// <summary>Rebuilds a tree from the bottom up, without recursion, sharing every subtree that stays as it was.</summary>
internal sealed class Rewriter
{
    /// <summary>What has been made of the children so far, for each open node in turn.</summary>
    private readonly List<Node> _results = [];
    private readonly List<Level> _open = [];
    private readonly Node _root;

    private Rewriter(Node root) => _root = Require.NotNull(root, nameof(root));

    /// <summary>The node being offered as it stood in the tree, before its children were rewritten.</summary>
    public Node Original { get; private set; } = null!;

    /// <summary>The ancestors of <see cref="Original"/>. They are linked only for those who ask.</summary>
    public Ancestors Ancestors
    {
        get
        {
            Span<Level> open = CollectionsMarshal.AsSpan(_open);
            int linked = _open.FindLastIndex(level => level.Ancestors is not null) + 1;
            for (int depth = linked; depth < open.Length; depth++)
            {
                open[depth].Ancestors = new(open[depth].Parent, depth == 0 ? null : open[depth - 1].Ancestors);
            }

            return open[^1].Ancestors!;
        }
    }

    /// <param name="root">The tree. It is not offered to <paramref name="replace"/> itself.</param>
    /// <param name="replace">Calls <see cref="Put(Node)"/> with whatever takes the node's place.</param>
    public static Node Run<T>(Node root, Action<T, Rewriter> replace)
        where T : Node => new Rewriter(root).Run(replace);

    /// <summary>The tree without those of its very instances that meet a condition.</summary>
    public static Node Remove(Node root, Func<Node, bool> isRemoved) =>
        Run<Node>(root, (node, rewriter) => rewriter.Put(isRemoved(rewriter.Original) ? null : node));

    public void Put(Node? node)
    {
        if (node is not null)
        {
            _results.Add(node);
        }
    }

    public void PutAll(IEnumerable<Node> nodes) => _results.AddRange(nodes);

    private Node Run<T>(Action<T, Rewriter> replace)
        where T : Node
    {
        _open.Add(new(_root, FirstResult: 0));
        while (true)
        {
            Node node = FinishNext();
            if (_open.Count == 0)
            {
                return node;
            }

            if (node is T match)
            {
                replace(match, this);
            }
            else
            {
                _results.Add(node);
            }
        }
    }

    /// <summary>The next node whose children are all done: a leaf, or a container rebuilt around its results.</summary>
    private Node FinishNext()
    {
        while (true)
        {
            ref Level level = ref CollectionsMarshal.AsSpan(_open)[^1];
            ReadOnlySpan<Node> children = level.Parent.Children;
            if (level.Next == children.Length)
            {
                return Close(level);
            }

            Original = children[level.Next];
            level.Next++;
            if (Original.Children.IsEmpty)
            {
                return Original;
            }

            _open.Add(new(Original, _results.Count));
        }
    }

    private Node Close(Level level)
    {
        Original = level.Parent;
        Node rebuilt = Rebuild(level.Parent, CollectionsMarshal.AsSpan(_results)[level.FirstResult..]);
        CollectionsMarshal.SetCount(_results, level.FirstResult);
        _open.RemoveAt(_open.Count - 1);
        return rebuilt;
    }

    private Node Rebuild(Node parent, ReadOnlySpan<Node> children)
    {
        if (children.SequenceEqual(parent.Children, ReferenceEqualityComparer.Instance))
        {
            return parent;
        }

        try
        {
            return parent.WithChildren(NodeList.Create(children).Span);
        }
        catch (InvalidCastException exception)
        {
            string types = string.Join(", ", children.ToArray().Select(child => child.GetType().Name).Distinct());
            string reason = $"A {parent.GetType().Name} cannot hold these children: {types}.";
            throw new MarkdownException(ErrorCodes.InvalidStructure, reason, exception) { Path = new NodePaths(_root).Of(parent) };
        }
    }

    private record struct Level(Node Parent, int FirstResult, int Next = 0, Ancestors? Ancestors = null);
}
