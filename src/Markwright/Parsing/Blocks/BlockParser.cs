using Markwright.Events;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing.Blocks;

/// <summary>Finds the block structure, a line at a time: first the containers that the line continues, then the blocks that it starts.</summary>
internal sealed class BlockParser(BlockTree tree)
{
    private Fence _fence;
    private int _htmlCondition;

    // No thematic break starts before this offset. It keeps each marker of "- - - - … x" from reading the whole line.
    private int _noBreakBefore;

    private enum Started
    {
        Nothing,
        Container,
        Leaf,
    }

    public void Parse()
    {
        string text = tree.Context.Text;
        _noBreakBefore = 0;
        tree.Begin();
        Line line = new(text, tree.Context.Landmarks.LineEnds, text.StartsWith('\uFEFF') ? 1 : 0);
        if (tree.Context.Flavor.FrontMatter)
        {
            FrontMatterBlocks.TryRead(tree, ref line);
        }

        while (line.MoveNext())
        {
            MatchContainers(ref line);
            if (!(tree.LeafKind is NodeKind.CodeBlock or NodeKind.HtmlBlock && tree.AllMatched && ContinueVerbatimLeaf(ref line)))
            {
                ReadContent(ref line);
            }
        }

        tree.Matched = 1;
        tree.CloseUnmatched();
    }

    private static Started AsContainer(bool started) => started ? Started.Container : Started.Nothing;

    private static Started AsLeaf(bool started) => started ? Started.Leaf : Started.Nothing;

    private void MatchContainers(ref Line line)
    {
        Span<OpenContainer> containers = tree.Containers;
        int matched = 1;
        while (matched < containers.Length && Continues(in containers[matched], ref line))
        {
            matched++;

            // An empty line continues all but a quote and an empty item. Without the jump each blank line after "- - - - … x" would visit every list.
            if (line.Position == line.End && matched > containers[^1].InnermostQuote)
            {
                matched = Math.Max(matched, containers.Length - 1);
            }
        }

        tree.Matched = matched;
    }

    private bool Continues(in OpenContainer container, ref Line line) => container.Kind switch
    {
        NodeKind.BlockQuote or NodeKind.Admonition => BlockQuotes.Continues(tree, container, ref line),
        NodeKind.ListItem or NodeKind.DefinitionDescription => Lists.ContinuesItem(container, ref line),
        NodeKind.FootnoteDefinition => FootnoteDefinitions.Continues(ref line),

        // A list ends when something other than an item is added to it.
        _ => true,
    };

    private bool ContinueVerbatimLeaf(ref Line line)
    {
        if (tree.LeafKind == NodeKind.HtmlBlock)
        {
            return HtmlBlocks.Continue(tree, ref line, _htmlCondition);
        }

        if (tree.Leaf.Flags == EventFlags.Indented)
        {
            return IndentedCode.Continue(tree, ref line);
        }

        FencedCode.Continue(tree, ref line, _fence);
        return true;
    }

    private void ReadContent(ref Line line)
    {
        bool wasBlank = line.IsBlank;
        Started started = Started.Container;
        while (started == Started.Container && !line.IsBlank)
        {
            started = Start(ref line);
        }

        if (started == Started.Container)
        {
            tree.CloseUnmatched();
        }
        else if (started == Started.Nothing && !(tree.LeafKind == NodeKind.Table && Tables.TryAddRow(tree, line)))
        {
            Paragraphs.AddLine(tree, line);
        }

        tree.EndLine(wasBlank);
    }

    private Started Start(ref Line line)
    {
        if (line.Indent >= Line.CodeIndent)
        {
            return AsLeaf(IndentedCode.TryOpen(tree, ref line));
        }

        switch (line.First)
        {
            case '>':
                return BlockQuotes.Open(tree, ref line) == NodeKind.Admonition ? Started.Leaf : Started.Container;
            case '#':
                return AsLeaf(Headings.TryAddAtx(tree, line));
            case '`' or '~':
                return AsLeaf(FencedCode.TryOpen(tree, ref line, out _fence));
            case '<':
                return AsLeaf(HtmlBlocks.TryOpen(tree, ref line, out _htmlCondition));
            case '[':
                return AsContainer(FootnoteDefinitions.TryOpen(tree, ref line));
            case '|' or ':' when Tables.TryOpen(tree, line):
            case '=' or '-' when Headings.TryUnderline(tree, line):
            case '*' or '-' or '_' when TryAddThematicBreak(line):
                return Started.Leaf;
            case ':':
                return AsContainer(DefinitionLists.TryOpenDescription(tree, ref line));
            case '*' or '-' or '+' or (>= '0' and <= '9') when Lists.TryOpenItem(tree, ref line):
                return Lists.TryReadTask(tree, ref line) ? Started.Leaf : Started.Container;
            case '-':
                return AsLeaf(Tables.TryOpen(tree, line));
            default:
                return Started.Nothing;
        }
    }

    private bool TryAddThematicBreak(in Line line)
    {
        if (line.ContentStart < _noBreakBefore)
        {
            return false;
        }

        int read = BlockStarts.SkipRuleCharacters(line.Content);
        if (!BlockStarts.IsThematicBreak(line.Content))
        {
            _noBreakBefore = line.ContentStart + read;
            return false;
        }

        tree.Add(NodeKind.ThematicBreak, line.ContentStart, line.End);
        return true;
    }
}
