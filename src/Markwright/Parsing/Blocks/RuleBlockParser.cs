using Markwright.Events;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing.Blocks;

/// <summary>Reads the blocks of rules in one document, or in one part of a divided block.</summary>
internal sealed class RuleBlockParser(BlockTree tree, BlockParser parser, RuleTable rules, RuleMemory memory)
{
    private const int HardBreakSpaces = 2;

    private readonly ParseContext _context = tree.Context;

    /// <summary>The containers that the current line could close, from the outside in.</summary>
    private readonly Stack<(int Depth, Slice Marker)> _closings = [];

    /// <summary>The divided block that is gathering its lines.</summary>
    private DividedBlock? _divided;

    /// <summary>How many divided blocks lie around these lines.</summary>
    private int PartDepth { get; init; }

    public RuleBlockParser ForPart() => new(tree, parser, rules, memory) { PartDepth = PartDepth + 1 };

    /// <summary>
    /// Takes the container's margin off the line, and tells whether the line had it. A closing marker is only noted.
    /// </summary>
    public bool ContinueContainer(in OpenContainer container, int depth, ref Line line)
    {
        RuleOpening opening = OpeningOf(container.Block);
        if (opening.Rule.Shape == BlockShape.IndentedContainer)
        {
            return line.TrySkipMargin(opening.Rule.Margin);
        }

        // ":::" may yet become ":::a".
        if (line.Indent < Line.CodeIndent && opening.IsClosedBy(line, _context) && !IsHeldBack(line))
        {
            _closings.Push((depth, new(line.ContentStart, line.End - line.ContentStart)));
        }
        else if (opening.FindClosingMarker(line, _context) is { } marker)
        {
            _closings.Push((depth, marker));
        }

        return true;
    }

    /// <summary>Reads a line whose margins have been taken off. Closing markers cut it into pieces.</summary>
    public void ReadLine(Line line)
    {
        // Each piece of "<think></think><think></think>…" would otherwise go over all the spaces at the end.
        int end = Math.Min(line.End, line.ContentEnd + HardBreakSpaces);
        ReadPiece(ref line);
        while (_closings.Count > 0)
        {
            line = Line.Of(_context.Text, Math.Min(CloseInnermost(), end), end);
            line.SkipColumns(line.Indent);
            if (!line.IsBlank)
            {
                ReadPiece(ref line);
            }
        }
    }

    public Started Start(ref Line line)
    {
        if (rules.BlocksAt(line.First).IsEmpty)
        {
            return Started.Nothing;
        }

        bool inParagraph = tree.LeafKind == NodeKind.Paragraph;
        BlockCursor cursor = new(_context.Text, line.ContentStart, line.ContentEnd, inParagraph, memory)
        {
            Interrupts = tree.InParagraph,
            List = ListParser.OpenListOfRule(tree),
        };
        if (Scan(ref cursor) is not { } rule)
        {
            return Started.Nothing;
        }

        // A definition that is still arriving is left out, or the text above it would get a part of its value.
        if (cursor.Node is RuleDefinition && MayGoOn(line))
        {
            tree.CloseUnmatched();
            return Started.Leaf;
        }

        return cursor.Node is OrderedList list
            ? ListParser.OpenItem(tree, ref line, list, cursor.MarkerLength)
            : Open(rule, cursor, ref line);
    }

    /// <summary>
    /// Adds the line to the open verbatim leaf, or closes that with it. Either way the line is taken.
    /// </summary>
    public bool ContinueLeaf(ref Line line)
    {
        var opening = (RuleOpening)tree.DetailOf(tree.Leaf)!;
        tree.Leaf.End = line.End;
        line.SkipColumns(opening.Indent);
        if (opening.IsClosedBy(line, _context))
        {
            opening.Closing = new(line.Position, line.End - line.Position);
            tree.CloseUnmatched();
        }
        else
        {
            tree.AddLine(line.Rest);
        }

        return true;
    }

    /// <summary>
    /// Reads the parts of the open divided block, if any. Call it before anything else changes the tree.
    /// </summary>
    public void FinishLeaf(bool isAtEnd = false)
    {
        DividedBlock? divided = _divided;
        _divided = null;
        divided?.Finish(parser, PartDepth, mayGoOn: isAtEnd && _context.Options.Partial);
    }

    private bool MayGoOn(in Line line) =>
        _context.Options.Partial && line.End == _context.Text.Length && PartDepth == 0;

    private bool IsHeldBack(Line line) => MayGoOn(line) && parser.HoldsBack(ref line);

    /// <summary>Reads the line up to the next closing marker.</summary>
    private void ReadPiece(ref Line line)
    {
        bool mayGoOn = _closings.Count == 0 && MayGoOn(line);
        int end = EndOfPiece(line, mayGoOn);
        bool isCut = end < line.End;
        line.CutAt(end);
        if (isCut && line.IsBlank)
        {
            return;
        }

        bool isTaken = _divided is not null && tree.AllMatched && _divided.TryAdd(line, mayGoOn);
        if (isTaken)
        {
            return;
        }

        FinishLeaf(isAtEnd: mayGoOn);
        bool isHeldBack = mayGoOn && parser.HoldsBack(ref line);
        if (isHeldBack)
        {
            return;
        }

        // No paragraph goes on lazily once the line has left a rule's container.
        if (tree.Containers[^1].InnermostRule >= tree.Matched)
        {
            tree.CloseUnmatched();
        }

        parser.ReadLine(ref line);
    }

    private int EndOfPiece(in Line line, bool mayGoOn)
    {
        if (_closings.Count > 0)
        {
            return Math.Max(line.ContentStart, _closings.Peek().Marker.Start);
        }

        return mayGoOn ? EndBeforeUnfinishedClosing(line) : line.End;
    }

    /// <summary>Closes the container that was noted last, and returns the end of its marker.</summary>
    private int CloseInnermost()
    {
        (int depth, Slice marker) = _closings.Pop();

        // A marker closes one container, though those around it may have found it too.
        while (_closings.Count > 0 && _closings.Peek().Marker.Start < marker.End)
        {
            _closings.Pop();
        }

        FinishLeaf();
        int block = tree.Containers[depth].Block;
        OpeningOf(block).Closing = marker;
        tree.Blocks[block].End = marker.End;
        tree.Matched = depth;
        tree.CloseUnmatched();
        tree.EndLine(wasBlank: false);
        return marker.End;
    }

    private Started Open(BlockSyntax rule, in BlockCursor cursor, ref Line line)
    {
        int length = cursor.MarkerLength > 0 ? cursor.MarkerLength : cursor.Line.Length;
        RuleOpening opening =
            new(rule, cursor.Node!, new(line.ContentStart, length), line.Indent) { IsComplete = cursor.IsComplete };
        if (rule.Shape == BlockShape.Divided)
        {
            _divided = new(tree, opening);
            _divided.Open(line);
            return Started.Leaf;
        }

        int end = cursor.MarkerLength > 0 ? opening.Opening.End : line.End;
        ref BlockRecord block = ref tree.Add(NodeKind.CustomBlock, line.ContentStart, end);
        tree.SetDetail(ref block, opening);
        if (cursor.Node is RuleDefinition definition)
        {
            _context.Definitions.Add(definition);
        }

        if (opening.IsComplete)
        {
            return Started.Leaf;
        }

        if (rule.Shape == BlockShape.VerbatimLeaf)
        {
            tree.OpenLeaf();
            return Started.Leaf;
        }

        tree.EnterLastChild();
        if (cursor.Title is { } title)
        {
            AddTitle(line.ContentStart + title.Start.Value, line.ContentStart + title.End.Value);
        }

        return cursor.MarkerLength > 0 ? StartContent(opening, ref line) : Started.Leaf;
    }

    /// <summary>Moves past the marker of a container, and ends the line where that container does.</summary>
    private Started StartContent(RuleOpening opening, ref Line line)
    {
        line.SkipMarker(opening.Opening.Length);
        line.SkipColumns(line.Indent);
        if (opening.Rule.Shape == BlockShape.FencedContainer && opening.FindClosingMarker(line, _context) is { } marker)
        {
            _closings.Push((tree.Matched - 1, marker));
            line.CutAt(marker.Start);
        }
        else if (MayGoOn(line))
        {
            line.CutAt(EndBeforeUnfinishedClosing(line));
            bool isHeldBack = parser.HoldsBack(ref line);
            return isHeldBack ? Started.Leaf : Started.Container;
        }

        return Started.Container;
    }

    /// <summary>Where a line ends without the start of a marker that would close its container.</summary>
    private int EndBeforeUnfinishedClosing(in Line line)
    {
        int depth = tree.Current.InnermostRule;
        return depth == 0
            ? line.End
            : OpeningOf(tree.Containers[depth].Block).EndBeforeUnfinishedMarker(line, _context);
    }

    private RuleOpening OpeningOf(int block) => (RuleOpening)tree.DetailOf(tree.Blocks[block])!;

    private void AddTitle(int start, int end)
    {
        string text = _context.Text;
        start = Math.Min(end, Characters.SkipSpaces(text, start));
        end = Characters.SkipSpacesBack(text, start, end);
        tree.Append(NodeKind.BlockTitle, start, end);
        tree.OpenLeaf();
        tree.AddLine(new(start, end));
        tree.CloseUnmatched();
    }

    private BlockSyntax? Scan(ref BlockCursor cursor)
    {
        try
        {
            return rules.Scan(ref cursor);
        }
        catch (MarkdownException failure) when (RuleFailure.IsTheRulesFault(failure))
        {
            throw _context.Placed(failure, cursor.Offset);
        }
    }
}
