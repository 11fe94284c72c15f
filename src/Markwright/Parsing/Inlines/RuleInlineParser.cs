using Markwright.Events;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing.Inlines;

/// <summary>What the rules made of a special character.</summary>
internal enum RuleOutcome
{
    Declined,
    Read,

    /// <summary>The rest of a text that is still arriving is the unfinished start of a rule's node.</summary>
    HeldBack,
}

/// <summary>Reads the inlines of rules in one document. The content of such a node is a scope, across whose edges nothing pairs.</summary>
internal sealed class RuleInlineParser(
    ParseContext context,
    TokenList tokens,
    DelimiterRuns delimiters,
    LinkParser links,
    CodeSpans codeSpans,
    AngleBrackets angleBrackets)
{
    private readonly RuleTable _rules = context.Rules!;
    private readonly LeafText _leaf = context.Leaf;
    private readonly RuleMemory _memory = new();
    private readonly Stack<Scope> _scopes = [];
    private readonly Func<RuleDefinitions?> _definitions = () => context.Definitions.KnownToRules(context.Outer);
    private WordFinder? _words;
    private bool _isUnfinished;

    /// <summary>Where the text that is being read ends: with the innermost scope, or with the leaf.</summary>
    public int TextEnd { get; private set; }

    public bool InScope => _scopes.Count > 0;

    public void Restart(int length, bool isUnfinished)
    {
        _memory.Forget();
        _isUnfinished = isUnfinished;
        TextEnd = length;
    }

    /// <summary>Offers a special character to the rules, and moves the position to where reading goes on if one takes it.</summary>
    public RuleOutcome Read(ReadOnlySpan<char> text, ref int position)
    {
        char trigger = text[position];
        if (!_rules.InlinesAt(trigger).IsEmpty)
        {
            RuleOutcome outcome = ReadNode(ref position);
            if (outcome != RuleOutcome.Declined)
            {
                return outcome;
            }
        }

        bool startsRun = position == tokens.TextStart || text[position - 1] != trigger;
        if (!startsRun || _rules.DelimitersAt(trigger).IsEmpty)
        {
            return RuleOutcome.Declined;
        }

        if (_rules.DelimiterFor(trigger, Characters.SkipRun(text, position, trigger) - position) is not { } rule)
        {
            return RuleOutcome.Declined;
        }

        position = delimiters.Read(text, position, rule);
        return RuleOutcome.Read;
    }

    /// <summary>The nodes of the rules without a trigger in a run of plain text.</summary>
    public List<FoundWord> FindWords(int start, int end)
    {
        _words ??= new(_rules.WordRules, _memory, _definitions);
        try
        {
            return _words.Find(_leaf.Span, start, end);
        }
        catch (MarkdownException failure) when (RuleFailure.IsTheRulesFault(failure))
        {
            throw context.Placed(failure, _leaf.ToSource(start));
        }
    }

    public MarkdownEvent EventFor(FoundWord word)
    {
        context.Expand(word.Expansion, _leaf.ToSource(word.Start));
        return EventFor(word.Node, EventType.Leaf, word.Start, word.End, word.End..word.End);
    }

    /// <summary>Ends the innermost scope, whose content has been read, and returns the position after its node.</summary>
    public int LeaveScope()
    {
        Scope scope = _scopes.Pop();
        delimiters.Resolve(scope.Delimiters);
        links.LeaveScope(scope.Brackets);
        codeSpans.LeaveScope(scope.Backticks);
        angleBrackets.MissingTerminators = scope.MissingTerminators;

        int contentEnd = TextEnd;
        TextEnd = scope.OuterTextEnd;
        return tokens.Add(TokenKind.Close, contentEnd, scope.NodeEnd);
    }

    private RuleOutcome ReadNode(ref int position)
    {
        InlineCursor cursor = new(_leaf.Span, position, TextEnd, KindEndingAt(position), _memory)
        {
            IsUnfinished = _isUnfinished && !InScope,
            Definitions = _definitions,
        };
        InlineSyntax? rule = Scan(ref cursor, out bool isContainer);
        if (cursor.IsHeldBack)
        {
            return RuleOutcome.HeldBack;
        }

        if (rule is null)
        {
            return RuleOutcome.Declined;
        }

        context.Expand(cursor.Expansion, _leaf.ToSource(position));
        if (rule.IsLink)
        {
            links.DeactivateOpenBrackets();
        }

        int end = position + cursor.Length;
        position = cursor switch
        {
            { WrapsPrevious: true } => AddAroundPrevious(cursor.Node!, position, end),
            { Content: { } content } => EnterScope(rule, cursor.Node!, new(position, cursor.Length), content),
            _ => AddChildless(cursor.Node!, position, end, isContainer),
        };
        return RuleOutcome.Read;
    }

    private InlineSyntax? Scan(ref InlineCursor cursor, out bool isContainer)
    {
        InlineSyntax? rule = null;
        try
        {
            rule = _rules.Scan(ref cursor);
            isContainer = rule is not null && Nesting.IsContainer(cursor.Node!);
            return rule;
        }
        catch (Exception exception) when (RuleFailure.IsTheRulesFault(exception))
        {
            MarkdownException failure = exception as MarkdownException ?? RuleFailure.Of(rule!, exception);
            throw context.Placed(failure, _leaf.ToSource(cursor.Offset));
        }
    }

    /// <summary>The kind of the code span, link or image that ends at the position.</summary>
    private NodeKind KindEndingAt(int position)
    {
        if (tokens.Count == 0 || tokens.TextStart != position)
        {
            return NodeKind.Unknown;
        }

        return tokens[tokens.Count - 1].Kind switch
        {
            TokenKind.Code or TokenKind.CodeOverLines => NodeKind.InlineCode,
            TokenKind.Close when links.LastLink.End == position => tokens.Prepared(tokens[links.LastLink.Token]).Kind,
            _ => NodeKind.Unknown,
        };
    }

    private int AddChildless(Inline node, int start, int end, bool isContainer)
    {
        MarkdownEvent e = EventFor(node, isContainer ? EventType.Start : EventType.Leaf, start, end, end..end);
        if (!isContainer)
        {
            return tokens.AddLeaf(start, end, e);
        }

        tokens.Add(TokenKind.Open, start, end, tokens.Prepare(e));
        return tokens.Add(TokenKind.Close, end, end);
    }

    private int AddAroundPrevious(Inline node, int markerStart, int end)
    {
        bool wrapsCode = tokens[tokens.Count - 1].IsCode;
        int index = wrapsCode ? tokens.Count - 1 : links.LastLink.Token;
        Token child = tokens[index];
        int wrapper = tokens.Prepare(EventFor(node, EventType.Start, child.Start, end, child.Start..markerStart));
        if (wrapsCode)
        {
            tokens[index] = new(TokenKind.Open, child.Start, child.Start, wrapper);
            tokens.Add(child.Kind, child.Start, child.End, child.Backticks);
        }
        else
        {
            // One token opens both. Inserting another would move all of the link's, which makes nested images quadratic.
            MarkdownEvent link = tokens.Prepared(child);
            tokens.Prepare(link);
            tokens[index] = child with { Kind = TokenKind.OpenWrapped, Data = wrapper };
        }

        return tokens.Add(TokenKind.Close, markerStart, end);
    }

    /// <summary>Opens a node whose content is parsed, and returns where that starts.</summary>
    private int EnterScope(InlineSyntax rule, Inline node, Slice whole, Range content)
    {
        if (_scopes.Count >= context.Limits.MaxDepth)
        {
            throw context.TooDeep(_leaf.ToSource(whole.Start));
        }

        int contentStart = whole.Start + content.Start.Value;
        int contentEnd = whole.Start + content.End.Value;
        _scopes.Push(new()
        {
            NodeEnd = whole.End,
            OuterTextEnd = TextEnd,
            Delimiters = delimiters.Count,
            Brackets = links.EnterScope(rule.IsLink),
            Backticks = codeSpans.EnterScope(),
            MissingTerminators = angleBrackets.MissingTerminators,
        });
        TextEnd = contentEnd;

        MarkdownEvent start = EventFor(node, EventType.Start, whole.Start, whole.End, contentStart..contentEnd);
        return tokens.Add(TokenKind.Open, whole.Start, contentStart, tokens.Prepare(start));
    }

    private MarkdownEvent EventFor(Inline node, EventType type, int start, int end, Range content) => NodeEvents.Create(node, type) with
    {
        Source = context.Source,
        SourceStart = _leaf.ToSource(start),
        SourceEnd = _leaf.ToSource(end),
        Markers = new(_leaf.ToSource(content.Start.Value), _leaf.ToSource(content.End.Value)),
    };

    /// <summary>What to go back to after the content of a node.</summary>
    private readonly record struct Scope(
        int NodeEnd,
        int OuterTextEnd,
        int Delimiters,
        LinkParser.Scope Brackets,
        CodeSpans.Scope Backticks,
        int MissingTerminators);
}
