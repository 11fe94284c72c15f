using System.Text;
using Markwright.Syntax;

namespace Markwright.Streaming.Cutting;

/// <summary>What readers see of a document as one string, and which node each part of it comes from.</summary>
internal sealed class VisibleText
{
    /// <summary>
    /// Stands for a node that shows no text, such as a tag or a thematic break. It counts as no character.
    /// </summary>
    public const char Placeholder = '\0';

    private readonly StringBuilder _text = new();
    private readonly List<VisibleLeaf> _leaves = [];

    public VisibleText(Document document)
    {
        Stack<NodePlace> pending = [];
        PushChild(pending, new(document, parent: null, index: 0), 0);
        while (pending.TryPop(out NodePlace? place))
        {
            PushChild(pending, place.Parent!, place.Index + 1);
            if (place.Node is not (LinkDefinition or FootnoteDefinition))
            {
                Enter(place, pending);
            }
        }

        Text = _text.ToString();
    }

    public string Text { get; }

    public IReadOnlyList<VisibleLeaf> Leaves => _leaves;

    private static void PushChild(Stack<NodePlace> pending, NodePlace parent, int index)
    {
        if (index < parent.Node.Children.Length)
        {
            pending.Push(new(parent.Node.Children[index], parent, index));
        }
    }

    private void Enter(NodePlace place, Stack<NodePlace> pending)
    {
        Node node = place.Node;
        if (node is not Inline)
        {
            Separate();
        }

        if (node is SoftBreak or HardBreak)
        {
            _text.Append('\n');
        }
        else if (DivisibleText.TryGet(node, out string text))
        {
            AddLeaf(place, Shown(text), isDivisible: true);
        }
        else if (node.Children.IsEmpty || node is Image or ReferenceImage)
        {
            string whole = Shown(node.ToPlainText().TrimEnd());
            AddLeaf(place, whole.Length > 0 ? whole : Placeholder.ToString(), isDivisible: false);
        }
        else
        {
            _text.Append(Shown((node as Admonition)?.Title ?? ""));
            PushChild(pending, place, 0);
        }
    }

    private static string Shown(string text) => text.Replace(Placeholder, '\uFFFD');

    private void Separate()
    {
        if (_text.Length > 0 && _text[^1] != '\n')
        {
            _text.Append('\n');
        }
    }

    private void AddLeaf(NodePlace place, string text, bool isDivisible)
    {
        _leaves.Add(new(place, _text.Length, _text.Length + text.Length, isDivisible));
        _text.Append(text);
    }
}

/// <summary>A node and the way to it from the root.</summary>
internal sealed class NodePlace(Node node, NodePlace? parent, int index)
{
    public Node Node { get; } = node;

    public NodePlace? Parent { get; } = parent;

    /// <summary>Its index among the children of its parent.</summary>
    public int Index { get; } = index;
}

/// <summary>
/// A node that gives the part of a <see cref="VisibleText"/> from <paramref name="Start"/> to <paramref name="End"/>.
/// </summary>
internal readonly record struct VisibleLeaf(NodePlace Place, int Start, int End, bool IsDivisible);
