using Markwright.Grammar;

namespace Markwright.Writing.Inlines;

/// <summary>
/// Tells whether a bracket of a link or of bare text is open at positions of a draft. They must be asked for in
/// ascending order.
/// </summary>
internal struct OpenBrackets(Draft draft)
{
    private int _scanned;
    private int _count;

    public bool AreOpenAt(int position)
    {
        for (; _scanned < position; _scanned++)
        {
            if (draft.IsBareText(_scanned) || draft.RoleAt(_scanned) is Role.LinkOpen or Role.LinkClose)
            {
                _count = Math.Max(0, _count + Characters.BracketStep(draft[_scanned]));
            }
        }

        return _count > 0;
    }
}
