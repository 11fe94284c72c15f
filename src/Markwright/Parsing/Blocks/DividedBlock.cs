using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing.Blocks;

/// <summary>A divided block while it is open. It gathers its lines, and then has its parts read.</summary>
internal sealed class DividedBlock(BlockTree tree, RuleOpening opening)
{
    private readonly ParseContext _context = tree.Context;
    private readonly string _text = tree.Context.Text;
    private readonly List<Range> _lines = [];

    /// <summary>Whether a paragraph stays open above it, which goes on if the rule declines.</summary>
    private readonly bool _interrupts = tree.InParagraph;
    private bool _isClosed;

    /// <summary>Takes the first line. Unless a paragraph is open, a leaf keeps the block's place.</summary>
    public void Open(in Line line)
    {
        _lines.Add(line.ContentStart..line.End);
        if (!_interrupts)
        {
            tree.Add(NodeKind.CustomBlock, line.ContentStart, line.End);
            tree.OpenLeaf();
        }
    }

    /// <summary>
    /// Takes a line if it is the block's, and tells whether it is. One that may go on is left out for now, since half a
    /// row of a grid would be read as other cells than the whole.
    /// </summary>
    public bool TryAdd(Line line, bool mayGoOn)
    {
        if (_isClosed)
        {
            return false;
        }

        line.SkipColumns(opening.Indent);
        _isClosed = opening.IsClosedBy(line, _context);
        bool isOwn = _isClosed || opening.IsContinuedBy(line, _context);
        if (isOwn && !mayGoOn)
        {
            _lines.Add(line.Position..line.End);
        }

        return isOwn;
    }

    /// <summary>Adds the finished block to the tree, or else its lines as text.</summary>
    /// <param name="parser">What reads the parts.</param>
    /// <param name="depth">How many divided blocks lie around this one.</param>
    /// <param name="mayGoOn">Whether more lines may yet come.</param>
    public void Finish(BlockParser parser, int depth, bool mayGoOn)
    {
        int count = 1 + _lines.FindLastIndex(line => !Characters.IsBlank(_text.AsSpan(line)));
        bool endsBlank = count < _lines.Count;
        _lines.RemoveRange(count, _lines.Count - count);

        // Each level of a nest reads the same characters again.
        _context.Expand(depth == 0 ? 0 : _lines.Sum(line => line.End.Value - line.Start.Value), opening.Opening.Start);
        int matched = tree.Matched;
        tree.Matched = tree.Containers.Length;
        tree.EndLine(wasBlank: false);
        BlockPart? whole = Divide();

        // A first line alone is not shown as text while more may come.
        bool isHeldBack = whole is null && mayGoOn && count == 1;
        if (!_interrupts)
        {
            RemovePlaceholder(isHeldBack);
        }

        if (whole is not null)
        {
            tree.CloseUnmatched();
            Add(whole, parser, isWhole: true);
        }
        else if (!isHeldBack)
        {
            AddParagraphs();
        }

        if (endsBlank)
        {
            tree.CloseUnmatched();
        }

        tree.EndLine(endsBlank);
        tree.Matched = matched;
    }

    private void RemovePlaceholder(bool isHeldBack)
    {
        if (isHeldBack && tree.Leaf.LoosenedList)
        {
            tree.UndoLoosening();
        }

        tree.RemoveLast();
    }

    private BlockPart? Divide()
    {
        try
        {
            BlockPart? whole = opening.Rule.Divide((RuleBlock)opening.Node, _lines.ConvertAll(line => _text[line]));
            if (whole is not null)
            {
                RuleFailure.CheckType(opening.Rule, whole.Node);
            }

            return whole;
        }
        catch (Exception exception) when (RuleFailure.IsTheRulesFault(exception))
        {
            throw opening.Failure(exception, _context, opening.Opening.Start);
        }
    }

    /// <summary>Adds a part with all that is in it, and returns the range that it covers.</summary>
    private (int Start, int End) Add(BlockPart part, BlockParser parser, bool isWhole)
    {
        if (!_context.Limits.AllowsRecursionTo(tree.Matched))
        {
            throw _context.TooDeep(opening.Opening.Start);
        }

        Range[] content = ContentOf(part);
        DividedSource source = new(_context.Source, content) { Whole = isWhole ? [.. _lines] : [] };
        RuleBlock node = part.Node with { Divided = new(source) };
        int index = tree.Blocks.Length;
        ref BlockRecord block = ref tree.Append(NodeKind.CustomBlock, opening.Opening.Start, opening.Opening.Start);
        tree.SetDetail(ref block, opening with { Node = node, IsComplete = content is [] && part.Parts is [] });
        tree.EnterLastChild();

        List<(int Start, int End)> covered = [];
        foreach (BlockPart inner in part.Parts)
        {
            covered.Add(Add(inner, parser, isWhole: false));
        }

        if (content is [Range first, ..])
        {
            parser.ParsePart(content);
            covered.Add((first.Start.Value, content[^1].End.Value));
        }

        tree.CloseCurrent();
        (int start, int end) = isWhole || covered is []
            ? (_lines[0].Start.Value, _lines[^1].End.Value)
            : (covered.Min(range => range.Start), covered.Max(range => range.End));
        tree.Blocks[index].Start = start;
        tree.Blocks[index].End = end;
        return (start, end);
    }

    /// <summary>Where the lines of a part are in the source.</summary>
    private Range[] ContentOf(BlockPart part)
    {
        var content = new Range[part.Lines.Length];
        for (int index = 0; index < content.Length; index++)
        {
            (int line, Range range) = part.Lines[index];
            bool isInOrder = line < _lines.Count && line > (index == 0 ? -1 : part.Lines[index - 1].Line);
            (int offset, int length) = isInOrder ? _lines[line].GetOffsetAndLength(_text.Length) : default;
            (int start, int end) = (range.Start.GetOffset(length), range.End.GetOffset(length));
            if (!isInOrder || start < 0 || start > end || end > length)
            {
                string reason = $"The range {range} of line {line} in a part is out of order or outside the block.";
                throw opening.Failure(new ArgumentException(reason), _context, opening.Opening.Start);
            }

            content[index] = (offset + start)..(offset + end);
        }

        return content;
    }

    private void AddParagraphs()
    {
        foreach (Range range in _lines)
        {
            Line line = Line.Of(_text, range.Start.Value, range.End.Value);
            if (line.IsBlank)
            {
                tree.CloseUnmatched();
            }
            else
            {
                ParagraphParser.AddLine(tree, line);
            }
        }
    }
}
