using Markwright.Events;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing.Blocks;

/// <summary><c>[^label]: text</c>, whose other lines are indented by four columns.</summary>
internal static class FootnoteDefinitions
{
    private const int Width = 4;

    public static bool TryOpen(BlockTree tree, ref Line line)
    {
        if (!tree.Context.Flavor.Footnotes || !BlockStarts.IsFootnoteDefinition(line.Content))
        {
            return false;
        }

        int markerLength = Labels.ScanFootnote(line.Content) + 1;
        Slice label = new(line.ContentStart + "[^".Length, markerLength - "[^]:".Length);
        tree.Add(NodeKind.FootnoteDefinition, line.ContentStart, line.ContentStart + markerLength);

        // "[^a]: [^b]: x" defines two footnotes side by side.
        if (tree.Current.Kind == NodeKind.FootnoteDefinition)
        {
            tree.RemoveLast();
            tree.CloseCurrent();
            tree.Add(NodeKind.FootnoteDefinition, line.ContentStart, line.ContentStart + markerLength);
        }

        tree.Blocks[^1].Content = label;
        tree.Context.Definitions.AddFootnote(line.Text.Slice(label.Start, label.Length));
        tree.OpenContainer();
        line.SkipMarker(markerLength);
        line.SkipColumns(line.Indent);
        return true;
    }

    public static bool Continues(ref Line line)
    {
        if (!line.IsBlank && line.Indent < Width)
        {
            return false;
        }

        line.SkipColumns(Width);
        return true;
    }
}
