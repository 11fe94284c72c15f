using System.Runtime.CompilerServices;
using Markwright.Events;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing.Blocks;

/// <summary>Finds the block structure, a line at a time: first the containers that the line continues, then what it starts.</summary>
internal sealed class BlockParser(BlockTree tree)
{
    private RuleBlockParser? _rules;
    private BlockStart _possibleInParagraph;
    private BlockStart _possibleElsewhere;
    private Fence _fence;
    private HtmlBlockKind _htmlKind;

    // No thematic break starts before this offset. It keeps each marker of "- - - - … x" from reading the whole line.
    private int _noBreakBefore;

    // How many containers every line continues: the document, and those around a part of a divided block.
    private int _floor;

    public void Parse()
    {
        ParseContext context = tree.Context;
        Begin(context);

        Line line = new(context.Text, context.Landmarks.LineEnds, context.Text.StartsWith('\uFEFF') ? 1 : 0);
        if (context.Flavor.FrontMatter && context.IsAtTop)
        {
            FrontMatterParser.TryRead(tree, ref line);
        }

        // Only a line without a line ending can be undecided, so for whole texts this matches no line.
        int undecidedEnd = context.Options.Partial ? context.Text.Length : -1;
        while (line.MoveNext())
        {
            if (IsPlainContinuation(line))
            {
                ParagraphParser.AddLine(tree, line);
                continue;
            }

            MatchContainers(ref line);
            if (_rules is not null)
            {
                _rules.ReadLine(line);
            }
            else if (line.End != undecidedEnd || !HoldsBack(ref line))
            {
                ReadLine(ref line);
            }
        }

        _rules?.FinishLeaf(isAtEnd: true);
        if (context.Options.Partial)
        {
            UnfinishedBlocks.CloseAll(tree);
        }
        else
        {
            tree.CloseAll();
        }
    }

    /// <summary>Reads pieces of lines as the children of the innermost container, which none of them can end.</summary>
    public void ParsePart(ReadOnlySpan<Range> lines)
    {
        (int floor, RuleBlockParser outer) = (_floor, _rules!);
        _floor = tree.Matched;
        _rules = outer.ForPart();
        _noBreakBefore = 0;
        tree.EndLine(wasBlank: false);
        foreach (Range range in lines)
        {
            Line line = Line.Of(tree.Context.Text, range.Start.Value, range.End.Value);
            MatchContainers(ref line);
            _rules.ReadLine(line);
        }

        _rules.FinishLeaf();
        tree.Matched = _floor;
        tree.CloseUnmatched();
        (_floor, _rules) = (floor, outer);
    }

    /// <summary>Whether a line that may go on is left out for now. It may also be cut short.</summary>
    public bool HoldsBack(ref Line line) => UnfinishedBlocks.HoldsBack(tree, ref line, _fence);

    /// <summary>Reads what is left of a line after the margins of its containers.</summary>
    public void ReadLine(ref Line line)
    {
        bool isTaken = tree.AllMatched && ContinueVerbatimLeaf(ref line);
        if (!isTaken)
        {
            ReadContent(ref line);
        }
    }

    public void Clear() => _rules = null;

    private static Started AsContainer(bool started) => started ? Started.Container : Started.Nothing;

    private static Started AsLeaf(bool started) => started ? Started.Leaf : Started.Nothing;

    private void Begin(ParseContext context)
    {
        _rules = context.Rules is { HasBlocks: true } rules ? new(tree, this, rules, new()) : null;
        _possibleInParagraph = BlockStarts.Possible(context.Flavor, inParagraph: true);
        _possibleElsewhere = BlockStarts.Possible(context.Flavor, inParagraph: false);
        _noBreakBefore = 0;
        _floor = 1;
        tree.Begin();
    }

    /// <summary>Most lines of wrapped prose start with a letter, and so go on with the paragraph whatever containers are open.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsPlainContinuation(in Line line) =>
        tree.LeafKind == NodeKind.Paragraph && line.Indent == 0 && char.IsAsciiLetter(line.First) && _rules is null;

    private void MatchContainers(ref Line line)
    {
        Span<OpenContainer> containers = tree.Containers;
        int matched = _floor;
        while (matched < containers.Length)
        {
            bool continues = Continue(in containers[matched], matched, ref line);
            if (!continues)
            {
                break;
            }

            matched++;

            // An empty line continues all but a quote and an empty item.
            // Without the jump, each blank line after "- - - - … x" would visit every list.
            if (line.Position == line.End && matched > containers[^1].InnermostQuote)
            {
                matched = Math.Max(matched, containers.Length - 1);
            }
        }

        tree.Matched = matched;
    }

    /// <summary>Takes the container's prefix off the line, and tells whether the line had it.</summary>
    private bool Continue(in OpenContainer container, int depth, ref Line line) => container.Kind switch
    {
        NodeKind.BlockQuote or NodeKind.Admonition => QuoteParser.Continue(tree, container, ref line),
        NodeKind.ListItem or NodeKind.DefinitionDescription => ListParser.ContinueItem(container, ref line),
        NodeKind.FootnoteDefinition => line.TrySkipMargin(FootnoteParser.Margin),
        NodeKind.CustomBlock => _rules!.ContinueContainer(container, depth, ref line),

        // A list ends when something other than an item is added to it.
        _ => true,
    };

    /// <summary>Gives the line to the open leaf if that keeps its lines as they are, and tells whether it took it.</summary>
    private bool ContinueVerbatimLeaf(ref Line line) => tree.LeafKind switch
    {
        NodeKind.CodeBlock when tree.Leaf.Flags == EventFlags.Indented => IndentedCodeParser.Continue(tree, ref line),
        NodeKind.CodeBlock => FencedCodeParser.Continue(tree, ref line, _fence),
        NodeKind.HtmlBlock => HtmlBlockParser.Continue(tree, ref line, _htmlKind),
        NodeKind.CustomBlock => _rules!.ContinueLeaf(ref line),
        _ => false,
    };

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
        else if (started == Started.Nothing)
        {
            AddText(line);
        }

        tree.EndLine(wasBlank);
    }

    private void AddText(in Line line)
    {
        bool isRow = tree.LeafKind == NodeKind.Table && TableParser.TryAddRow(tree, line);
        if (!isRow)
        {
            ParagraphParser.AddLine(tree, line);
        }
    }

    private Started Start(ref Line line)
    {
        if (line.Indent >= Line.CodeIndent)
        {
            return AsLeaf(IndentedCodeParser.TryOpen(tree, ref line));
        }

        Started started = _rules is null ? Started.Nothing : _rules.Start(ref line);
        BlockStart possible = BlockStarts.CanStartWith(line.First) ? PossibleOn(line) : BlockStart.None;

        // A start can fail for what stands above it, as an underline below link definitions does. Then the next one is tried.
        while (started == Started.Nothing && possible != BlockStart.None)
        {
            BlockStart start = BlockStarts.Find(line.Content, possible);
            if (start == BlockStart.None)
            {
                break;
            }

            started = Open(start, ref line);
            possible &= ~start;
        }

        return started;
    }

    private BlockStart PossibleOn(in Line line)
    {
        BlockStart possible = tree.InParagraph ? _possibleInParagraph : _possibleElsewhere;

        // A lone tag does not even interrupt a paragraph that it would continue lazily.
        possible &= tree.LeafKind == NodeKind.Paragraph ? ~BlockStart.LoneTag : possible;
        possible &= line.ContentStart < _noBreakBefore ? ~BlockStart.ThematicBreak : possible;
        return possible;
    }

    // Inlined, the starts would use up what the compiler is willing to inline into the loop over lines.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private Started Open(BlockStart start, ref Line line) => start switch
    {
        BlockStart.Quote => QuoteParser.Open(tree, ref line),
        BlockStart.AtxHeading => HeadingParser.AddAtx(tree, line),
        BlockStart.Fence => FencedCodeParser.Open(tree, line, out _fence),
        BlockStart.ThematicBreak => AddThematicBreak(line),
        BlockStart.Html or BlockStart.LoneTag => HtmlBlockParser.Open(tree, ref line, out _htmlKind),
        BlockStart.ListItem or BlockStart.WeakListItem => OpenItem(ref line),
        BlockStart.SetextUnderline => AsLeaf(HeadingParser.TryUnderline(tree, line)),
        BlockStart.DelimiterRow => AsLeaf(TableParser.TryOpen(tree, line)),
        BlockStart.FootnoteDefinition => FootnoteParser.Open(tree, ref line),
        BlockStart.Description => AsContainer(DefinitionListParser.TryOpenDescription(tree, ref line)),
        BlockStart.None => Started.Nothing,
    };

    private Started OpenItem(ref Line line)
    {
        if (line.ContentStart >= _noBreakBefore)
        {
            _noBreakBefore = line.ContentStart + BlockStarts.SkipRuleCharacters(line.Content);
        }

        return ListParser.OpenItem(tree, ref line);
    }

    private Started AddThematicBreak(in Line line)
    {
        tree.Add(NodeKind.ThematicBreak, line.ContentStart, line.End);
        return Started.Leaf;
    }
}

/// <summary>What the rest of a line has started.</summary>
internal enum Started
{
    Nothing,

    /// <summary>A container, after whose marker more blocks may start.</summary>
    Container,

    /// <summary>A block that takes all of the line.</summary>
    Leaf,
}
