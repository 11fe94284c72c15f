using Markwright.Buffers;
using Markwright.Events;
using Markwright.Grammar;
using Markwright.Syntax;

namespace Markwright.Parsing;

/// <summary>The link and footnote definitions that the block pass found.</summary>
internal sealed class Definitions
{
    private readonly LabelMap<int> _linkLabels = new();
    private readonly LabelMap<int> _footnoteLabels = new();
    private PooledList<MarkdownEvent> _links = new();
    private List<RuleDefinition>? _ofRules;
    private RuleDefinitions? _knownToRules;

    public bool HasLinks => _links.Count > 0;

    /// <summary>Keeps a definition's event, even for a label that is taken, and returns its index.</summary>
    public int AddLink(ReadOnlySpan<char> label, in MarkdownEvent definition)
    {
        _linkLabels.TryAdd(label, _links.Count);
        definition.CopyTo(ref _links.Next(), EventType.Leaf);
        return _links.Count - 1;
    }

    public void AddFootnote(ReadOnlySpan<char> label) => _footnoteLabels.TryAdd(label, 0);

    public void Add(RuleDefinition definition)
    {
        _ofRules ??= [];
        _ofRules.Add(definition);
    }

    /// <summary>Those of rules in the document that the text is a piece of, if any, and then the text's own.</summary>
    public RuleDefinitions KnownToRules(DefinitionIndex? outer) => _knownToRules ??= _ofRules is null
        ? outer?.OfRules ?? new([])
        : new([.. outer?.OfRules.All ?? [], .. _ofRules]);

    /// <summary>Finds the index of the first definition that the label matches.</summary>
    public bool TryFindLink(ReadOnlySpan<char> label, out int index) => _linkLabels.TryFind(label, out index);

    public ref readonly MarkdownEvent Link(int index) => ref _links[index];

    public bool HasFootnote(ReadOnlySpan<char> label) => _footnoteLabels.TryFind(label, out _);

    public void Clear(bool release)
    {
        _ofRules = null;
        _knownToRules = null;
        _links.Span.Clear();
        _links.Clear(release);
        _linkLabels.Clear();
        _footnoteLabels.Clear();
    }
}
