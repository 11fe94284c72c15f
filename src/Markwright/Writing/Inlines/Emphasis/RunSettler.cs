using System.Runtime.InteropServices;
using Markwright.Grammar;

namespace Markwright.Writing.Inlines;

/// <summary>
/// Makes one choice of delimiters for a group of spans work. Where a run would not flank, the character beside it
/// becomes a reference. Where that does not help, or the run would pair with the wrong one, its span is written with
/// tags.
/// </summary>
internal sealed class RunSettler(Draft draft, DelimiterRules rules)
{
    /// <summary>
    /// Each span that takes tags changes its neighbours' runs. After this many rounds all take tags, to stay linear.
    /// </summary>
    private const int MostRounds = 4;
    private const int ReferenceCost = 30;
    private const int TagCost = 1000;

    /// <summary>The references that the last choice needed, with the role that each position had before.</summary>
    private readonly List<(int Position, Role Role)> _encoded = [];
    private int _first;
    private int _end;

    private Span<DelimitedSpan> Spans => CollectionsMarshal.AsSpan(draft.Spans);

    private Span<DelimitedSpan> Group => Spans[_first.._end];

    /// <summary>Moves on to the spans between two indexes. The references of the group before stay.</summary>
    public void StartGroup(int first, int end)
    {
        _first = first;
        _end = end;
        _encoded.Clear();
    }

    /// <summary>
    /// Undoes the last choice, settles the delimiters that are now in the draft, and returns what that costs.
    /// </summary>
    public int Settle()
    {
        foreach (ref DelimitedSpan span in Group)
        {
            bool isEmpty = span.ContentStart == span.Close;
            span.AsTags = isEmpty;
        }

        bool isSettled = false;
        for (int round = 0; !isSettled; round++)
        {
            StartRound(giveUp: round >= MostRounds);
            JoinRuns();
            bool allFlank = MakeRunsFlank();
            bool noneCloseEarly = KeepOpenersFromClosing();
            isSettled = allFlank && noneCloseEarly;
        }

        int cost = _encoded.Count * ReferenceCost;
        foreach (ref readonly DelimitedSpan span in Group)
        {
            cost += span.AsTags ? TagCost : 0;
        }

        return cost;
    }

    /// <summary>
    /// One run reads right only for an emphasis and a strong emphasis, one in the other. Three spans cannot share it,
    /// and <c>***a***</c> always has the emphasis outside.
    /// </summary>
    private static bool CanShareRun(in DelimitedSpan span, in DelimitedSpan parent, bool opens, bool closes)
    {
        bool isEmphasisAndStrong = span.Preferred is '*' or '_' && parent.Length != span.Length;
        bool joinsThree = (opens && parent.OpensWithParent) || (closes && parent.ClosesWithParent);
        bool hasStrongOutside = opens && closes && span.Length < parent.Length;
        return isEmphasisAndStrong && !joinsThree && !hasStrongOutside;
    }

    private void StartRound(bool giveUp)
    {
        foreach ((int position, Role role) in _encoded)
        {
            int length = char.IsSurrogatePair(draft[position], draft[position + 1]) ? 2 : 1;
            draft.Roles.Slice(position, length).Fill(role);
        }

        _encoded.Clear();
        foreach (ref DelimitedSpan span in Group)
        {
            span.AsTags |= giveUp;
            span.OpensWithParent = false;
            span.ClosesWithParent = false;
            span.OpensWithChild = false;
            span.ClosesWithChild = false;
        }
    }

    /// <summary>
    /// Equal characters that touch are one run. Notes where that reads right, and gives tags to the rest.
    /// </summary>
    private void JoinRuns()
    {
        Span<DelimitedSpan> spans = Spans;
        for (int index = _first; index < _end; index++)
        {
            ref DelimitedSpan span = ref spans[index];
            span.AsTags |= TouchesMarkup(span.Open, span.Length)
                || TouchesMarkup(span.Close, span.Length)
                || ExtendsSibling(index);
            if (!span.AsTags && span.HasParent)
            {
                JoinWithParent(ref span, ref spans[span.Parent]);
            }
        }
    }

    private void JoinWithParent(ref DelimitedSpan span, ref DelimitedSpan parent)
    {
        bool opens = parent.ContentStart == span.Open;
        bool closes = parent.Close == span.End;
        bool sharesRun = (opens || closes) && !parent.AsTags && draft[parent.Open] == draft[span.Open];
        if (!sharesRun)
        {
            return;
        }

        if (!CanShareRun(span, parent, opens, closes))
        {
            span.AsTags = true;
            return;
        }

        span.OpensWithParent = opens;
        span.ClosesWithParent = closes;
        parent.OpensWithChild |= opens;
        parent.ClosesWithChild |= closes;
    }

    /// <summary>
    /// Whether raw Markdown beside a delimiter would lengthen its run. An author's <c>\*</c> does not.
    /// </summary>
    private bool TouchesMarkup(int position, int length)
    {
        char delimiter = draft[position];
        bool followsMarkup = Holds(position - 1, delimiter, Role.Markup) && draft[position - 2] != '\\';
        return followsMarkup || Holds(position + length, delimiter, Role.Markup);
    }

    /// <summary>
    /// Whether a span's opener would be one run with the closer of the span before it, as in <c>*a**b*</c>.
    /// </summary>
    private bool ExtendsSibling(int index)
    {
        Span<DelimitedSpan> spans = Spans;
        int open = spans[index].Open;
        if (!Holds(open - 1, draft[open], Role.Delimiter))
        {
            return false;
        }

        // The delimiter before it is a sibling's closer or its parent's opener. Only the sibling's children lie between
        // in the list.
        int neighbour = index - 1;
        while (spans[neighbour].End != open && spans[neighbour].ContentStart != open)
        {
            neighbour--;
        }

        return spans[neighbour].End == open && !spans[neighbour].AsTags;
    }

    private bool Holds(int position, char character, Role role) =>
        draft[position] == character && draft.RoleAt(position) == role;

    private RunContext OpenerOf(in DelimitedSpan span) => new(draft, span.Open, span.OpeningRunEnd, rules);

    private RunContext CloserOf(in DelimitedSpan span) => new(draft, span.ClosingRunStart, span.End, rules);

    /// <summary>
    /// In <c>a**"b"**</c> the opener does not flank until the <c>a</c> is a reference. That may be the inner side of
    /// the next span out, so inner spans go first. Returns false if a span had to take tags.
    /// </summary>
    private bool MakeRunsFlank()
    {
        Span<DelimitedSpan> group = Group;
        bool allFlank = true;
        int encodedBefore;
        do
        {
            encodedBefore = _encoded.Count;
            for (int index = group.Length - 1; index >= 0; index--)
            {
                ref DelimitedSpan span = ref group[index];
                if (!span.AsTags)
                {
                    span.AsTags = !TryMakeFlank(span);
                    allFlank &= !span.AsTags;
                }
            }
        }
        while (_encoded.Count > encodedBefore);
        return allFlank;
    }

    private bool TryMakeFlank(in DelimitedSpan span) => TryMakeOpen(span) && TryMakeClose(span);

    private bool TryMakeOpen(in DelimitedSpan span)
    {
        if (span.OpensWithParent)
        {
            return true;
        }

        RunContext opener = OpenerOf(span);
        return opener.AlwaysOpens || TryEncode(opener.Before);
    }

    private bool TryMakeClose(in DelimitedSpan span)
    {
        if (span.ClosesWithParent)
        {
            return true;
        }

        RunContext closer = CloserOf(span);
        return closer.AlwaysCloses || TryEncode(closer.After);
    }

    private bool TryEncode(int position)
    {
        if (!draft.IsBareText(position))
        {
            return false;
        }

        Role role = draft.RoleAt(position);
        int start = draft.Encode(position);
        _encoded.Add((start, role));
        return true;
    }

    /// <summary>
    /// An opener that can also close would end a span around it, as the second asterisk of <c>*a*b*c*</c> does.
    /// Returns false if a span had to take tags.
    /// </summary>
    private bool KeepOpenersFromClosing()
    {
        bool noneClose = true;
        foreach (ref DelimitedSpan span in Group)
        {
            bool hasOwnOpener = !span.AsTags && !span.OpensWithParent;
            if (span.HasParent && hasOwnOpener && OpenerOf(span).MayClose && WouldCloseAnAncestor(span))
            {
                span.AsTags = true;
                noneClose = false;
            }
        }

        return noneClose;
    }

    private bool WouldCloseAnAncestor(in DelimitedSpan span)
    {
        Span<DelimitedSpan> spans = Spans;
        for (int index = span.Parent; index != DelimitedSpan.None; index = spans[index].Parent)
        {
            ref readonly DelimitedSpan ancestor = ref spans[index];
            if (!ancestor.AsTags && draft[ancestor.Open] == draft[span.Open] && !AreKeptApart(ancestor, span))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>In <c>*a**b**c*</c> the rule of three keeps the first two runs from pairing.</summary>
    private static bool AreKeptApart(in DelimitedSpan ancestor, in DelimitedSpan span)
    {
        bool hasJoinedRun = span.OpensWithChild || ancestor.OpensWithChild || ancestor.OpensWithParent;
        return !hasJoinedRun && Flanking.BreaksRuleOfThree(ancestor.Length, span.Length);
    }
}
