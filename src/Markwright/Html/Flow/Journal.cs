namespace Markwright.Html.Flow;

/// <summary>
/// How to undo each change to a document's heading ids and footnotes, for a document whose end is rendered again.
/// </summary>
internal sealed class Journal
{
    private readonly Stack<Action> _undo = [];

    public int Mark => _undo.Count;

    public void Record(Action undo) => _undo.Push(undo);

    public void Rewind(int mark)
    {
        while (_undo.Count > mark)
        {
            _undo.Pop()();
        }
    }
}
