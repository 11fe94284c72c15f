using Markwright.Parsing;
using Markwright.Syntax;

namespace Markwright.Writing.Inlines;

/// <summary>Asks the rules without a trigger what they would find in a draft.</summary>
internal sealed class WordChecker(Draft draft, WriteContext context, InlineSyntax[] rules)
{
    private readonly RuleMemory _memory = new();

    private WordFinder Finder => field ??= new(rules, _memory, () => context.Definitions?.OfRules);

    /// <summary>
    /// Keeps each soft break that would be a space inside a word if its lines were joined, as in <c>Foo⏎Bar</c>.
    /// </summary>
    public void KeepBreaks()
    {
        if (!draft.Chars.Contains('\n'))
        {
            return;
        }

        _memory.Forget();
        string joined = draft.Chars.ToString().Replace('\n', ' ');
        foreach (FoundWord word in Finder.Find(joined, 0, joined.Length))
        {
            if (draft.Chars[word.Start..word.End].Contains('\n'))
            {
                draft.FreezeWhitespace(word.Start, word.End);
            }
        }
    }

    /// <summary>Rejects the spelling of each node that would not be found as it now stands.</summary>
    public void CheckNodes(SecondChoices choices)
    {
        // An unedited word follows its definition, as a reference does. In a stream, that may be still to come.
        if (!draft.SpelledNodes.Exists(IsNew) || context.Definitions is null)
        {
            return;
        }

        Dictionary<int, FoundWord> found = FindAll();
        foreach (SpelledNode node in draft.SpelledNodes.Where(IsNew))
        {
            bool isFound = found.TryGetValue(node.Trigger, out FoundWord word) && word.End == node.End;
            if (!isFound || !node.Word!.Equals(word.Node))
            {
                choices.Reject(node.Number);
            }
        }
    }

    private static bool IsNew(SpelledNode node) => node.Word is { IsPristine: false };

    /// <summary>What is found in each run of plain text, by its start. An escaped character starts a run.</summary>
    private Dictionary<int, FoundWord> FindAll()
    {
        _memory.Forget();
        Dictionary<int, FoundWord> found = [];
        int start = 0;
        for (int at = 0; at <= draft.Length; at++)
        {
            if (at < draft.Length && draft.IsBareText(at))
            {
                continue;
            }

            Finder.Find(draft.Chars, start, at).ForEach(word => found[word.Start] = word);
            start = draft.RoleAt(at) == Role.Escaped ? at : at + 1;
        }

        return found;
    }
}
