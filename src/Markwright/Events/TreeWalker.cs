using Markwright.Syntax;

namespace Markwright.Events;

/// <summary>
/// Turns a tree into events, without recursion. A <see cref="Document"/> has no events of its own. After a part of a parsed
/// document come the footnotes that it cites from elsewhere in that document.
/// </summary>
internal sealed class TreeWalker
{
    private readonly Stack<OpenNode> _open = [];
    private readonly Queue<Node> _roots = [];
    private readonly Node _root;
    private readonly DefinitionIndex _definitions;
    private readonly MarkdownLimits _limits;
    private long _size;
    private long _expansion;

    /// <param name="root">The node to walk.</param>
    /// <param name="limits">Bounds the expansion of references. Depth is for whoever consumes the events to bound.</param>
    /// <param name="definitions">Those of the whole tree, if <paramref name="root"/> is a part of one.</param>
    public TreeWalker(Node root, MarkdownLimits limits, DefinitionIndex? definitions = null)
    {
        _root = root;
        _limits = limits;
        _definitions = definitions ?? DefinitionIndex.Of(root);
        if (root is Document)
        {
            _open.Push(new(root, default));
            return;
        }

        _roots.Enqueue(root);
        if (ReferenceEquals(_definitions.Root, root))
        {
            foreach (FootnoteDefinition footnote in _definitions.BorrowedFootnotes)
            {
                _roots.Enqueue(footnote);
            }
        }
    }

    public bool TryRead(out MarkdownEvent e)
    {
        if (_open.Count == 0)
        {
            bool hasRoot = _roots.Count > 0;
            e = hasRoot ? Enter(_roots.Dequeue()) : default;
            return hasRoot;
        }

        OpenNode open = _open.Pop();
        ReadOnlySpan<Node> children = open.Node.Children;
        if (open.NextChild < children.Length)
        {
            _open.Push(open with { NextChild = open.NextChild + 1 });
            e = Enter(children[open.NextChild]);
            return true;
        }

        if (open.NextChild == 0 && LiteralOf(open.Node) is { Length: > 0 } literal)
        {
            _open.Push(open with { NextChild = 1 });
            e = new() { Kind = NodeKind.Text, Decoded = literal };
            return true;
        }

        e = open.Start with { Type = EventType.End };
        return open.Node is not Document;
    }

    private static string? LiteralOf(Node node) => node switch
    {
        CodeBlock code => code.Code,
        HtmlBlock { Html.Length: > 0 } html => html.Html + "\n",
        _ => null,
    };

    private MarkdownEvent Enter(Node node)
    {
        bool isContainer = IsContainer(node);
        MarkdownEvent e = NodeEvents.Create(node, isContainer ? EventType.Start : EventType.Leaf);
        _size += 1 + (node is Text text ? text.Span.Length : 0);
        if (node is Reference reference && _definitions.FindLink(reference.Label) is { } definition)
        {
            CountExpansion(reference, definition);
            e = NodeEvents.Resolved(e, definition.Url, definition.Title);
        }
        else if (node is FootnoteReference note && _definitions.FindFootnote(note.Label) is null)
        {
            e = e with { Flags = EventFlags.Undefined };
        }

        if (isContainer)
        {
            _open.Push(new(node, e));
        }

        return e;
    }

    private bool IsContainer(Node node) => node.NodeKind switch
    {
        NodeKind.Unknown => throw Unknown(node),
        NodeKind.CustomBlock or NodeKind.CustomInline => AskRule(node),
        NodeKind kind => Nesting.IsContainer(kind),
    };

    private bool AskRule(Node node)
    {
        try
        {
            return Nesting.IsContainer(node);
        }
        catch (Exception exception) when (MarkdownWriteException.NeedsPath(exception))
        {
            throw MarkdownWriteException.FromExtension(exception, PathOf(node));
        }
    }

    private void CountExpansion(Reference reference, LinkDefinition definition)
    {
        _expansion += definition.Url.Length + (definition.Title?.Length ?? 0);
        long inputLength = Math.Max(_size + _definitions.TargetLength, _root.Source?.Text.Length ?? 0);
        if (_expansion > _limits.ExpansionBudget(inputLength))
        {
            throw _limits.TooExpanded(path: PathOf(reference));
        }
    }

    private MarkdownWriteException Unknown(Node node) =>
        new(ErrorCodes.UnknownNode, $"{node.GetType().Name} is no known node. Derive it from CustomBlock or CustomInline.")
        {
            Path = PathOf(node),
        };

    private string PathOf(Node node) => new NodePaths(_root).Of(node);

    private readonly record struct OpenNode(Node Node, MarkdownEvent Start, int NextChild = 0);
}
