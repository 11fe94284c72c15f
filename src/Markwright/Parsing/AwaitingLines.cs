using Markwright.Grammar;

namespace Markwright.Parsing;

/// <summary>Finds the lines for which a rule says <see cref="BlockSyntax.AwaitsCloser"/>.</summary>
internal static class AwaitingLines
{
    /// <summary>Whether a line, without its indentation, is one.</summary>
    public static bool IsOne(ReadOnlySpan<char> line, RuleTable? rules)
    {
        if (rules is null || line.IsEmpty)
        {
            return false;
        }

        foreach (BlockSyntax rule in rules.BlocksAt(line[0]))
        {
            if (Asks(rule, line))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// Whether a text may hold one. Its margins are not known, so every trigger counts as a line's start.
    /// </summary>
    public static bool MayBeIn(ReadOnlySpan<char> text, RuleTable? rules)
    {
        if (rules is not { HasBlocks: true })
        {
            return false;
        }

        int lineEnd = 0;
        for (int at = 0; at < text.Length; at++)
        {
            if (rules.BlocksAt(text[at]).IsEmpty)
            {
                continue;
            }

            lineEnd = at < lineEnd ? lineEnd : Characters.LineEnd(text, at);
            if (IsOne(text[at..lineEnd], rules))
            {
                return true;
            }
        }

        return false;
    }

    private static bool Asks(BlockSyntax rule, ReadOnlySpan<char> line)
    {
        try
        {
            return rule.AwaitsCloser(line);
        }
        catch (Exception exception) when (RuleFailure.IsTheRulesFault(exception))
        {
            throw RuleFailure.Of(rule, exception);
        }
    }
}
