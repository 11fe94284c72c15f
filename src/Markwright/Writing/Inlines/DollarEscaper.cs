using Markwright.Grammar;

namespace Markwright.Writing.Inlines;

/// <summary>
/// Escapes the dollars in text if any two could make math. <c>$5 or $6</c> and <c>$A/$B</c> stay as they are.
/// </summary>
internal sealed class DollarEscaper(Draft draft)
{
    private readonly List<int> _dollars = [];

    public void Reset() => _dollars.Clear();

    public void Add(int position) => _dollars.Add(position);

    public void Escape()
    {
        if (_dollars.Count > 0 && (draft.Formulas.Count > 0 || MayPair()))
        {
            foreach (int at in _dollars)
            {
                draft.Escape(at);
            }
        }
    }

    private bool MayPair()
    {
        foreach (int opener in _dollars)
        {
            if (MayOpen(opener))
            {
                // Whatever could close a later opener could close this one.
                return HasCloserAfter(opener);
            }
        }

        return false;
    }

    private bool HasCloserAfter(int opener)
    {
        for (int at = draft.Next('$', opener + 2); at < draft.Length; at = draft.Next('$', at + 1))
        {
            if (MayClose(at))
            {
                return true;
            }
        }

        return false;
    }

    private bool MayOpen(int at)
    {
        bool mayBeLongForm = draft[at + 1] is '$' or '`';
        return mayBeLongForm || (!IsSpace(at + 1) && !IsLetterOrDigit(at - 1));
    }

    private bool MayClose(int at)
    {
        bool mayBeLongForm = draft[at + 1] == '$' || draft[at - 1] is '$' or '`';
        return mayBeLongForm || (!IsSpace(at - 1) && !IsLetterOrDigit(at + 1));
    }

    private bool IsSpace(int at) => Characters.IsSeparator(draft[at]) && !draft.HasEscapeAt(at);

    private bool IsLetterOrDigit(int at) => char.IsAsciiLetterOrDigit(draft[at]) && !draft.HasEscapeAt(at);
}
