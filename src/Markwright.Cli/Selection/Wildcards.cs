namespace Markwright.Cli.Selection;

/// <summary>
/// A pattern of single items and of stars for any number of items: the characters of a name, or the names of a path.
/// </summary>
internal sealed class Wildcards<T>
{
    private readonly List<(bool IsStar, Func<T, bool> Takes)> _steps = [];

    public void AddItem(Func<T, bool> takes) => _steps.Add((IsStar: false, takes));

    public void AddStar() => _steps.Add((IsStar: true, _ => true));

    /// <summary>
    /// After a mismatch only the last star takes one more item. Retrying earlier ones would take exponential time.
    /// </summary>
    public bool Matches(ReadOnlySpan<T> items)
    {
        int step = 0;
        int item = 0;
        (int Step, int Item)? retry = null;
        while (item < items.Length)
        {
            if (IsStar(step))
            {
                step++;
                retry = (step, item + 1);
            }
            else if (step < _steps.Count && _steps[step].Takes(items[item]))
            {
                step++;
                item++;
            }
            else if (retry is { } point)
            {
                (step, item) = point;
                retry = (step, item + 1);
            }
            else
            {
                return false;
            }
        }

        while (IsStar(step))
        {
            step++;
        }

        return step == _steps.Count;
    }

    private bool IsStar(int step) => step < _steps.Count && _steps[step].IsStar;
}
