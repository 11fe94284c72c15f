using Markwright.Grammar;

namespace Markwright.Syntax;

/// <summary>The link and footnote definitions of a tree, by label. The first of each label wins.</summary>
internal sealed class DefinitionIndex
{
    private readonly Dictionary<string, LinkDefinition> _links = [];
    private readonly Dictionary<string, FootnoteDefinition> _footnotes = [];

    public DefinitionIndex(Node root)
    {
        Root = root;
        Stack<(Node Parent, int Next)> open = [];
        for ((Node parent, int next) = (root, 0); ;)
        {
            ReadOnlySpan<Node> children = parent.Children;
            if (next == children.Length || children[next] is Inline)
            {
                if (open.Count == 0)
                {
                    return;
                }

                (parent, next) = open.Pop();
                continue;
            }

            Node node = children[next++];
            Add(node);
            if (node is not (Paragraph or Heading) && !node.Children.IsEmpty)
            {
                open.Push((parent, next));
                (parent, next) = (node, 0);
            }
        }
    }

    public Node Root { get; }

    /// <summary>Whether any label holds a backslash, so that escaping text could make it match.</summary>
    public bool HasEscapedLabel { get; private set; }

    /// <summary>The length of all destinations and titles together.</summary>
    public long TargetLength { get; private set; }

    public LinkDefinition? FindLink(ReadOnlySpan<char> label) => _links.Count == 0 ? null : _links.GetValueOrDefault(Labels.Normalize(label));

    public FootnoteDefinition? FindFootnote(ReadOnlySpan<char> label) => _footnotes.Count == 0 ? null : _footnotes.GetValueOrDefault(Labels.Normalize(label));

    public bool HasSameLabels(DefinitionIndex other) =>
        _links.Count == other._links.Count && _footnotes.Count == other._footnotes.Count
        && _links.Keys.All(other._links.ContainsKey) && _footnotes.Keys.All(other._footnotes.ContainsKey);

    private void Add(Node node)
    {
        if (node is LinkDefinition link)
        {
            _links.TryAdd(Labels.Normalize(link.Label), link);
            TargetLength += link.Url.Length + (link.Title?.Length ?? 0);
            HasEscapedLabel |= link.Label.Contains('\\');
        }
        else if (node is FootnoteDefinition footnote)
        {
            _footnotes.TryAdd(Labels.Normalize(footnote.Label), footnote);
        }
    }
}

/// <summary>A document's index, made on first use. <c>with</c> copies the field, so it checks whose index it holds.</summary>
internal record struct DefinitionCache
{
    private DefinitionIndex? _index;

    public DefinitionIndex For(Document document) => _index is { } index && ReferenceEquals(index.Root, document) ? index : _index = new(document);

    public readonly bool Equals(DefinitionCache other) => true;

    public override readonly int GetHashCode() => 0;
}
