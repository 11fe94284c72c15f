namespace Markwright.Syntax;

/// <summary>
/// The <see cref="RuleDefinition"/>s of a document, and what rules have made of them. Threads may share it.
/// </summary>
internal sealed class RuleDefinitions(IReadOnlyList<RuleDefinition> all)
{
    private (Delegate Study, object Result)[] _results = [];

    public IReadOnlyList<RuleDefinition> All { get; } = all;

    /// <summary>Those in a tree, the root included, in document order.</summary>
    public static IEnumerable<RuleDefinition> In(Node root)
    {
        if (root is RuleDefinition own)
        {
            yield return own;
        }

        for (TreeCursor cursor = new(root); cursor.MoveNext();)
        {
            if (cursor.Current is RuleDefinition definition)
            {
                yield return definition;
            }
            else if (cursor.Current is Paragraph or Heading or Inline)
            {
                cursor.SkipChildren();
            }
        }
    }

    public T Consult<T>(Func<IReadOnlyList<RuleDefinition>, T> study)
        where T : class
    {
        foreach ((Delegate known, object result) in _results)
        {
            if (known.Equals(study))
            {
                return (T)result;
            }
        }

        T value = study(All);
        _results = [.. _results.Where(known => known.Result is not T), (study, value)];
        return value;
    }
}
