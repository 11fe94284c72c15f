namespace Markwright.Syntax;

/// <summary>
/// What rules have found out about one text or one set of definitions. Each result is known by the delegate that made
/// it. Threads may share it, and at worst make a result twice.
/// </summary>
internal sealed class RuleMemory
{
    private object[] _results = [];

    public bool TryRecall<T>(Delegate study, out T value)
    {
        foreach (object known in _results)
        {
            if (known is Result<T> result && result.Study.Equals(study))
            {
                value = result.Value;
                return true;
            }
        }

        value = default!;
        return false;
    }

    /// <summary>
    /// Returns the value. It takes the place of any other of its type, since a lambda that captures is a new delegate
    /// for each call.
    /// </summary>
    public T Keep<T>(Delegate study, T value)
    {
        _results = [.. Array.FindAll(_results, known => known is not Result<T>), new Result<T>(study, value)];
        return value;
    }

    /// <summary>Call before another text is read.</summary>
    public void Forget() => _results = [];

    private sealed record Result<T>(Delegate Study, T Value);
}
