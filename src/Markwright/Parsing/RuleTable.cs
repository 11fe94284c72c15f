using System.Buffers;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing;

/// <summary>The rules in force, by the characters that can start them. The parser and the writer ask it the same questions.</summary>
internal sealed class RuleTable
{
    public const string PunctuationButBackslash = "!\"#$%&'()*+,-./:;<=>?@[]^_`{|}~";
    public const string Punctuation = PunctuationButBackslash + "\\";

    private const int AsciiCount = 128;

    private readonly SyntaxRule[] _all;
    private readonly BlockSyntax[]?[] _blocks;
    private readonly InlineSyntax[]?[] _inlines = new InlineSyntax[AsciiCount][];
    private readonly DelimiterSyntax[]?[] _delimiters = new DelimiterSyntax[AsciiCount][];

    /// <param name="rules">The rules, of which an earlier one wins.</param>
    public RuleTable(IEnumerable<SyntaxRule> rules)
    {
        _all = [.. rules];
        char highestTrigger = _all.OfType<BlockSyntax>().SelectMany(rule => rule.Triggers).DefaultIfEmpty().Max();
        _blocks = new BlockSyntax[highestTrigger + 1][];
        HasDefinitions = Array.Exists(_all, rule => rule.NodeType.IsAssignableTo(typeof(RuleDefinition)));
        WordRules = [.. _all.OfType<InlineSyntax>().Where(rule => !rule.HasTrigger)];
        List<char> triggers = [];
        foreach (SyntaxRule rule in _all)
        {
            switch (rule)
            {
                case BlockSyntax block:
                    Register(_blocks, block.Triggers, block);
                    HasBlocks = true;
                    break;
                case InlineSyntax { HasTrigger: true } inline:
                    Register(_inlines, [inline.Trigger], inline);
                    triggers.Add(inline.Trigger);
                    break;
                case DelimiterSyntax delimiter:
                    Register(_delimiters, [delimiter.Delimiter[0]], delimiter);
                    triggers.Add(delimiter.Delimiter[0]);
                    break;
            }
        }

        InlineTriggers = SearchValues.Create([.. triggers]);
        Stops = new(string.Concat(triggers));
    }

    public ReadOnlySpan<SyntaxRule> All => _all;

    public bool HasBlocks { get; }

    /// <summary>Whether a text can hold a <see cref="RuleDefinition"/>.</summary>
    public bool HasDefinitions { get; }

    /// <summary>The inline rules without a trigger.</summary>
    public InlineSyntax[] WordRules { get; }

    /// <summary>The characters that can start an inline rule or a delimiter.</summary>
    public SearchValues<char> InlineTriggers { get; }

    /// <summary>Those, and the characters that can start a built-in inline.</summary>
    public SpecialCharacters Stops { get; }

    /// <summary>A range that a rule gave, counted from the start, if it lies after the trigger and within the length.</summary>
    public static Range AfterTrigger(Range range, int length, string name)
    {
        int start = range.Start.GetOffset(length);
        int end = range.End.GetOffset(length);
        return start >= 1 && start <= end && end <= length
            ? start..end
            : throw new ArgumentOutOfRangeException(name, range, $"The {name} must lie after the trigger and within what is taken.");
    }

    public ReadOnlySpan<BlockSyntax> BlocksAt(char first) => first < _blocks.Length ? _blocks[first] : default;

    public ReadOnlySpan<InlineSyntax> InlinesAt(char first) => first < AsciiCount ? _inlines[first] : default;

    public ReadOnlySpan<DelimiterSyntax> DelimitersAt(char first) => first < AsciiCount ? _delimiters[first] : default;

    /// <summary>The rule for a run of exactly this length, or null.</summary>
    public DelimiterSyntax? DelimiterFor(char character, int length)
    {
        foreach (DelimiterSyntax rule in DelimitersAt(character))
        {
            if (rule.Delimiter.Length == length)
            {
                return rule;
            }
        }

        return null;
    }

    /// <summary>Whether a parser would read this rule's Markdown as this rule's. An earlier delimiter may hide a later one.</summary>
    public bool Reads(SyntaxRule rule) => rule switch
    {
        DelimiterSyntax delimiter => DelimiterFor(delimiter.Delimiter[0], delimiter.Delimiter.Length) == rule,
        BlockSyntax or InlineSyntax => Array.IndexOf(_all, rule) >= 0,
        _ => false,
    };

    /// <summary>The rules that are other spellings for this type of built-in node.</summary>
    public IEnumerable<SyntaxRule> SpellingsOf(Node node) => _all.Where(rule => rule.NodeType == node.GetType());

    /// <summary>The first of those, or null.</summary>
    public SyntaxRule? SpellingOf(Node node) => SpellingsOf(node).FirstOrDefault();

    /// <summary>Offers the cursor to each rule for its character, and returns the one that takes it, or null.</summary>
    /// <exception cref="MarkdownException">A rule has failed. The caller knows the place.</exception>
    public InlineSyntax? Scan(ref InlineCursor cursor)
    {
        foreach (InlineSyntax rule in InlinesAt(cursor.Text[0]))
        {
            try
            {
                rule.Scan(ref cursor);
            }
            catch (Exception exception) when (RuleFailure.IsTheRulesFault(exception))
            {
                throw RuleFailure.Of(rule, exception);
            }

            if (cursor.IsHeldBack)
            {
                return null;
            }

            if (cursor.Node is not null)
            {
                RuleFailure.CheckType(rule, cursor.Node);
                return rule;
            }
        }

        return null;
    }

    /// <inheritdoc cref="Scan(ref InlineCursor)"/>
    public BlockSyntax? Scan(ref BlockCursor cursor)
    {
        foreach (BlockSyntax rule in BlocksAt(cursor.Line[0]))
        {
            try
            {
                rule.Scan(ref cursor);
            }
            catch (Exception exception) when (RuleFailure.IsTheRulesFault(exception))
            {
                throw RuleFailure.Of(rule, exception);
            }

            if (cursor.Node is not null)
            {
                RuleFailure.CheckType(rule, cursor.Node);
                RuleFailure.CheckShape(rule, cursor);
                return rule;
            }
        }

        return null;
    }

    /// <summary>Whether a line, without its indentation, would start a rule's block.</summary>
    public bool StartsBlock(ReadOnlySpan<char> line, bool inParagraph) => BlockStartedBy(line, inParagraph) is not null;

    /// <summary>The rule whose block that is, or null.</summary>
    public BlockSyntax? BlockStartedBy(ReadOnlySpan<char> line, bool inParagraph)
    {
        if (line.IsEmpty || BlocksAt(line[0]).IsEmpty)
        {
            return null;
        }

        BlockCursor cursor = new(line, 0, Characters.SkipSpacesBack(line, 0, line.Length), inParagraph, new());
        return Scan(ref cursor);
    }

    private static void Register<T>(T[]?[] byCharacter, ReadOnlySpan<char> triggers, T rule)
    {
        foreach (char trigger in triggers)
        {
            byCharacter[trigger] = [.. byCharacter[trigger] ?? [], rule];
        }
    }
}
