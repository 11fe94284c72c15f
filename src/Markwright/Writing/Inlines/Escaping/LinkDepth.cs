namespace Markwright.Writing.Inlines;

/// <summary>
/// Tells whether positions of a draft lie in the text of a link or an image. They must be asked for in ascending order.
/// </summary>
internal struct LinkDepth(Draft draft)
{
    private int _scanned;
    private int _depth;

    public bool IsInLink(int position)
    {
        ReadOnlySpan<Role> passed = draft.Roles[_scanned..position];
        _depth += passed.Count(Role.LinkOpen) - passed.Count(Role.LinkClose);
        _scanned = position;
        return _depth > 0;
    }
}
