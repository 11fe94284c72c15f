using Markwright.Buffers;
using Markwright.Events;

namespace Markwright.Parsing;

/// <summary>The link and footnote definitions that the block pass found.</summary>
internal sealed class Definitions
{
    private readonly LabelMap _linkLabels = new();
    private readonly LabelMap _footnoteLabels = new();
    private PooledList<MarkdownEvent> _links = new();

    public bool HasLinks => _links.Count > 0;

    /// <summary>Keeps a definition's event, even for a label that is taken, and returns its index.</summary>
    public int AddLink(ReadOnlySpan<char> label, in MarkdownEvent definition)
    {
        _linkLabels.Add(label, _links.Count);
        _links.Add(definition);
        return _links.Count - 1;
    }

    public void AddFootnote(ReadOnlySpan<char> label) => _footnoteLabels.Add(label, 0);

    /// <summary>The index of the first definition that the label matches, or -1.</summary>
    public int FindLink(ReadOnlySpan<char> label) => _linkLabels.Find(label);

    public ref readonly MarkdownEvent Link(int index) => ref _links[index];

    public bool HasFootnote(ReadOnlySpan<char> label) => _footnoteLabels.Find(label) >= 0;

    public void Clear(bool release)
    {
        _links.Span.Clear();
        _links.Clear(release);
        _linkLabels.Clear(release);
        _footnoteLabels.Clear(release);
    }
}
