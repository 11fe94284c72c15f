using Markwright.Grammar;
using Markwright.Syntax;
using Markwright.Writing.Inlines;

namespace Markwright.Formatting;

/// <summary>Walks the blocks of a parsed page in order, and gathers the stretches that formatting must leave alone.</summary>
internal sealed class PageScanner
{
    private readonly Page _page;
    private readonly MarkdownLimits _limits;
    private readonly Stretches _stretches;
    private readonly Comments _comments;
    private readonly LeafScanner _leaves;
    private readonly EngineRule[] _engineRules;

    /// <summary>For each of the engine's readings, the blocks of code that it finds and that we have not met yet.</summary>
    private readonly HashSet<(int Start, int End)>[] _engineCode;
    private Block _top = null!;

    private PageScanner(Page page, MarkdownOptions options)
    {
        _page = page;
        _limits = options.Limits;
        _stretches = new(page);
        _comments = new(page, _stretches);
        _leaves = new(page, _stretches, _comments);
        bool isPlain = page.Engine == SiteEngine.None && options.RuleTable is null;
        _engineRules = isPlain ? [] : EngineRules.For(page.Engine);
        _engineCode = isPlain ? [] : Array.ConvertAll(FenceReading.For(page.Engine), reading => reading.Find(page).ToHashSet());
    }

    public static KeptParts Scan(Page page, IEnumerable<Block> blocks, MarkdownOptions options)
    {
        PageScanner scanner = new(page, options);
        Block? previous = null;
        foreach (Block block in blocks)
        {
            if (block is FrontMatter)
            {
                page.BodyStart = page.NextLineStart(block.SourceEnd);
            }

            scanner._top = block;
            scanner.Visit(block, previous, parent: null, depth: 1);
            previous = block;
        }

        return scanner.Finish();
    }

    private KeptParts Finish()
    {
        _comments.Finish();
        foreach (HashSet<(int Start, int End)> blocks in _engineCode)
        {
            foreach ((int start, int end) in blocks)
            {
                _stretches.CopyLines(start, end);
            }
        }

        return _stretches.IsEmpty ? KeptParts.None : _stretches.ToRanges();
    }

    private void Visit(Node node, Node? previous, Spot? parent, int depth)
    {
        _comments.Enter(node);
        if (IsIndented(node, isTopLevel: depth == 1) && _leaves.IsInComponent(node.SourceStart))
        {
            _stretches.CopyLines(node.SourceStart, node.SourceEnd);
        }

        NodeKind kind = node.NodeKind;
        bool holdsText = kind is NodeKind.Paragraph or NodeKind.Heading or NodeKind.Table or NodeKind.HtmlBlock or NodeKind.DefinitionTerm;
        if (holdsText && node is not Paragraph { Inlines: [AuthoredInlines { MayHoldForeignSyntax: false }] })
        {
            _leaves.Scan(node, previous, _top);
        }

        Spot? spot = _engineRules.Length == 0 || kind == NodeKind.BlockTitle ? null : new(_page, node, previous, parent);
        if (spot is not null)
        {
            ApplyEngineRules(spot);
        }

        if (holdsText || kind == NodeKind.BlockTitle || node.Children.IsEmpty)
        {
            return;
        }

        if (!_limits.AllowsRecursionTo(depth / 2))
        {
            throw _limits.TooDeep();
        }

        Node? sibling = null;
        foreach (Node child in node.Children)
        {
            Visit(child, sibling, spot, depth + 1);
            sibling = child;
        }
    }

    private bool IsIndented(Node block, bool isTopLevel)
    {
        // The range of an HTML block includes its indentation.
        bool hasSpaceAtStart = Characters.IsSpaceOrTab(Characters.At(_page.Text, block.SourceStart - 1))
            || Characters.IsSpaceOrTab(Characters.At(_page.Text, block.SourceStart));
        return (isTopLevel && hasSpaceAtStart) || block is CodeBlock { IsIndented: true };
    }

    private void ApplyEngineRules(Spot spot)
    {
        if (spot.Node is CodeBlock { IsIndented: false } code)
        {
            CompareReadings(code);
        }

        foreach (EngineRule rule in _engineRules)
        {
            if (!_stretches.IsCopied(spot.Node.SourceStart - 1, spot.Node.SourceEnd) && rule.Applies(spot))
            {
                Apply(rule.Keep, spot);
            }
        }
    }

    private void CompareReadings(CodeBlock code)
    {
        (int Start, int End) range = (Characters.SkipSpaces(_page.Text, code.SourceStart), _page.LineEnd(code.SourceEnd));
        foreach (HashSet<(int Start, int End)> blocks in _engineCode)
        {
            bool isReadAlike = blocks.Remove(range);
            if (!isReadAlike)
            {
                _stretches.CopyLines(range.Start, range.End);
            }
        }
    }

    private void Apply(Keep keep, Spot spot)
    {
        Node node = spot.Node;
        switch (keep)
        {
            case Keep.Delimiters:
                foreach (Node emphasis in node.Descendants().Where(inline => inline is Emphasis or Strong))
                {
                    _stretches.KeepText(emphasis.SourceStart, emphasis.SourceStart + 1);
                }

                break;
            case Keep.HardBreaks:
                foreach (HardBreak hardBreak in node.Descendants<HardBreak>())
                {
                    _stretches.KeepText(hardBreak.SourceStart, _page.NextLineStart(hardBreak.SourceStart));
                }

                break;
            case Keep.Images:
                foreach (Node image in node.Descendants().Where(inline => inline is Image or ReferenceImage))
                {
                    _stretches.KeepText(image.SourceStart, image.SourceEnd);
                }

                break;
            case Keep.Layout:
                _stretches.KeepLayout(node.SourceStart, node.SourceEnd);
                break;
            case Keep.Gap:
                _stretches.KeepLayout(spot.Previous!.SourceEnd - 1, node.SourceStart + 1);
                break;
            case Keep.Block:
                _stretches.CopyLines(node.SourceStart, node.SourceEnd);
                break;
            case Keep.Pair:
                _stretches.CopyLines(spot.Previous!.SourceStart, node.SourceEnd);
                break;
            case Keep.Rest:
                _stretches.CopyLines(node.SourceStart, _top.SourceEnd);
                break;
        }
    }
}
