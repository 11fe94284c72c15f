using Markwright.Grammar;
using Markwright.Syntax;
using Markwright.Writing;
using Markwright.Writing.Inlines;

namespace Markwright.Formatting;

/// <summary>
/// Walks the blocks of a parsed page in order, and gathers the stretches that formatting must leave alone.
/// </summary>
internal sealed class PageScanner
{
    /// <summary>How many abbreviations of several words are searched for. Each takes a pass over the page.</summary>
    private const int MostAbbreviations = 100;

    private readonly Page _page;
    private readonly MarkdownLimits _limits;
    private readonly Stretches _stretches;
    private readonly Comments _comments;
    private readonly EngineRule[] _engineRules;

    /// <summary>
    /// For each of the engine's readings, the blocks of code that it finds and that we have not met yet.
    /// </summary>
    private readonly HashSet<(int Start, int End)>[] _engineCode;
    private Block _top = null!;
    private int _abbreviations;

    private PageScanner(Page page, MarkdownOptions options)
    {
        _page = page;
        _limits = options.Limits;
        _stretches = new(page);
        _comments = new(page);
        _engineRules = options.RuleTable is null
            ? page.Caution.Blocks
            : [.. Caution.RuleNodeRows, .. page.Caution.Blocks];
        _engineCode = Array.ConvertAll(page.Caution.Fences, reading => reading.Find(page).ToHashSet());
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
        Keep(_comments.Finish());
        Keep(_page.Caution.FrontMatter?.Invoke(_page));
        _stretches.Add(RegionRule.FindAll(_page));
        foreach (HashSet<(int Start, int End)> blocks in _engineCode)
        {
            _stretches.Add(blocks.Select(code => Stretch.Lines(code.Start, code.End)));
        }

        return _stretches.IsEmpty ? KeptParts.None : _stretches.ToRanges();
    }

    private void Visit(Node node, Node? previous, Spot? parent, int depth)
    {
        Keep(_comments.Enter(node));
        if (IsIndented(node, isTopLevel: depth == 1) && _stretches.IsInComponent(node.SourceStart))
        {
            Keep(Stretch.Lines(node.SourceStart, node.SourceEnd));
        }

        NodeKind kind = node.NodeKind;
        bool holdsText = kind is NodeKind.Paragraph or NodeKind.Heading or NodeKind.Table or NodeKind.HtmlBlock
            or NodeKind.DefinitionTerm;
        if (holdsText && node is not Paragraph { Inlines: [AuthoredInlines { MayHoldForeignSyntax: false }] })
        {
            KeepForeignSyntax(node, previous);
        }

        Spot? spot = _engineRules.Length == 0 || kind == NodeKind.BlockTitle
            ? null
            : new(_page, node, previous, parent);
        if (spot is not null)
        {
            ApplyEngineRules(spot);
        }

        if (holdsText || kind == NodeKind.BlockTitle || node.Children.IsEmpty || RuleNodes.IsWhole(node))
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

    private void Keep(Stretch? stretch)
    {
        if (stretch is not null)
        {
            _stretches.Add(stretch.Value);
        }
    }

    private bool IsIndented(Node block, bool isTopLevel)
    {
        // The range of an HTML block includes its indentation.
        bool hasSpaceAtStart = Characters.IsSpaceOrTab(Characters.At(_page.Text, block.SourceStart - 1))
            || Characters.IsSpaceOrTab(Characters.At(_page.Text, block.SourceStart));
        return (isTopLevel && hasSpaceAtStart) || block is CodeBlock { IsIndented: true };
    }

    private void KeepForeignSyntax(Node leaf, Node? previous)
    {
        IReadOnlyList<ForeignMatch> matches = new LeafScanner(_page, leaf).Scan();
        if (matches.Count == 0)
        {
            return;
        }

        Reach reach = new(_page, leaf, previous, _stretches.IsCopied);
        foreach (ForeignMatch match in matches)
        {
            if (match.Extent == Extent.Comment)
            {
                Keep(_comments.Read(match.Start, match.End, leaf, _top, _stretches.IsCopied(match.Start, match.End)));
            }

            if (match.Extent == Extent.Abbreviation && _abbreviations < MostAbbreviations)
            {
                Stretch[] uses = reach.UsesOf(match);
                _abbreviations += Math.Sign(uses.Length);
                _stretches.Add(uses);
            }

            _stretches.Add(reach.Of(match));
        }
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
                _stretches.Add(rule.StretchesOf(spot, _top));
            }
        }
    }

    private void CompareReadings(CodeBlock code)
    {
        (int Start, int End) range =
            (Characters.SkipSpaces(_page.Text, code.SourceStart), _page.LineEnd(code.SourceEnd));
        foreach (HashSet<(int Start, int End)> blocks in _engineCode)
        {
            bool isReadAlike = blocks.Remove(range);
            if (!isReadAlike)
            {
                Keep(Stretch.Lines(range.Start, range.End));
            }
        }
    }
}
