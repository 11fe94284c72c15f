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

        RewriteEditedLeaves(node);
        if (doubts.Count == doubted)
        {
            doubts.Rewrite(node);
        }
    }

    /// <summary>
    /// Of top-level blocks that are misread together, blames the edited leaves, or the changed blocks, or their
    /// neighbours.
    /// </summary>
    public void Group(NodeList<Block> blocks, List<Region> regions)
    {
        List<Block> patched = [.. blocks.Where((_, index) => regions[index].Origin == Origin.Patched)];
        List<Block> untouched = [.. blocks.Where((_, index) => regions[index].Origin == Origin.Untouched)];
        int doubted = doubts.Count;
        patched.ForEach(RewriteEditedLeaves);
        if (doubts.Count == doubted)
        {
            patched.ForEach(doubts.Rewrite);
        }

        if (doubts.Count == doubted)
        {
            untouched.ForEach(doubts.Rewrite);
        }
    }

    private static bool HoldsBlocks(Node node) => node.Children is [not Inline, ..];

    private static bool HaveOneShape(Node first, Node second) =>
        first.NodeKind == second.NodeKind && first.Children.Length == second.Children.Length;

    private static bool IsEditedLeaf(Node node) =>
        node is not Inline && !node.IsPristine && !HoldsBlocks(node) && !node.Equals(node.Original);

    private bool CanDescend(Node node, Node expected, Node actual) =>
        HoldsBlocks(node)
        && !doubts.IsRewritten(node)
        && HaveOneShape(node, expected)
        && HaveOneShape(node, actual)
        && RuntimeHelpers.TryEnsureSufficientExecutionStack();

    private void RewriteEditedLeaves(Node node)
    {
        foreach (Node leaf in node.Descendants().Prepend(node).Where(IsEditedLeaf))
        {
            doubts.Rewrite(leaf);
        }
    }
}
