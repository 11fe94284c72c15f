using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Extensions;

/// <summary>
/// The abbreviations of a document as a trie, so that finding them costs the same however many there are.
/// </summary>
internal sealed class Glossary
{
    private const int Root = 0;

    /// <summary>
    /// With the label <c>!</c>, each character of <c>!!!!…</c> would otherwise look at all those after it.
    /// </summary>
    private const int MostPunctuation = 16;

    private readonly Dictionary<long, int> _edges = [];

    /// <summary>For each state, the abbreviation that ends there, or null.</summary>
    private readonly List<Abbreviation?> _words = [null];

    public static Glossary Of(IReadOnlyList<RuleDefinition> definitions)
    {
        Glossary glossary = new();
        foreach (AbbreviationDefinition definition in definitions.OfType<AbbreviationDefinition>())
        {
            glossary.Add(definition);
        }

        return glossary;
    }

    /// <summary>The first abbreviation in a text, and the longest of those that start there.</summary>
    public Abbreviation? FindFirst(ReadOnlySpan<char> text, out int start)
    {
        bool isAtWordStart = true;
        for (start = 0; start < text.Length && _edges.Count > 0; start++)
        {
            if (isAtWordStart && LongestAt(text[start..]) is { } word)
            {
                return word;
            }

            isAtWordStart =
                Characters.IsWhitespace(text[start]) || (isAtWordStart && Characters.IsAsciiPunctuation(text[start]));
        }

        return null;
    }

    private static long Edge(int state, char next) => ((long)state << 16) | next;

    /// <summary>Whether a word ends before this text. In <c>1A.1</c> it goes on after the period.</summary>
    private static bool EndsWord(ReadOnlySpan<char> after)
    {
        int index = 0;
        while (index < MostPunctuation && Characters.IsAsciiPunctuation(Characters.At(after, index)))
        {
            index++;
        }

        return Characters.IsWhitespace(Characters.At(after, index));
    }

    private void Add(AbbreviationDefinition definition)
    {
        int state = Root;
        foreach (char next in definition.Label)
        {
            bool isNew = _edges.TryAdd(Edge(state, next), _words.Count);
            if (isNew)
            {
                _words.Add(null);
            }

            state = _edges[Edge(state, next)];
        }

        _words[state] ??= new(definition.Label, definition.Description);
    }

    private Abbreviation? LongestAt(ReadOnlySpan<char> text)
    {
        Abbreviation? longest = null;
        int state = Root;
        for (int index = 0; index < text.Length && _edges.TryGetValue(Edge(state, text[index]), out int next); index++)
        {
            state = next;
            if (_words[state] is { } word && EndsWord(text[(index + 1)..]))
            {
                longest = word;
            }
        }

        return longest;
    }
}
