namespace Markwright.Parsing;

/// <summary>What rules have found out about one text, by type.</summary>
internal sealed class RuleMemory
{
    private List<object>? _results;

    public T Recall<T>(ReadOnlySpan<char> text, Func<ReadOnlySpan<char>, T> study)
        where T : class
    {
        _results ??= [];
        foreach (object known in _results)
        {
            if (known is Result<T> result && result.Study.Equals(study))
            {
                return result.Value;
            }
        }

        T value = study(text);
        _results.RemoveAll(static known => known is Result<T>);
        _results.Add(new Result<T>(study, value));
        return value;
    }

    /// <summary>Call before another text is read.</summary>
    public void Forget() => _results?.Clear();

    private sealed record Result<T>(Delegate Study, T Value);
}
