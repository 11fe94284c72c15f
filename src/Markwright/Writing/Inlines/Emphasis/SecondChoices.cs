namespace Markwright.Writing.Inlines;

/// <summary>
/// The nodes whose first spelling turned out not to work where they stand, which shows only once all is drafted.
/// They are known by their number in drafting order, since a custom node may make new ones for each draft.
/// </summary>
internal sealed class SecondChoices
{
    private HashSet<int>? _rejected;
    private int _next;

    /// <summary>Whether a spelling of the current draft was rejected, so that it must be drafted again.</summary>
    public bool NeedsNewDraft { get; private set; }

    public bool AreBareLinksRejected { get; private set; }

    /// <summary>Call before other inlines are drafted.</summary>
    public void Forget()
    {
        _rejected = null;
        AreBareLinksRejected = false;
    }

    public void StartDraft()
    {
        _next = 0;
        NeedsNewDraft = false;
    }

    /// <summary>Numbers the next node that has two spellings.</summary>
    public int NextNumber() => _next++;

    public bool IsRejected(int number) => _rejected is not null && _rejected.Contains(number);

    public void RejectBareLinks()
    {
        AreBareLinksRejected = true;
        NeedsNewDraft = true;
    }

    public void Reject(int number)
    {
        _rejected ??= [];
        NeedsNewDraft |= _rejected.Add(number);
    }
}
