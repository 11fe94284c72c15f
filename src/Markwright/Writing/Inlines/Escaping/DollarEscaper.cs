using Markwright.Grammar;

namespace Markwright.Writing.Inlines;

/// <summary>
/// Escapes the dollars in text if any two could make math. <c>$5 or $6</c> and <c>$A/$B</c> stay as they are.
/// </summary>
internal sealed class DollarEscaper(Draft draft, MarkdownFlavor flavor)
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

    private bool MayPair() => MayPair(spaced: false) || (flavor.SpacedMath && MayPair(spaced: true));

    /// <param name="spaced">Whether the form is <c>$ a $</c>, and not <c>$a$</c>.</param>
    private bool MayPair(bool spaced)
    {
        foreach (int opener in _dollars)
        {
            if (MayOpen(opener, spaced))
            {
                // Whatever could close a later opener could close this one.
                return HasCloserAfter(opener, spaced);
            }
        }

        return false;
    }

    private bool HasCloserAfter(int opener, bool spaced)
    {
        for (int at = draft.Next('$', opener + 2); at < draft.Length; at = draft.Next('$', at + 1))
        {
            if (MayClose(at, spaced))
            {
                return true;
            }
        }

        return false;
    }

    private bool MayOpen(int at, bool spaced)
    {
        bool mayBeLongForm = draft[at + 1] is '$' or '`';
        return mayBeLongForm || (IsSpace(at + 1) == spaced && !IsLetterOrDigit(at - 1));
    }

    private bool MayClose(int at, bool spaced)
    {
        bool mayBeLongForm = draft[at + 1] == '$' || draft[at - 1] is '$' or '`';
        return mayBeLongForm || (IsSpace(at - 1) == spaced && !IsLetterOrDigit(at + 1));
    }

    private bool IsSpace(int at) => Characters.IsSeparator(draft[at]) && !draft.HasEscapeAt(at);

    private bool IsLetterOrDigit(int at) => char.IsAsciiLetterOrDigit(draft[at]) && !draft.HasEscapeAt(at);
}
