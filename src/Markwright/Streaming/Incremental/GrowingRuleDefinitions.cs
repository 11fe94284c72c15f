using Markwright.Syntax;

namespace Markwright.Streaming.Incremental;

/// <summary>The definitions of rules in a text that grows, and which of its stretches have consulted them.</summary>
internal sealed class GrowingRuleDefinitions
{
    private readonly List<RuleDefinition> _all = [];

    /// <summary>Those that were withdrawn and have not been added again, with the first on top.</summary>
    private readonly Stack<RuleDefinition> _withdrawn = [];

    private readonly HashSet<int> _askers = [];
    private RuleDefinitions? _known;
    private bool _hasChanged;

    /// <summary>
    /// Whether some are withdrawn, and so are missing from <see cref="_all"/> but not from <see cref="_known"/>.
    /// </summary>
    private bool IsReopened => _withdrawn.Count > 0;

    /// <param name="asker">The index of the finished stretch that asks, if any.</param>
    public RuleDefinitions Ask(int? asker)
    {
        if (asker is int index)
        {
            _askers.Add(index);
        }

        return IsReopened ? new([.. _all]) : _known ??= new([.. _all]);
    }

    /// <summary>Forgets the definitions from an offset on, which are about to be read again.</summary>
    public void WithdrawFrom(int offset)
    {
        while (_all is [.., RuleDefinition last] && last.Position!.Value.Start.Offset >= offset)
        {
            _withdrawn.Push(last);
            _all.RemoveAt(_all.Count - 1);
        }
    }

    /// <summary>Adds the definitions of a parsed tree that follows all earlier ones.</summary>
    public void AddFrom(Document document)
    {
        foreach (RuleDefinition definition in RuleDefinitions.In(document))
        {
            _withdrawn.TryPop(out RuleDefinition? before);
            _hasChanged |= before != definition;
            _all.Add(definition);
        }
    }

    /// <summary>
    /// The stretches that have consulted the definitions if those have changed since the last call, or else null.
    /// </summary>
    public IEnumerable<int>? TakeChanges()
    {
        bool hasChanged = _hasChanged || IsReopened;
        _withdrawn.Clear();
        _hasChanged = false;
        _known = hasChanged ? null : _known;
        return hasChanged ? _askers : null;
    }
}
