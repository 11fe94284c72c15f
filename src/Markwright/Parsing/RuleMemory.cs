namespace Markwright.Parsing;

/// <summary>Makes what a rule wants to know of a whole text, such as an index of its closing tags.</summary>
public delegate T TextStudy<out T>(ReadOnlySpan<char> text);

/// <summary>What rules have found out about one text, by type.</summary>
internal sealed class RuleMemory
{
    private List<object>? _results;

    /// <param name="text">The text.</param>
    /// <param name="key">The rule's own delegate, by which the result is known.</param>
    /// <param name="study">Calls it.</param>
    public T Recall<T>(ReadOnlySpan<char> text, Delegate key, TextStudy<T> study)
        where T : class
    {
        _results ??= [];
        foreach (object known in _results)
        {
            if (known is Result<T> result && result.Key.Equals(key))
            {
                return result.Value;
            }
        }

        T value = study(text);
        _results.RemoveAll(static known => known is Result<T>);
        _results.Add(new Result<T>(key, value));
        return value;
    }

    /// <summary>Call before another text is read.</summary>
    public void Forget() => _results?.Clear();

    private sealed record Result<T>(Delegate Key, T Value);
}
