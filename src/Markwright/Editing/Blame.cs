using System.Runtime.CompilerServices;
using Markwright.Syntax;

namespace Markwright.Editing;

/// <summary>
/// Chooses what to rewrite when patched text is misread. Each call casts doubt on the smallest nodes that are not in
/// doubt yet, so the rewritten part grows from round to round.
/// </summary>
internal sealed class Blame(Doubts doubts)
{
    /// <summary>Follows a difference down for as long as all three trees have one shape.</summary>
    /// <param name="node">The node that was written.</param>
    /// <param name="expected">How it should read.</param>
    /// <param name="actual">How it does read.</param>
    public void Difference(Node node, Node expected, Node actual)
    {
        int doubted = doubts.Count;
        if (CanDescend(node, expected, actual))
        {
            for (int index = 0; index < node.Children.Length; index++)
            {
                if (!expected.Children[index].Equals(actual.Children[index]))
                {
                    Difference(node.Children[index], expected.Children[index], actual.Children[index]);
                }
            }
        }

        if (doubts.Count > doubted)
        {
            doubts.Open(node);
            return;
        }

        RewriteFirstOf(PartsOf([node], IsEditedLeaf), PartsOf([node], IsInnermostEdited), [node]);
    }

    /// <summary>
    /// Of top-level blocks that are misread together, blames their edited parts, or the changed ones, or their
    /// neighbours.
    /// </summary>
    public void Group(NodeList<Block> blocks, List<Region> regions)
    {
        Node[] patched = [.. blocks.Where((_, index) => regions[index].Origin == Origin.Patched)];
        Node[] untouched = [.. blocks.Where((_, index) => regions[index].Origin == Origin.Untouched)];
        RewriteFirstOf(PartsOf(patched, IsEditedLeaf), PartsOf(patched, IsInnermostEdited), patched, untouched);
    }

    private static IEnumerable<Node> PartsOf(Node[] nodes, Func<Node, bool> isWanted) =>
        nodes.SelectMany(node => node.SelfAndDescendants()).Where(isWanted);

    private static bool HoldsBlocks(Node node) => node.Children is [not Inline, ..];

    private static bool HaveOneShape(Node first, Node second) =>
        first.NodeKind == second.NodeKind && first.Children.Length == second.Children.Length;

    private static bool IsEditedLeaf(Node node) =>
        node is not Inline && !node.IsPristine && !HoldsBlocks(node) && !node.Equals(node.Original);

    private static bool IsEditedContainer(Node node) =>
        node.Original is not null && !node.IsPristine && HoldsBlocks(node);

    private static bool IsInnermostEdited(Node node) =>
        IsEditedContainer(node) && !node.Children.ToArray().Any(IsEditedContainer) && !node.Equals(node.Original);

    private bool CanDescend(Node node, Node expected, Node actual) =>
        HoldsBlocks(node)
        && !doubts.IsRewritten(node)
        && HaveOneShape(node, expected)
        && HaveOneShape(node, actual)
        && RuntimeHelpers.TryEnsureSufficientExecutionStack();

    /// <summary>Rewrites the first of these sets that has a node that is not rewritten yet.</summary>
    private void RewriteFirstOf(params ReadOnlySpan<IEnumerable<Node>> suspects)
    {
        int doubted = doubts.Count;
        for (int index = 0; index < suspects.Length && doubts.Count == doubted; index++)
        {
            foreach (Node node in suspects[index])
            {
                doubts.Rewrite(node);
            }
        }
    }
}
