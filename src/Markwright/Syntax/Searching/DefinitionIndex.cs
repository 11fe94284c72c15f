using System.Diagnostics.CodeAnalysis;
using Markwright.Grammar;

namespace Markwright.Syntax;

/// <summary>The link and footnote definitions of a tree, by label. The first of each label wins.</summary>
[SuppressMessage("Performance", "CA1852", Justification = "An incremental document derives an index that changes.")]
internal class DefinitionIndex
{
    private readonly LabelMap<LinkDefinition> _links = new();
    private readonly LabelMap<FootnoteDefinition> _footnotes = new();
    private long _targetLength;

    public DefinitionIndex(Node root)
    {
        Root = root;
        AddAll(root);
    }

    private DefinitionIndex(Node root, List<Block> borrowed)
    {
        Root = root;
        borrowed.ForEach(AddAll);
        AddAll(root);
    }

    public Node Root { get; }

    /// <summary>Whether any label holds a backslash, so that escaping text could make it match.</summary>
    public bool HasEscapedLabel { get; private set; }

    /// <summary>The length of all destinations and titles together.</summary>
    public virtual long TargetLength => _targetLength;

    /// <summary>The definitions that rules have read. They are searched for when first asked for.</summary>
    public virtual RuleDefinitions OfRules => field ??= new([.. RuleDefinitions.In(Root)]);

    /// <summary>
    /// The footnotes that the root cites and that stand elsewhere in its document. They are rendered after it.
    /// </summary>
    public IReadOnlyList<FootnoteDefinition> BorrowedFootnotes { get; private init; } = [];

    /// <summary>
    /// The definitions that readers of a node see: its own and, for a part of a parsed document, those that it uses
    /// there.
    /// </summary>
    public static DefinitionIndex Of(Node root)
    {
        if (root is Document document)
        {
            return document.Definitions;
        }

        if (root.Source?.Root is not { } home)
        {
            return new(root);
        }

        List<Block> borrowed = Excerpts.DefinitionsNeededBy(root, home);
        return new(root, borrowed) { BorrowedFootnotes = [.. borrowed.OfType<FootnoteDefinition>()] };
    }

    /// <summary>Every definition of a link or a footnote in a tree, the root included, in document order.</summary>
    public static IEnumerable<Block> AllIn(Node root) =>
        BlocksIn(root, node => node is LinkDefinition or FootnoteDefinition);

    /// <summary>The wanted blocks of a tree, the root included, in order. It does not look among inlines.</summary>
    public static IEnumerable<Block> BlocksIn(Node root, Func<Node, bool> isWanted)
    {
        if (isWanted(root))
        {
            yield return (Block)root;
        }

        for (TreeCursor cursor = new(root); cursor.MoveNext();)
        {
            if (isWanted(cursor.Current))
            {
                yield return (Block)cursor.Current;
            }
            else if (cursor.Current is Paragraph or Heading or Inline or TableCell { Blocks.Count: 0 })
            {
                cursor.SkipChildren();
            }
        }
    }

    public virtual LinkDefinition? FindLink(ReadOnlySpan<char> label) =>
        _links.TryFind(label, out LinkDefinition? link) ? link : null;

    public virtual FootnoteDefinition? FindFootnote(ReadOnlySpan<char> label) =>
        _footnotes.TryFind(label, out FootnoteDefinition? footnote) ? footnote : null;

    /// <summary>
    /// The definition that wins for the label of a reference or a definition. Null if there is none, and for other
    /// nodes.
    /// </summary>
    public Block? Find(Node labelled) => labelled switch
    {
        Reference reference => FindLink(reference.Label),
        LinkDefinition definition => FindLink(definition.Label),
        FootnoteReference reference => FindFootnote(reference.Label),
        FootnoteDefinition definition => FindFootnote(definition.Label),
        _ => null,
    };

    public bool HasSameLabels(DefinitionIndex other) =>
        _links.HasSameLabels(other._links) && _footnotes.HasSameLabels(other._footnotes);

    private void AddAll(Node root)
    {
        foreach (Block definition in AllIn(root))
        {
            if (definition is LinkDefinition link)
            {
                _links.TryAdd(link.Label, link);
                _targetLength += link.Url.Length + (link.Title?.Length ?? 0);
                HasEscapedLabel |= link.Label.Contains('\\');
            }
            else if (definition is FootnoteDefinition footnote)
            {
                _footnotes.TryAdd(footnote.Label, footnote);
            }
        }
    }
}
