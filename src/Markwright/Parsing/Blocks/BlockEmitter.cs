using Markwright.Events;
using Markwright.Grammar;
using Markwright.Parsing.Inlines;
using Markwright.Syntax;

namespace Markwright.Parsing.Blocks;

/// <summary>Walks the finished blocks and gives their events, reading each leaf's inlines when it gets there.</summary>
internal sealed class BlockEmitter(BlockTree tree, EventBatch batch, InlineParser inlines)
{
    private readonly ParseContext _context = tree.Context;
    private int _next;

    // The part of the open table row that has not been split into cells, and how many cells the row still needs.
    private int _cellStart;
    private int _rowEnd;
    private int _cellsLeft;
    private int _cellDepth;

    /// <summary>See <see cref="EventParser.JoinLines"/>.</summary>
    public bool JoinsLines { get; set; }

    public void Begin() => (_next, _cellsLeft, JoinsLines) = (0, 0, false);

    /// <summary>Adds events until the batch is full or the document ends.</summary>
    public void Fill()
    {
        ReadOnlySpan<BlockRecord> blocks = tree.Blocks;
        while (inlines.Emit() && !batch.IsFull)
        {
            if (_cellsLeft > 0)
            {
                batch.CloseTo(_cellDepth);
                OpenCell();
            }
            else if (_next < blocks.Length)
            {
                ref readonly BlockRecord block = ref blocks[_next++];
                batch.CloseTo(block.Depth);
                Emit(block);
            }
            else
            {
                batch.CloseTo(0);
                return;
            }
        }
    }

    private void Emit(in BlockRecord block)
    {
        switch (block.Kind)
        {
            case NodeKind.Paragraph:
                ReadOnlySpan<char> text = _context.Leaf.Load(tree.SegmentsOf(block));
                if (!(text[0] == '$' && _context.Flavor.Math && MathSpans.TryAddBlock(_context.Leaf, batch)))
                {
                    batch.Open(NodeKind.Paragraph, block.Start, block.End);
                    inlines.Parse(joinsLines: JoinsLines && block.SegmentCount == 1 && !block.HasTrailingSpaces);
                }

                break;
            case NodeKind.Heading or NodeKind.DefinitionTerm:
                batch.Open(EventFor(block, EventType.Start));
                _context.Leaf.Load(tree.SegmentsOf(block));
                inlines.Parse();
                break;
            case NodeKind.CodeBlock or NodeKind.HtmlBlock:
                batch.Open(EventFor(block, EventType.Start));
                AddVerbatimLines(block);
                break;
            case NodeKind.TableRow:
                batch.Open(NodeKind.TableRow, block.Start, block.End);
                _cellStart = block.Start + TableSyntax.FirstCellStart(_context.Text.AsSpan(block.Start..block.End));
                (_rowEnd, _cellsLeft, _cellDepth) = (block.End, block.Value, block.Depth + 1);
                break;
            case NodeKind.LinkDefinition:
                batch.Add(_context.Definitions.Link(block.Value));
                break;
            case NodeKind.ThematicBreak or NodeKind.FrontMatter:
                batch.Add(EventFor(block, EventType.Leaf));
                break;
            default:
                batch.Open(EventFor(block, EventType.Start));
                break;
        }
    }

    private MarkdownEvent EventFor(in BlockRecord block, EventType type) =>
        new(_context.Source, block.Kind, type, block.Start, block.End) { Flags = block.Flags, Value = block.Value, First = block.Content, Detail = tree.DetailOf(block) };

    /// <summary>Opens the next cell. Past the last one written, that is an empty cell at the end of the row.</summary>
    private void OpenCell()
    {
        ReadOnlySpan<char> row = _context.Text.AsSpan(0, _rowEnd);
        int pipe = TableSyntax.CellEnd(row, _cellStart);
        int end = Characters.SkipSpacesBack(row, _cellStart, pipe);
        batch.Open(NodeKind.TableCell, _cellStart, end);
        _context.Leaf.LoadCell(_cellStart, end);
        inlines.Parse();
        _cellStart = TableSyntax.NextCellStart(row, pipe);
        _cellsLeft--;
    }

    private void AddVerbatimLines(in BlockRecord block)
    {
        string text = _context.Text;
        foreach (Segment lines in tree.SegmentsOf(block))
        {
            if (lines.Padding > 0)
            {
                batch.AddText(lines.Padding switch { 1 => " ", 2 => "  ", _ => "   " }, lines.Start - 1, lines.Start);
            }

            // The text ends with a line feed even where the block's range stops before it.
            int end = Math.Min(Characters.SkipLineEnding(text, lines.End), block.End);
            if (lines.End < text.Length && text[lines.End] == '\n')
            {
                batch.AddLeaf(NodeKind.Text, lines.Start, end, new(lines.Start, lines.End + 1 - lines.Start));
                continue;
            }

            if (lines.Start < lines.End)
            {
                batch.AddLeaf(NodeKind.Text, lines.Start, lines.End, new(lines.Start, lines.End - lines.Start));
            }

            batch.AddText("\n", lines.End, end);
        }
    }
}
