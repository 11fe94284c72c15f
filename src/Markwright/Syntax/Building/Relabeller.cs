using System.Globalization;
using Markwright.Grammar;

namespace Markwright.Syntax.Building;

/// <summary>
/// Keeps the labels of trees apart that go into one document. Where two define the same label, the later one gets
/// another.
/// </summary>
internal sealed class Relabeller
{
    private const int RoomForNumber = 12;

    private readonly Dictionary<Label, Block> _defined = [];

    /// <summary>Every label that is defined or used, so that a new one captures nothing.</summary>
    private readonly HashSet<Label> _taken = [];

    /// <summary>The last number tried after each stem, so that a thousand clashes take a thousand steps.</summary>
    private readonly Dictionary<Label, int> _lastNumbers = [];

    /// <param name="known">The trees that are known to come. New labels avoid theirs.</param>
    public Relabeller(IEnumerable<Node> known)
    {
        foreach (Node tree in known)
        {
            Reserve(tree);
        }
    }

    /// <summary>
    /// Trees that share their labels, each with labels that clash with none admitted before. A link that is defined
    /// alike already is not defined again, and gives null.
    /// </summary>
    public Node?[] Admit(Node[] trees)
    {
        Array.ForEach(trees, Reserve);
        Dictionary<Label, string> renamed = [];
        HashSet<Label> shared = [];
        foreach (Block definition in trees.SelectMany(DefinitionIndex.AllIn).DistinctBy(Label.Of))
        {
            Label label = Label.Of(definition)!.Value;
            if (!_defined.TryGetValue(label, out Block? earlier))
            {
                _defined.Add(label, definition);
            }
            else if (definition is LinkDefinition && definition == earlier)
            {
                shared.Add(label);
            }
            else
            {
                Label fresh = FreshLabel(label);
                renamed.Add(label, fresh.Text);
                _defined.Add(fresh, WithLabel(definition, fresh.Text));
            }
        }

        bool clashes = renamed.Count + shared.Count > 0;
        return Array.ConvertAll(trees, tree => clashes ? Relabel(tree.Rewrite<Node>(Relabel)) : tree);

        Node? Relabel(Node node) => Label.Of(node) switch
        {
            { } label when node is LinkDefinition && shared.Contains(label) => null,
            { } label when renamed.TryGetValue(label, out string? text) => WithLabel(node, text),
            _ => node,
        };
    }

    private static TNode WithLabel<TNode>(TNode node, string label)
        where TNode : Node => (TNode)(node switch
        {
            Reference reference => reference with { Label = label, Form = ReferenceForm.Full },
            LinkDefinition definition => definition with { Label = label },
            FootnoteReference reference => reference with { Label = label },
            FootnoteDefinition definition => definition with { Label = label },
            _ => (Node)node,
        });

    private void Reserve(Node tree) => _taken.UnionWith(tree.SelfAndDescendants().Select(Label.Of).OfType<Label>());

    /// <summary><c>docs</c> becomes <c>docs-2</c>, and a number becomes the next that is free.</summary>
    private Label FreshLabel(Label label)
    {
        string name = label.Text.Trim();
        bool isNumber = name.All(char.IsAsciiDigit);
        string stem = isNumber ? "" : name[..Math.Min(name.Length, Labels.MaxLength - RoomForNumber)] + "-";
        Label counter = label.WithText(stem);
        int number = _lastNumbers.GetValueOrDefault(counter, 1);
        Label fresh;
        do
        {
            number++;
            fresh = label.WithText(stem + number.ToString(CultureInfo.InvariantCulture));
        }
        while (_taken.Contains(fresh));

        _lastNumbers[counter] = number;
        _taken.Add(fresh);
        return fresh;
    }
}
