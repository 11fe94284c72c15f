using Markwright.Events;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing.Blocks;

/// <summary><c>[^label]: text</c>.</summary>
internal static class FootnoteParser
{
    /// <summary>The indentation of a footnote's other lines.</summary>
    public const int Margin = 4;

    public static Started Open(BlockTree tree, ref Line line)
    {
        int markerLength = Labels.ScanFootnote(line.Content) + ":".Length;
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
        tree.EnterLastChild();
        line.SkipMarker(markerLength);
        line.SkipColumns(line.Indent);
        return Started.Container;
    }
}
