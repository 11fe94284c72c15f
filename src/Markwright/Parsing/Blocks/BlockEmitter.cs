using System.Runtime.CompilerServices;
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
    private OpenRow _row;

    /// <summary>See <see cref="EventParser.JoinLines"/>.</summary>
    public bool JoinsLines { get; set; }

    public void Begin()
    {
        _next = 0;
        _row = default;
        JoinsLines = false;
        if (tree.Blocks is [.., { Kind: NodeKind.Paragraph, IsUnfinished: true, LoosenedList: true } last] && ShowsNothing(last))
        {
            tree.UndoLoosening();
        }
    }

    /// <summary>Adds events until the batch is full or the document ends.</summary>
    public void Fill()
    {
        ReadOnlySpan<BlockRecord> blocks = tree.Blocks;
        while (true)
        {
            bool isLeafFinished = inlines.Emit();
            if (!isLeafFinished || batch.IsFull)
            {
                return;
            }

            if (_row.CellsLeft > 0)
            {
                batch.CloseTo(_row.CellDepth);
                OpenCell();
            }
            else if (_next < blocks.Length)
            {
                ref readonly BlockRecord block = ref blocks[_next];
                _next++;
                batch.CloseTo(block.Depth);
                if (block.Kind == NodeKind.Paragraph)
                {
                    EmitParagraph(block);
                }
                else
                {
                    Emit(block);
                }
            }
            else
            {
                batch.CloseTo(0);
                return;
            }
        }
    }

    private bool ShowsNothing(in BlockRecord unfinished)
    {
        ReadOnlySpan<char> text = _context.Leaf.Load(tree.SegmentsOf(unfinished));
        bool isMath = text[0] == '$' && _context.Flavor.Math && MathSpans.IsBlock(_context.Leaf, true, out _);
        return !isMath && !inlines.ShowsAnything();
    }

    // Inlined, its copies of events would make every paragraph clear a large stack frame.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Emit(in BlockRecord block)
    {
        switch (block.Kind)
        {
            case NodeKind.Heading or NodeKind.DefinitionTerm or NodeKind.BlockTitle:
                Open(block);
                _context.Leaf.Load(tree.SegmentsOf(block));
                ParseInlines(block.IsUnfinished);
                break;
            case NodeKind.CodeBlock or NodeKind.HtmlBlock:
                Open(block);
                AddVerbatimLines(block);
                break;
            case NodeKind.TableRow:
                batch.Open(NodeKind.TableRow, block.Start, block.End);
                _row = new(block, TableSyntax.FirstCellStart(_context.Text.AsSpan(block.Start..block.End)));
                _row.Cutter = new(_context.Flavor);
                break;
            case NodeKind.LinkDefinition:
                batch.Add(_context.Definitions.Link(block.DefinitionIndex));
                break;
            case NodeKind.ThematicBreak or NodeKind.FrontMatter:
                batch.Add(EventFor(block, EventType.Leaf));
                break;
            case NodeKind.CustomBlock:
                batch.OpenOrAdd(((RuleOpening)tree.DetailOf(block)!).EventFor(tree, block));
                break;
            default:
                Open(block);
                break;
        }
    }

    private void EmitParagraph(in BlockRecord block)
    {
        ReadOnlySpan<char> text = _context.Leaf.Load(tree.SegmentsOf(block));
        if (text[0] == '$' || block.IsUnfinished)
        {
            EmitRareParagraph(block);
            return;
        }

        batch.Open(NodeKind.Paragraph, block.Start, block.End);
        inlines.Parse(joinsLines: JoinsLines && block.SegmentCount == 1 && !block.HasTrailingSpaces);
    }

    /// <summary>For a paragraph that may turn out to be a math block, or to show nothing yet.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void EmitRareParagraph(in BlockRecord block)
    {
        if (_context.Flavor.Math && MathSpans.IsBlock(_context.Leaf, block.IsUnfinished, out MarkdownEvent math))
        {
            batch.Add(math);
            return;
        }

        bool showsAnything = ParseInlines(block.IsUnfinished);
        if (showsAnything)
        {
            batch.Open(NodeKind.Paragraph, block.Start, block.End);
        }
    }

    /// <summary>Reads the loaded leaf, and tells whether any of it can be shown yet.</summary>
    private bool ParseInlines(bool isUnfinished)
    {
        if (isUnfinished)
        {
            return inlines.ParseUnfinished();
        }

        inlines.Parse();
        return true;
    }

    private void Open(in BlockRecord block) => batch.Open(EventFor(block, EventType.Start));

    // A heading's level and a list's number share their storage in the event as they do in the record.
    private MarkdownEvent EventFor(in BlockRecord block, EventType type) => new(_context.Source, block.Kind, type, block.Start, block.End)
    {
        Flags = block.Flags,
        Number = block.Number,
        ContentSlice = block.Content,
        Detail = tree.DetailOf(block),
    };

    /// <summary>Opens the next cell. Past the last one written, that is an empty cell at the end of the row.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void OpenCell()
    {
        ReadOnlySpan<char> row = _context.Text.AsSpan(0, _row.End);
        int pipe = _row.Cutter.CellEnd(row, _row.CellStart);
        int end = Characters.SkipSpacesBack(row, _row.CellStart, pipe);
        batch.Open(NodeKind.TableCell, _row.CellStart, end);
        _context.Leaf.LoadCell(_row.CellStart, end);
        ParseInlines(_row.IsUnfinished && pipe == row.Length);
        _row.CellStart = TableSyntax.NextCellStart(row, pipe);
        _row.CellsLeft--;
    }

    private void AddVerbatimLines(in BlockRecord block)
    {
        string text = _context.Text;
        foreach (Segment lines in tree.SegmentsOf(block))
        {
            if (lines.Padding > 0)
            {
                batch.AddText(lines.PaddingText, lines.Start - 1, lines.Start);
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

    /// <summary>The part of a table row that has not been split into cells yet.</summary>
    private struct OpenRow(in BlockRecord row, int firstCell)
    {
        public readonly int End = row.End;
        public readonly int CellDepth = row.Depth + 1;
        public readonly bool IsUnfinished = row.IsUnfinished;
        public int CellStart = row.Start + firstCell;
        public int CellsLeft = row.Columns;
        public CellCutter Cutter;
    }
}
