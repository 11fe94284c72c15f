using Markwright.Events;
using Markwright.Syntax;

namespace Markwright.Parsing.Blocks;

/// <summary>Indented code blocks.</summary>
internal static class IndentedCodeParser
{
    public static bool TryOpen(BlockTree tree, ref Line line)
    {
        if (tree.LeafKind == NodeKind.Paragraph)
        {
            return false;
        }

        tree.Add(NodeKind.CodeBlock, line.Position, line.End).Flags = EventFlags.Indented;
        tree.OpenLeaf();
        return Continue(tree, ref line);
    }

    public static bool Continue(BlockTree tree, ref Line line)
    {
        if (!line.IsBlank)
        {
            if (line.Indent < Line.CodeIndent)
            {
                return false;
            }

            tree.Leaf.End = line.End;
        }

        line.SkipColumns(Line.CodeIndent);
        tree.AddLine(line.Rest);
        tree.EndLine(line.IsBlank);
        return true;
    }
}
