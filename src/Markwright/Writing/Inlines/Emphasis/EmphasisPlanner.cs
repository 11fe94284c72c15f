using System.Runtime.InteropServices;
using Markwright.Grammar;

namespace Markwright.Writing.Inlines;

/// <summary>
/// Chooses how each emphasis is written: with the style's delimiter, else with the other one, else with a character
/// reference beside it, and only then with tags. Spans that nest or touch constrain each other, and are chosen as a
/// group.
/// </summary>
internal sealed class EmphasisPlanner(Draft draft, DelimiterRules rules)
{
    /// <summary>
    /// Up to this many spans every choice is weighed. Larger groups are chosen one span at a time, to stay linear.
    /// </summary>
    private const int MostWeighed = 6;

    /// <summary>What it costs to give one emphasis its other delimiter. No change costs less.</summary>
    private const int LeastCost = 1;

    private readonly RunSettler _settler = new(draft, rules);

    private Span<DelimitedSpan> Spans => CollectionsMarshal.AsSpan(draft.Spans);

    public void Plan()
    {
        if (rules.HasStrikethrough)
        {
            EscapeTildesBesideDelimiters();
        }

        int first = 0;
        while (first < Spans.Length)
        {
            int end = EndOfGroup(first);
            Span<DelimitedSpan> group = Spans[first..end];
            _settler.StartGroup(first, end);
            if (group.Length <= MostWeighed)
            {
                ChooseCheapest(group);
            }
            else
            {
                ChooseInTurn(group);
            }

            MarkTags(group);
            first = end;
        }
    }

    private static char OtherThan(char delimiter, in DelimitedSpan span) =>
        delimiter == span.Preferred ? span.Alternative : span.Preferred;

    /// <summary>
    /// GitHub looks past a tilde for the character beside a delimiter, but not past the backslash before one.
    /// </summary>
    private void EscapeTildesBesideDelimiters()
    {
        foreach (ref readonly DelimitedSpan span in Spans)
        {
            if (!OpensBeforePath(span))
            {
                EscapeIfTilde(span.Open - 1);
                EscapeIfTilde(span.ContentStart);
            }

            EscapeIfTilde(span.Close - 1);
            EscapeIfTilde(span.End);
        }
    }

    private void EscapeIfTilde(int position)
    {
        if (draft[position] == '~')
        {
            draft.Escape(position);
        }
    }

    /// <summary>After a space, <c>*~/bin*</c> opens whichever character a parser looks at.</summary>
    private bool OpensBeforePath(in DelimitedSpan span)
    {
        bool followsSpace = draft[span.Open - 1] is ' ' or '\n' && !draft.HasEscapeAt(span.Open - 1);
        return followsSpace && span.Preferred != '~' && draft.Chars[span.ContentStart..] is ['~', '/', ..];
    }

    /// <summary>The index after the last span that lies in or touches the group that starts with this one.</summary>
    private int EndOfGroup(int first)
    {
        Span<DelimitedSpan> spans = Spans;
        int reach = spans[first].End;
        int end = first + 1;
        while (end < spans.Length && spans[end].Open <= reach)
        {
            reach = Math.Max(reach, spans[end].End);
            end++;
        }

        return end;
    }

    private void ChooseCheapest(Span<DelimitedSpan> group)
    {
        int best = 0;
        int lowest = Apply(group, swaps: 0);
        if (lowest == 0)
        {
            return;
        }

        for (int swaps = 1; swaps < 1 << group.Length && lowest > LeastCost; swaps++)
        {
            int cost = Apply(group, swaps);
            if (cost < lowest)
            {
                best = swaps;
                lowest = cost;
            }
        }

        Apply(group, best);
    }

    /// <summary>Writes one choice of delimiters into the draft, and returns what it costs.</summary>
    /// <param name="group">The spans.</param>
    /// <param name="swaps">
    /// One bit for each span that takes its alternative delimiter. The last span has the lowest.
    /// </param>
    private int Apply(Span<DelimitedSpan> group, int swaps)
    {
        int cost = 0;
        int bit = 1 << group.Length;
        foreach (ref readonly DelimitedSpan span in group)
        {
            bit >>= 1;
            bool isSwapped = (swaps & bit) != 0;
            SetDelimiter(span, isSwapped ? span.Alternative : span.Preferred);
            cost += isSwapped ? span.Length : 0;
        }

        return cost + _settler.Settle();
    }

    private void ChooseInTurn(Span<DelimitedSpan> group)
    {
        foreach (ref readonly DelimitedSpan span in group)
        {
            bool isInWord = Unicode.IsLetterOrDigit(draft[span.Open - 1]) || Unicode.IsLetterOrDigit(draft[span.End]);
            char choice = isInWord && span.Preferred == '_' ? span.Alternative : span.Preferred;
            bool clashes = IsDelimiter(span.Open - 1, choice) || ClashesWithParent(span, choice);
            SetDelimiter(span, clashes ? OtherThan(choice, span) : choice);
        }

        _settler.Settle();
    }

    /// <summary>Whether the two closers would be one run, or the two spans would be spelled alike.</summary>
    private bool ClashesWithParent(in DelimitedSpan span, char choice)
    {
        if (!span.HasParent)
        {
            return false;
        }

        ref readonly DelimitedSpan parent = ref Spans[span.Parent];
        return draft[parent.Open] == choice && (parent.Close == span.End || parent.Length == span.Length);
    }

    private bool IsDelimiter(int position, char delimiter) =>
        draft[position] == delimiter && draft.RoleAt(position) == Role.Delimiter;

    private void SetDelimiter(in DelimitedSpan span, char delimiter)
    {
        Span<char> chars = draft.Chars;
        for (int offset = 0; offset < span.Length; offset++)
        {
            chars[span.Open + offset] = delimiter;
            chars[span.Close + offset] = delimiter;
        }
    }

    private void MarkTags(Span<DelimitedSpan> group)
    {
        foreach (ref readonly DelimitedSpan span in group)
        {
            if (span.AsTags)
            {
                draft.Roles.Slice(span.Open, span.Length).Fill(Role.Dropped);
                draft.Roles.Slice(span.Close, span.Length).Fill(Role.Dropped);
                draft.Roles[span.Open] = Role.StartTag;
                draft.Roles[span.Close] = Role.EndTag;
            }
        }
    }
}
