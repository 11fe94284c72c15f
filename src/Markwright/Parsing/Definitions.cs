using Markwright.Buffers;
using Markwright.Events;
using Markwright.Grammar;

namespace Markwright.Parsing;

/// <summary>The link and footnote definitions that the block pass found.</summary>
internal sealed class Definitions
{
    private readonly LabelMap<int> _linkLabels = new();
    private readonly LabelMap<int> _footnoteLabels = new();
    private PooledList<MarkdownEvent> _links = new();

    public bool HasLinks => _links.Count > 0;

    /// <summary>Keeps a definition's event, even for a label that is taken, and returns its index.</summary>
    public int AddLink(ReadOnlySpan<char> label, in MarkdownEvent definition)
    {
        _linkLabels.TryAdd(label, _links.Count);
        _links.Add(definition);
        return _links.Count - 1;
    }

    public void AddFootnote(ReadOnlySpan<char> label) => _footnoteLabels.TryAdd(label, 0);

    /// <summary>Finds the index of the first definition that the label matches.</summary>
    public bool TryFindLink(ReadOnlySpan<char> label, out int index) => _linkLabels.TryFind(label, out index);

    public ref readonly MarkdownEvent Link(int index) => ref _links[index];

    public bool HasFootnote(ReadOnlySpan<char> label) => _footnoteLabels.TryFind(label, out _);

    public void Clear(bool release)
    {
        _links.Span.Clear();
        _links.Clear(release);
        _linkLabels.Clear();
        _footnoteLabels.Clear();
    }
}
