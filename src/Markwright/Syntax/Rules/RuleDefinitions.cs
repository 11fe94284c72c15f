namespace Markwright.Syntax;

/// <summary>
/// The <see cref="RuleDefinition"/>s of a document, and what rules have made of them. Threads may share it.
/// </summary>
internal sealed class RuleDefinitions(IReadOnlyList<RuleDefinition> all)
{
    private readonly RuleMemory _memory = new();

    public IReadOnlyList<RuleDefinition> All { get; } = all;

    /// <summary>Those in a tree, the root included, in document order.</summary>
    public static IEnumerable<RuleDefinition> In(Node root) =>
        DefinitionIndex.BlocksIn(root, node => node is RuleDefinition).Cast<RuleDefinition>();

    public T Consult<T>(Func<IReadOnlyList<RuleDefinition>, T> study) =>
        _memory.TryRecall(study, out T known) ? known : _memory.Keep(study, study(All));
}
