using Markwright.Syntax;

namespace Markwright.Parsing;

/// <summary>A node that a rule without a trigger has taken.</summary>
/// <param name="Node">The node.</param>
/// <param name="Start">Where it starts in the text that was searched.</param>
/// <param name="End">Where it ends.</param>
/// <param name="Expansion">How many characters it has from a definition.</param>
internal readonly record struct FoundWord(Inline Node, int Start, int End, long Expansion);

/// <summary>Offers plain text to the rules without a trigger. Each gets what those before it have left.</summary>
internal sealed class WordFinder(InlineSyntax[] rules, RuleMemory memory, Func<RuleDefinitions?> definitions)
{
    private readonly List<FoundWord> _found = [];

    /// <summary>The nodes in a run of a text, in order. The list is valid until the next call.</summary>
    /// <exception cref="MarkdownException">A rule has failed. The caller knows the place.</exception>
    public List<FoundWord> Find(ReadOnlySpan<char> text, int start, int end)
    {
        _found.Clear();
        Find(0, text, start, end);
        return _found;
    }

    private static void Scan(InlineSyntax rule, ref InlineCursor cursor)
    {
        try
        {
            rule.Scan(ref cursor);
            if (cursor.Node is not null && (cursor.Content is not null || Nesting.IsContainer(cursor.Node)))
            {
                throw new InvalidOperationException("Without a trigger, it can take only a node that has a TextOf.");
            }
        }
        catch (Exception exception) when (RuleFailure.IsTheRulesFault(exception))
        {
            throw RuleFailure.Of(rule, exception);
        }
    }

    private void Find(int rule, ReadOnlySpan<char> text, int start, int end)
    {
        while (rule < rules.Length && start < end)
        {
            InlineCursor cursor =
                new(text, start, end, NodeKind.Unknown, memory) { Definitions = definitions, CanSkip = true };
            Scan(rules[rule], ref cursor);
            if (cursor.Node is null)
            {
                rule++;
                continue;
            }

            RuleFailure.CheckType(rules[rule], cursor.Node);
            Find(rule + 1, text, start, cursor.Offset);
            start = cursor.Offset + cursor.Length;
            _found.Add(new(cursor.Node, cursor.Offset, start, cursor.Expansion));
        }
    }
}
