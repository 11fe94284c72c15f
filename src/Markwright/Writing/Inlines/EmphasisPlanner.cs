using System.Runtime.InteropServices;
using Markwright.Grammar;

namespace Markwright.Writing.Inlines;

/// <summary>
/// Chooses how each emphasis is written: with the style's delimiter, else with the other one, else with a character
/// reference beside it, and only then with tags. Spans that nest or touch constrain each other and are chosen together.
/// </summary>
internal sealed class EmphasisPlanner(Draft draft, WriteContext context)
{
    /// <summary>Up to this many spans every choice is weighed. Larger groups are chosen one span at a time, which keeps it linear.</summary>
    private const int MostWeighed = 6;
    private const int MostRounds = 4;
    private const int ReferenceCost = 30;
    private const int TagCost = 1000;

    private readonly List<(int Position, Role Role)> _encoded = [];
    private readonly bool _strikethrough = context.Flavor.Strikethrough;
    private int _first;
    private int _end;

    private Span<EmphasisSpan> Spans => CollectionsMarshal.AsSpan(draft.Spans);

    public void Plan()
    {
        Span<EmphasisSpan> spans = Spans;
        foreach (ref readonly EmphasisSpan span in spans)
        {
            if (!OpensPath(span))
            {
                EscapeTildesAround(span.Open, span.Length);
            }

            EscapeTildesAround(span.Close, span.Length);
        }

        for (_first = 0; _first < spans.Length; _first = _end)
        {
            int reach = spans[_first].End;
            for (_end = _first + 1; _end < spans.Length && spans[_end].Open <= reach; _end++)
            {
                reach = Math.Max(reach, spans[_end].End);
            }

            _encoded.Clear();
            if (_end - _first <= MostWeighed)
            {
                ChooseCheapest();
            }
            else
            {
                ChooseInTurn();
            }

            WriteTags();
        }
    }

    private static char OtherThan(char delimiter) => delimiter switch { '*' => '_', '_' => '*', _ => delimiter };

    /// <summary>GitHub looks past a tilde for the character beside a delimiter, but not past the backslash before one.</summary>
    private void EscapeTildesAround(int position, int length)
    {
        if (_strikethrough && draft[position - 1] == '~')
        {
            draft.Escape(position - 1);
        }

        if (_strikethrough && draft[position + length] == '~')
        {
            draft.Escape(position + length);
        }
    }

    /// <summary>After a space, <c>*~/bin*</c> opens whichever character a parser looks at.</summary>
    private bool OpensPath(in EmphasisSpan span) =>
        span.Preferred != '~' && draft.Chars[(span.Open + span.Length)..] is ['~', '/', ..] && draft[span.Open - 1] is ' ' or '\n' && draft.RoleAt(span.Open - 1) < Role.Escaped;

    private void ChooseCheapest()
    {
        (int best, int lowest) = (0, Weigh(0));
        if (lowest == 0)
        {
            return;
        }

        for (int swaps = 1; swaps < 1 << (_end - _first) && lowest > 1; swaps++)
        {
            if (Weigh(swaps) is int cost && cost < lowest)
            {
                (best, lowest) = (swaps, cost);
            }
        }

        Weigh(best);
    }

    /// <param name="swaps">One bit for each span that takes the other delimiter, the last span's lowest.</param>
    private int Weigh(int swaps)
    {
        int cost = 0;
        for (int index = _first; index < _end; index++)
        {
            ref EmphasisSpan span = ref Spans[index];
            bool swapped = (swaps >> (_end - 1 - index) & 1) != 0;
            SetDelimiter(span, swapped ? OtherThan(span.Preferred) : span.Preferred);
            cost += swapped ? span.Length : 0;
        }

        return cost + Settle();
    }

    private void ChooseInTurn()
    {
        foreach (ref EmphasisSpan span in Spans[_first.._end])
        {
            bool inWord = char.IsLetterOrDigit(draft[span.Open - 1]) || char.IsLetterOrDigit(draft[span.End]);
            char choice = inWord && span.Preferred == '_' ? '*' : span.Preferred;
            bool touches = IsDelimiter(span.Open - 1, choice) || IsDelimiter(span.End, choice) && span.Parent >= 0 && Spans[span.Parent].Close == span.End;
            bool repeats = span.Parent >= 0 && Spans[span.Parent].Length == span.Length && draft[Spans[span.Parent].Open] == choice;
            SetDelimiter(span, touches || repeats ? OtherThan(choice) : choice);
        }

        Settle();
    }

    private bool IsDelimiter(int position, char delimiter) => draft[position] == delimiter && draft.RoleAt(position) == Role.Delimiter;

    private void SetDelimiter(in EmphasisSpan span, char delimiter)
    {
        Span<char> chars = draft.Chars;
        chars[span.Open] = chars[span.Open + span.Length - 1] = chars[span.Close] = chars[span.End - 1] = delimiter;
    }

    /// <summary>Makes the chosen delimiters work, with references and tags, and returns what those cost.</summary>
    private int Settle()
    {
        Span<EmphasisSpan> group = Spans[_first.._end];
        foreach (ref EmphasisSpan span in group)
        {
            span.AsTags = span.Open + span.Length == span.Close;
        }

        for (int round = 0; ; round++)
        {
            UndoEncoding();
            foreach (ref EmphasisSpan span in group)
            {
                span.AsTags |= round >= MostRounds;
                span.OpensWithParent = span.ClosesWithParent = span.OpensWithChild = span.ClosesWithChild = false;
            }

            JoinRuns();
            if (MakeRunsFlank() & KeepOpenersFromClosing())
            {
                break;
            }
        }

        int cost = _encoded.Count * ReferenceCost;
        foreach (ref readonly EmphasisSpan span in group)
        {
            cost += span.AsTags ? TagCost : 0;
        }

        return cost;
    }

    private void UndoEncoding()
    {
        foreach ((int position, Role role) in _encoded)
        {
            draft.Roles.Slice(position, char.IsSurrogatePair(draft[position], draft[position + 1]) ? 2 : 1).Fill(role);
        }

        _encoded.Clear();
    }

    /// <summary>
    /// Equal characters that touch are one run. That reads right only for an emphasis and a strong emphasis, one in the other,
    /// and <c>***a***</c> always has the emphasis outside.
    /// </summary>
    private void JoinRuns()
    {
        Span<EmphasisSpan> spans = Spans;
        for (int index = _first; index < _end; index++)
        {
            ref EmphasisSpan span = ref spans[index];
            char delimiter = draft[span.Open];
            span.AsTags |= TouchesMarkup(span.Open, span.Length, delimiter) || TouchesMarkup(span.Close, span.Length, delimiter) || FollowsSibling(index);
            if (span.AsTags || span.Parent < 0)
            {
                continue;
            }

            ref EmphasisSpan parent = ref spans[span.Parent];
            bool opens = parent.Open + parent.Length == span.Open;
            bool closes = parent.Close == span.End;
            if (parent.AsTags || draft[parent.Open] != delimiter || !(opens || closes))
            {
                continue;
            }

            span.AsTags = parent.Length == span.Length || (opens && parent.OpensWithParent) || (closes && parent.ClosesWithParent) || (opens && closes && span.Length == 1);
            if (!span.AsTags)
            {
                (span.OpensWithParent, span.ClosesWithParent) = (opens, closes);
                parent.OpensWithChild |= opens;
                parent.ClosesWithChild |= closes;
            }
        }
    }

    /// <summary>Whether raw Markdown beside a delimiter would lengthen its run. An author's <c>\*</c> does not.</summary>
    private bool TouchesMarkup(int position, int length, char delimiter) =>
        (draft[position - 1] == delimiter && draft.RoleAt(position - 1) == Role.Markup && draft[position - 2] != '\\')
        || (draft[position + length] == delimiter && draft.RoleAt(position + length) == Role.Markup);

    private bool FollowsSibling(int index)
    {
        Span<EmphasisSpan> spans = Spans;
        int open = spans[index].Open;
        if (!IsDelimiter(open - 1, draft[open]))
        {
            return false;
        }

        // The span before it in the list is that sibling or lies in it.
        int sibling = index - 1;
        while (sibling >= _first && spans[sibling].End != open && spans[sibling].Open + spans[sibling].Length != open)
        {
            sibling--;
        }

        return spans[sibling].End == open && !spans[sibling].AsTags;
    }

    private RunContext OpenerOf(in EmphasisSpan span) => new(draft, span.Open, span.Open + (span.OpensWithChild ? 3 : span.Length), _strikethrough);

    private RunContext CloserOf(in EmphasisSpan span) => new(draft, span.End - (span.ClosesWithChild ? 3 : span.Length), span.End, _strikethrough);

    /// <summary>
    /// In <c>a**"b"**</c> the opener does not flank until the <c>a</c> is a reference. That may be the inner side of the next
    /// span out, so inner spans go first. Returns false if a span had to become tags.
    /// </summary>
    private bool MakeRunsFlank()
    {
        Span<EmphasisSpan> spans = Spans;
        bool settled = true;
        for (int before = -1; before != _encoded.Count;)
        {
            before = _encoded.Count;
            for (int index = _end - 1; index >= _first; index--)
            {
                ref EmphasisSpan span = ref spans[index];
                if (!span.AsTags && !((span.OpensWithParent || OpenerOf(span) is var opener && (opener.AlwaysOpens || TryEncode(opener.Before)))
                    && (span.ClosesWithParent || CloserOf(span) is var closer && (closer.AlwaysCloses || TryEncode(closer.After)))))
                {
                    span.AsTags = true;
                    settled = false;
                }
            }
        }

        return settled;
    }

    private bool TryEncode(int position)
    {
        if (!draft.IsBareText(position))
        {
            return false;
        }

        Role role = draft.RoleAt(position);
        _encoded.Add((draft.Encode(position), role));
        return true;
    }

    /// <summary>An opener that can also close would end a span around it, as the second asterisk of <c>*a*b*c*</c> does.</summary>
    private bool KeepOpenersFromClosing()
    {
        Span<EmphasisSpan> spans = Spans;
        bool settled = true;
        foreach (ref EmphasisSpan span in spans[_first.._end])
        {
            if (span.Parent < 0 || span.AsTags || span.OpensWithParent || !OpenerOf(span).MayClose)
            {
                continue;
            }

            for (int outer = span.Parent; outer >= 0 && !span.AsTags; outer = spans[outer].Parent)
            {
                ref readonly EmphasisSpan around = ref spans[outer];
                bool keptApart = !span.OpensWithChild && !around.OpensWithChild && !around.OpensWithParent && Flanking.BreaksRuleOfThree(around.Length, span.Length);
                span.AsTags = !around.AsTags && draft[around.Open] == draft[span.Open] && !keptApart;
            }

            settled &= !span.AsTags;
        }

        return settled;
    }

    private void WriteTags()
    {
        foreach (ref readonly EmphasisSpan span in Spans[_first.._end])
        {
            if (span.AsTags)
            {
                draft.Roles[span.Open + span.Length - 1] = draft.Roles[span.End - 1] = Role.Dropped;
                (draft.Roles[span.Open], draft.Roles[span.Close]) = (Role.StartTag, Role.EndTag);
            }
        }
    }
}
